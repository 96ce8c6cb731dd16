package org.querymark.schema;

import java.util.List;

/** An enforced foreign key. A row with a NULL in one of {@code columns} need not have a parent. */
public record ForeignKey(String name, List<String> columns, TableName parent, List<String> parentColumns) {
    public ForeignKey {
        columns = List.copyOf(columns);
        parentColumns = List.copyOf(parentColumns);
    }
}
