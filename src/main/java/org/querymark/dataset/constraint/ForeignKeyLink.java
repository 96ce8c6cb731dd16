package org.querymark.dataset.constraint;

import java.util.ArrayList;
import java.util.List;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** A foreign key, with tables and columns by position. */
public record ForeignKeyLink(String name, int child, List<Integer> columns, int parent, List<Integer> parentColumns) {
    /** The row's values in these columns. */
    public static List<Datum> project(List<Datum> row, List<Integer> columns) {
        List<Datum> values = new ArrayList<>(columns.size());
        for (int column : columns) {
            values.add(row.get(column));
        }
        return values;
    }

    public boolean needsParent(List<Datum> row) {
        for (int column : columns) {
            if (row.get(column).isNull()) {
                return false;
            }
        }
        return true;
    }

    public boolean joins(List<Datum> row, List<Datum> parentRow) {
        for (int i = 0; i < columns.size(); i++) {
            if (!row.get(columns.get(i)).equals(parentRow.get(parentColumns.get(i)))) {
                return false;
            }
        }
        return true;
    }

    public boolean isSatisfied(List<Datum> row, MemoryDatabase database) {
        for (List<Datum> parentRow : database.rows(parent)) {
            if (joins(row, parentRow)) {
                return true;
            }
        }
        return !needsParent(row);
    }
}
