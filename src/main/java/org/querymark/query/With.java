package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** A query under a WITH clause, or after CREATE VIEW statements. A table may read those before it. */
public record With(List<CommonTable> tables, Query body) implements Query {
    public With {
        tables = List.copyOf(tables);
    }

    @Override
    public List<SqlType> columnTypes() {
        return body.columnTypes();
    }

    @Override
    public List<String> columnNames() {
        return body.columnNames();
    }

    @Override
    public Node rebuild(Children children) {
        return new With(children.of(tables, CommonTable.class), children.of(body));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(tables, test) || test.test(body);
    }
}
