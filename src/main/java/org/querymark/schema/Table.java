package org.querymark.schema;

import java.util.List;
import java.util.Optional;

/** A table with its constraints. */
public record Table(
        TableName name, List<Column> columns, List<Key> keys, List<ForeignKey> foreignKeys, List<Check> checks) {
    public Table {
        columns = List.copyOf(columns);
        keys = List.copyOf(keys);
        foreignKeys = List.copyOf(foreignKeys);
        checks = List.copyOf(checks);
    }

    /** The position of the column, from 0; -1 if there is none of that name. */
    public int indexOf(String column) {
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).name().equals(column)) {
                return i;
            }
        }
        return -1;
    }

    public Column column(String column) {
        int index = indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException(name + " has no column " + column);
        }
        return columns.get(index);
    }

    public Optional<Key> primaryKey() {
        return keys.stream().filter(Key::primary).findFirst();
    }

    // Query trees hold tables and are hashed often, so the name stands for the whole.
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Table table
                        && name.equals(table.name)
                        && columns.equals(table.columns)
                        && keys.equals(table.keys)
                        && foreignKeys.equals(table.foreignKeys)
                        && checks.equals(table.checks));
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
