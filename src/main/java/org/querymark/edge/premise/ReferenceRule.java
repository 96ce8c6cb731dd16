package org.querymark.edge.premise;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/**
 * A column refers to a row of another table, as if it had a foreign key.
 *
 * @param optional whether it may be NULL
 */
record ReferenceRule(ColumnId column, ColumnId key, boolean optional) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        Set<Datum> keys = new HashSet<>(keysIn(database));
        return database.rows(column.table()).stream().allMatch(row -> refers(row, keys));
    }

    private List<Datum> keysIn(MemoryDatabase database) {
        return Lists.filter(Lists.map(database.rows(key.table()), row -> row.get(key.column())), id -> !id.isNull());
    }

    private boolean refers(List<Datum> row, Collection<Datum> keys) {
        Datum value = row.get(column.column());
        return value.isNull() ? optional : keys.contains(value);
    }

    @Override
    public void bend(Bender bender) {
        bender.fixRows(
                column.table(),
                row -> !refers(bender.rows(column.table()).get(row), keysIn(bender.database())),
                row -> fix(bender, row));
    }

    private boolean fix(Bender bender, int row) {
        Datum value = bender.rows(column.table()).get(row).get(column.column());
        if (!value.isNull() && bender.add(key.table(), Map.of(key.column(), value))) {
            return true;
        }
        List<Datum> keys = keysIn(bender.database());
        return bender.setAny(column, row, keys.isEmpty() ? bender.choices(key, List.of()) : List.of(bender.any(keys)));
    }
}
