package org.querymark.edge.premise;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/**
 * No two rows of a table agree in some columns, not even by being NULL in both.
 *
 * @param keepsRows whether a row that repeats another gets a new value in the last of the columns, or goes
 */
public record UniqueRule(int table, List<Integer> columns, boolean keepsRows) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        Set<List<Datum>> seen = new HashSet<>();
        return database.rows(table).stream().allMatch(row -> seen.add(ForeignKeyLink.project(row, columns)));
    }

    @Override
    public void bend(Bender bender) {
        Set<List<Datum>> seen = new HashSet<>();
        ColumnId last = new ColumnId(table, columns.get(columns.size() - 1));
        bender.fixRows(
                table,
                row -> !seen.add(ForeignKeyLink.project(bender.rows(table).get(row), columns)),
                row -> keepsRows && renew(bender, last, row));
    }

    /** Half of the time the rows that matched the old value get copies that match the new one, so joins give as before. */
    private boolean renew(Bender bender, ColumnId column, int row) {
        Datum shared = bender.rows(table).get(row).get(column.column());
        if (!bender.setAny(column, row, unused(bender, column))) {
            return false;
        }
        if (!shared.isNull() && bender.any(List.of(true, false))) {
            bender.copyMatches(column, shared, bender.rows(table).get(row).get(column.column()));
        }
        return true;
    }

    private static List<Datum> unused(Bender bender, ColumnId column) {
        List<Datum> taken = Lists.map(bender.rows(column.table()), row -> row.get(column.column()));
        return Lists.filter(bender.choices(column, List.of()), value -> !taken.contains(value));
    }
}
