package org.querymark.edge.premise;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** The numbers in a column have no gaps. They may start anywhere, so the greatest is no count. */
record SequenceRule(ColumnId column) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        return renumbering(database).isEmpty();
    }

    @Override
    public void bend(Bender bender) {
        bender.rename(column, renumbering(bender.database()));
    }

    private Map<Datum, Datum> renumbering(MemoryDatabase database) {
        List<Datum> numbers = database.rows(column.table()).stream()
                .map(row -> row.get(column.column()))
                .filter(Datum.Decimal.class::isInstance)
                .distinct()
                .sorted()
                .toList();
        Map<Datum, Datum> renumbered = new HashMap<>();
        for (int i = 1; i < numbers.size(); i++) {
            Datum due = new Datum.Decimal(numbers.get(0).number().add(BigDecimal.valueOf(i)));
            if (!due.equals(numbers.get(i))) {
                renumbered.put(numbers.get(i), due);
            }
        }
        return renumbered;
    }
}
