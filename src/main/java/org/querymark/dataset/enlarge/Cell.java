package org.querymark.dataset.enlarge;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** The place of one value in a template and in each of its copies. {@code linked} are the columns that move with it. */
record Cell(ColumnId column, int row, List<ColumnId> linked) {
    private static final int MAX_ROWS = 2;

    /** The column's first cells. It has none if a recursion walks along it, as a new value could close a cycle. */
    static List<Cell> of(ColumnId column, Template template) {
        boolean walked = template.domains()
                .hierarchy(column.table())
                .filter(path -> path.from() == column.column() || path.to() == column.column())
                .isPresent();
        return IntStream.range(
                        0,
                        walked
                                ? 0
                                : Math.min(
                                        MAX_ROWS,
                                        template.rows().rows(column.table()).size()))
                .mapToObj(row -> new Cell(
                        column, row, template.links().members(template.links().setOf(column))))
                .toList();
    }

    Datum valueIn(MemoryDatabase database) {
        return database.rows(column.table()).get(row).get(column.column());
    }

    /** Puts the value here, and wherever a linked column held the same as this cell. */
    void set(MemoryDatabase database, Datum value) {
        Datum old = valueIn(database);
        change(database, each -> each.equals(old) && !old.isNull() && !value.isNull() ? value : each);
        database.set(column, row, value);
    }

    /** Puts the value here, and moves the dates of the linked columns as far, so that they keep their distances. */
    void shiftTo(MemoryDatabase database, Datum value) {
        if (valueIn(database) instanceof Datum.Moment from && value instanceof Datum.Moment to) {
            long days = ChronoUnit.DAYS.between(
                    from.value().toLocalDate(), to.value().toLocalDate());
            change(
                    database,
                    each -> each instanceof Datum.Moment moment
                            ? new Datum.Moment(moment.value().plusDays(days))
                            : each);
        }
    }

    private void change(MemoryDatabase database, UnaryOperator<Datum> change) {
        for (ColumnId each : linked) {
            for (int position = 0; position < database.rows(each.table()).size(); position++) {
                Datum value =
                        change.apply(database.rows(each.table()).get(position).get(each.column()));
                if (Conversions.fits(value, each.in(database.schema()))) {
                    database.set(each, position, value);
                }
            }
        }
    }
}
