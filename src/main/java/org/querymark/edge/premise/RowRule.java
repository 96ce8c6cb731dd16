package org.querymark.edge.premise;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/**
 * The values of each row go together.
 *
 * @param columns those that the rule speaks of; a row that breaks it gets another value in one of them
 */
record RowRule(int table, List<Integer> columns, Predicate<List<Datum>> isUsual) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        return database.rows(table).stream().allMatch(isUsual);
    }

    @Override
    public void bend(Bender bender) {
        bender.fixRows(table, row -> !isUsual.test(bender.rows(table).get(row)), row -> fix(bender, row));
    }

    private boolean fix(Bender bender, int position) {
        List<Datum> row = bender.rows(table).get(position);
        int first = columns.indexOf(bender.any(columns));
        for (int turn = 0; turn < columns.size(); turn++) {
            ColumnId column = new ColumnId(table, columns.get((first + turn) % columns.size()));
            List<Datum> fitting = Lists.filter(
                    Lists.plus(bender.choices(column, bender.held(column)), Datum.NULL),
                    value -> isUsual.test(Lists.replacing(row, column.column(), value)));
            if (bender.setAny(column, position, fitting)) {
                return true;
            }
        }
        return false;
    }
}
