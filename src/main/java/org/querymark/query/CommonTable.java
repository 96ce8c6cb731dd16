package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;

/**
 * One table of a WITH clause.
 *
 * @param id what its scans know it by; drawn from the same numbers as relation ids
 * @param columnAliases new names for the first so many columns
 * @param recursive whether its query scans the table itself
 */
public record CommonTable(int id, String name, List<String> columnAliases, boolean recursive, Query query)
        implements Node {
    public CommonTable {
        columnAliases = List.copyOf(columnAliases);
    }

    @Override
    public Node rebuild(Children children) {
        return new CommonTable(id, name, columnAliases, recursive, children.of(query));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(query);
    }
}
