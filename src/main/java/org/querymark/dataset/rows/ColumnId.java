package org.querymark.dataset.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/** A column, by its table's position in the schema and its own position in the table. */
public record ColumnId(int table, int column) {
    public Column in(Schema schema) {
        return schema.tables().get(table).columns().get(column);
    }

    /** The table's position in the schema, or -1. */
    public static int positionOf(Table table, Schema schema) {
        for (int position = 0; position < schema.tables().size(); position++) {
            if (schema.tables().get(position).name().equals(table.name())) {
                return position;
            }
        }
        return -1;
    }

    public static List<ColumnId> all(Schema schema, int table) {
        return IntStream.range(0, schema.tables().get(table).columns().size())
                .mapToObj(column -> new ColumnId(table, column))
                .toList();
    }
}
