package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** One use of the {@link CommonTable} whose id is {@code table}. */
public record CommonTableScan(int id, int table, List<SqlType> columnTypes, String alias) implements Source {
    public CommonTableScan {
        columnTypes = List.copyOf(columnTypes);
    }

    @Override
    public CommonTableScan renamed(int id, String alias) {
        return new CommonTableScan(id, table, columnTypes, alias);
    }

    @Override
    public Node rebuild(Children children) {
        return this;
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return false;
    }
}
