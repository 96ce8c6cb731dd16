package org.querymark.edge.premise;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.support.Lists;

/** A table that holds the pair (a, b) also holds (b, a). */
record SymmetryRule(int table, int first, int second) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        Set<List<Datum>> pairs = pairsIn(database);
        return database.rows(table).stream().allMatch(row -> pairs.contains(reversed(row)));
    }

    private Set<List<Datum>> pairsIn(MemoryDatabase database) {
        return new HashSet<>(Lists.map(database.rows(table), row -> List.of(row.get(first), row.get(second))));
    }

    private List<Datum> reversed(List<Datum> row) {
        return List.of(row.get(second), row.get(first));
    }

    @Override
    public void bend(Bender bender) {
        bender.fixRows(
                table,
                row -> !pairsIn(bender.database())
                        .contains(reversed(bender.rows(table).get(row))),
                row -> {
                    List<Datum> pair = reversed(bender.rows(table).get(row));
                    return bender.add(table, Map.of(first, pair.get(0), second, pair.get(1)));
                });
    }
}
