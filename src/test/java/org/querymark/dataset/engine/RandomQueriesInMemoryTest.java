package org.querymark.dataset.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.querymark.canonical.College;
import org.querymark.canonical.RandomQueries;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Outcome;

/**
 * Holds the in-memory engine against PostgreSQL on the random queries of the soundness test. For a long run, set
 * {@code engine.seeds} and, for other cases than last time, {@code engine.firstSeed}.
 */
class RandomQueriesInMemoryTest {
    private static final int QUERIES = 25;
    private static final int DATABASES = 4;
    private static final int LONGEST_SQL = 800;

    @Test
    void givesTheRowsThatPostgresGives() {
        int first = Integer.getInteger("engine.firstSeed", 1);
        int seeds = Integer.getInteger("engine.seeds", 16);
        List<String> faults = new ArrayList<>();
        int withRows = 0;
        for (int seed = first; seed < first + seeds; seed++) {
            List<Database> databases = College.databases(seed, DATABASES);
            List<MemoryDatabase> inMemory = databases.stream()
                    .map(database -> MemoryDatabase.of(College.SCHEMA, database.rows()))
                    .toList();
            RandomQueries queries =
                    new RandomQueries(College.SCHEMA, new Random(new SplittableRandom(seed).nextLong()));
            for (String sql : Stream.generate(queries::next)
                    .filter(text -> text.length() <= LONGEST_SQL)
                    .limit(QUERIES)
                    .toList()) {
                withRows += compare(sql, databases, inMemory, faults);
            }
        }

        assertThat(faults).isEmpty();
        assertThat(withRows).as("results with rows that were compared").isGreaterThan(seeds * QUERIES / 2);
    }

    /** Gives how many results with rows were compared. Which rows an error meets is up to the plan, so errors are not. */
    private static int compare(
            String sql, List<Database> databases, List<MemoryDatabase> inMemory, List<String> faults) {
        Simulation simulation =
                TestedQuery.read(sql, College.SCHEMA).simulation().orElse(null);
        if (simulation == null || College.INSTALLED.validate(sql).isPresent()) {
            return 0;
        }
        List<Outcome> outcomes = College.INSTALLED.run(sql, databases);
        int withRows = 0;
        for (int i = 0; i < databases.size(); i++) {
            SimulatedResult simulated = simulation.run(inMemory.get(i));
            if (simulated.stop() == null && simulated.settled() && outcomes.get(i) instanceof Outcome.Result real) {
                if (!simulated.matches(real)) {
                    faults.add(sql + "\n in memory: " + simulated.table().keys() + "\n on PostgreSQL: "
                            + real.rows().values());
                    break;
                }
                withRows += real.rows().values().isEmpty() ? 0 : 1;
            }
        }
        return withRows;
    }
}
