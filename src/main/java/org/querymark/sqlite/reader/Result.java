package org.querymark.sqlite.reader;

import java.util.List;
import org.querymark.query.Query;

/**
 * A query with its columns as other queries see them.
 *
 * @param names the name of each column, which for an expression without an alias is its text
 * @param blocks the scope of each of its branches, from the left
 */
record Result(Query query, List<String> names, List<Value> columns, List<Names> blocks) {
    Result with(Query other) {
        return new Result(other, names, columns, blocks);
    }
}
