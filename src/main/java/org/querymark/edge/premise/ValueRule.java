package org.querymark.edge.premise;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/**
 * A column holds only usual values.
 *
 * @param examples usual values, where chance would seldom come upon one, for the place of an odd one
 */
record ValueRule(ColumnId column, Predicate<Datum> isUsual, Function<Datum, List<Datum>> examples) implements Rule {
    ValueRule(ColumnId column, Predicate<Datum> isUsual, List<Datum> examples) {
        this(column, isUsual, odd -> examples);
    }

    @Override
    public boolean holdsIn(MemoryDatabase database) {
        for (List<Datum> row : database.rows(column.table())) {
            if (!isUsual.test(row.get(column.column()))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void bend(Bender bender) {
        bender.fixRows(column.table(), row -> !isUsual.test(valueAt(bender, row)), row -> fix(bender, row));
    }

    private Datum valueAt(Bender bender, int row) {
        return bender.rows(column.table()).get(row).get(column.column());
    }

    /** An unused value keeps apart the rows that were apart. */
    private boolean fix(Bender bender, int row) {
        Datum odd = valueAt(bender, row);
        List<Datum> held = bender.held(column);
        if (odd.isNull()) {
            return bender.setAny(column, row, bender.choices(column, held));
        }
        List<Datum> choices = bender.choices(column, examples.apply(odd));
        return choices.stream()
                        .sorted(Comparator.comparing(held::contains))
                        .anyMatch(value -> bender.rename(column, Map.of(odd, value)))
                || bender.setAny(column, row, choices);
    }
}
