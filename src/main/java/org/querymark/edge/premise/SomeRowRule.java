package org.querymark.edge.premise;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.MemoryDatabase;

/**
 * Some rows of these tables meet a filter.
 *
 * @param filter a query for those rows; null if any row will do
 */
record SomeRowRule(List<Integer> tables, @Nullable Simulation filter) implements Rule {
    private static final int MAX_ADDED = 3;

    @Override
    public boolean holdsIn(MemoryDatabase database) {
        if (filter == null) {
            return tables.stream().noneMatch(table -> database.rows(table).isEmpty());
        }
        SimulatedResult found = SimulatedResult.of(filter.anew(), database);
        return found.stop() != null || !found.rows().isEmpty();
    }

    @Override
    public void bend(Bender bender) {
        for (int added = 0; added < MAX_ADDED && !holdsIn(bender.database()); added++) {
            tables.forEach(table -> bender.add(table, Map.of()));
        }
    }
}
