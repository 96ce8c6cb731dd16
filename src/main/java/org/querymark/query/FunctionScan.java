package org.querymark.query;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/** A function in FROM, such as {@code generate_series}. It may read the FROM items before it. */
public record FunctionScan(int id, Expression call, String alias, List<String> columnNames) implements Source {
    public FunctionScan {
        columnNames = List.copyOf(columnNames);
    }

    @Override
    public List<SqlType> columnTypes() {
        return Collections.nCopies(columnNames.size(), SqlType.UNDETERMINED);
    }

    @Override
    public FunctionScan renamed(int id, String alias) {
        return new FunctionScan(id, call, alias, columnNames);
    }

    @Override
    public Node rebuild(Children children) {
        return new FunctionScan(id, children.of(call), alias, columnNames);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(call);
    }
}
