package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.querymark.schema.SqlType;

/** A VALUES list. */
public record Values(List<Row> rows) implements Query {
    public Values {
        rows = List.copyOf(rows);
    }

    @Override
    public List<SqlType> columnTypes() {
        return Typing.commonColumns(rows.stream()
                .map(row -> row.fields().stream().map(Expression::type).toList())
                .toList());
    }

    @Override
    public List<String> columnNames() {
        return IntStream.rangeClosed(1, rows.get(0).fields().size())
                .mapToObj(position -> "column" + position)
                .toList();
    }

    @Override
    public Node rebuild(Children children) {
        return new Values(children.of(rows, Row.class));
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return Children.any(rows, test);
    }
}
