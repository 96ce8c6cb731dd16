package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.querymark.dataset.UnfillableSchemaException;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.PlainValues;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.solver.BoundedSolver;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Schema;

/** Valid rows of each table, to borrow from where chance does not meet a constraint. Thread-safe. */
public final class FallbackRows {
    private static final int MAX_ROWS = 40;
    private static final int ENOUGH = 4;
    private static final int ATTEMPTS = 40;

    /** {@code obstacle} says why there are no rows, if there are none. */
    private record Found(List<List<Datum>> rows, String obstacle) {}

    private final Constraints constraints;
    private final PlainValues plain;
    private final MemoryDatabase sample;
    private final SandboxRunner sandbox;
    private final BoundedSolver solver;
    private final Map<Integer, Found> found = new HashMap<>();

    FallbackRows(
            Constraints constraints,
            PlainValues plain,
            MemoryDatabase sample,
            SandboxRunner sandbox,
            BoundedSolver solver) {
        this.constraints = constraints;
        this.plain = plain;
        this.sample = sample;
        this.sandbox = sandbox;
        this.solver = solver;
    }

    /** The rows are valid one by one; their parents need not be among them. */
    public MemoryDatabase of(List<Integer> tables) {
        MemoryDatabase fallbackRows = new MemoryDatabase(constraints.schema());
        tables.forEach(table -> fallbackRows.rows(table).addAll(of(table).rows()));
        return fallbackRows;
    }

    private synchronized Found of(int table) {
        Found known = found.get(table);
        if (known == null) {
            List<List<Datum>> rows = sample.rows(table);
            int stride = rows.size() / MAX_ROWS + 1;
            known = rows.isEmpty()
                    ? make(table)
                    : new Found(
                            IntStream.iterate(0, i -> i < rows.size(), i -> i + stride)
                                    .mapToObj(rows::get)
                                    .toList(),
                            "");
            found.put(table, known);
        }
        return known;
    }

    /** Throws {@link UnfillableSchemaException} unless the table can be given a row. */
    public void requireFillable(int table) {
        if (of(table).rows().isEmpty()) {
            throw new UnfillableSchemaException(
                    constraints.schema().tables().get(table).name(), of(table).obstacle());
        }
    }

    private Found make(int table) {
        Schema schema = constraints.schema();
        Domains domains = new Domains(
                constraints,
                plain,
                new Vocabulary(
                        schema,
                        List.of("TABLE " + schema.tables().get(table).name().sql())));
        MemoryDatabase ofParents = of(constraints.withParents(List.of(table)).stream()
                .filter(other -> !constraints.withParents(List.of(other)).contains(table))
                .toList());
        Random random = new Random(table);
        List<List<Datum>> rows = new ArrayList<>();
        String obstacle = "its constraints";
        for (int attempt = 0; attempt < ATTEMPTS && rows.size() < ENOUGH; attempt++) {
            MemoryDatabase database = new MemoryDatabase(schema);
            RowInserter inserter = new RowInserter(
                    domains, new ValuePicker(domains, random, attempt < ATTEMPTS / 2, 1), database, ofParents, 0.2);
            if (!inserter.add(table, Map.of())) {
                obstacle = inserter.obstacle().isEmpty() ? obstacle : inserter.obstacle();
                continue;
            }
            Optional<SqlError> violation =
                    rows.isEmpty() ? sandbox.handle(database).violation() : Optional.empty();
            if (violation.isPresent()) {
                obstacle = "this error: " + violation.get().message();
            } else {
                rows.addAll(database.rows(table));
            }
        }
        if (rows.isEmpty()) {
            solver.fill(domains, table)
                    .filter(database -> sandbox.handle(database).violation().isEmpty())
                    .ifPresent(database -> rows.addAll(database.rows(table)));
        }
        return new Found(rows, obstacle);
    }
}
