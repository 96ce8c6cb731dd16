package org.querymark.sandbox;

import java.util.List;
import org.querymark.schema.TableName;

/** The rows of a small database. Tables that are not listed are empty. */
public record Dataset(List<TableRows> tables) {
    public static final Dataset EMPTY = new Dataset(List.of());

    /** The rows of one table. */
    public record TableRows(TableName table, Rows rows) {}

    public Dataset {
        tables = List.copyOf(tables);
    }

    public int rowCount() {
        return tables.stream().mapToInt(table -> table.rows().values().size()).sum();
    }
}
