package org.querymark.sandbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's content or a query's result, each value in PostgreSQL's text form. */
public record Rows(List<String> columns, List<List<@Nullable String>> values) {
    public Rows {
        columns = List.copyOf(columns);
        values = values.stream()
                .map(row -> Collections.<@Nullable String>unmodifiableList(new ArrayList<>(row)))
                .toList();
    }
}
