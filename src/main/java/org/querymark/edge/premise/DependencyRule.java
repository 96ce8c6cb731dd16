package org.querymark.edge.premise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** Rows that agree in one column agree in another. */
record DependencyRule(int table, int from, int to) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        Map<Datum, Datum> known = new HashMap<>();
        return database.rows(table).stream().allMatch(row -> due(row, known).equals(row.get(to)));
    }

    private Datum due(List<Datum> row, Map<Datum, Datum> known) {
        return known.computeIfAbsent(row.get(from), unused -> row.get(to));
    }

    @Override
    public void bend(Bender bender) {
        Map<Datum, Datum> known = new HashMap<>();
        List<List<Datum>> rows = bender.rows(table);
        bender.fixRows(
                table,
                row -> !due(rows.get(row), known).equals(rows.get(row).get(to)),
                row -> bender.set(new ColumnId(table, to), row, due(rows.get(row), known)));
    }
}
