package org.querymark.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Schema;

/** Valid rows of each table, to borrow from where chance does not meet a constraint. Thread-safe. */
final class Donors {
    private static final int MAX_ROWS = 40;
    private static final int ENOUGH = 4;
    private static final int ATTEMPTS = 40;

    /** {@code obstacle} says why there are no rows, if there are none. */
    private record Found(List<List<Datum>> rows, String obstacle) {}

    private final Constraints constraints;
    private final PlainValues plain;
    private final Draft sample;
    private final Referee referee;
    private final BoundedSolver solver;
    private final Map<Integer, Found> found = new HashMap<>();

    Donors(Constraints constraints, PlainValues plain, Draft sample, Referee referee, BoundedSolver solver) {
        this.constraints = constraints;
        this.plain = plain;
        this.sample = sample;
        this.referee = referee;
        this.solver = solver;
    }

    /** The rows are valid one by one; their parents need not be among them. */
    Draft of(List<Integer> tables) {
        Draft donors = new Draft(constraints.schema());
        tables.forEach(table -> donors.rows(table).addAll(of(table).rows()));
        return donors;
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
    void requireFillable(int table) {
        if (of(table).rows().isEmpty()) {
            throw new UnfillableSchemaException(
                    constraints.schema().tables().get(table).name(), of(table).obstacle());
        }
    }

    private Found make(int table) {
        Schema schema = constraints.schema();
        Stock stock = new Stock(
                constraints,
                plain,
                new Vocabulary(
                        schema,
                        List.of("TABLE " + schema.tables().get(table).name().sql())));
        Draft ofParents = of(stock.tables().stream()
                .filter(other -> !constraints.withParents(List.of(other)).contains(table))
                .toList());
        Random random = new Random(table);
        List<List<Datum>> rows = new ArrayList<>();
        String obstacle = "its constraints";
        for (int attempt = 0; attempt < ATTEMPTS && rows.size() < ENOUGH; attempt++) {
            Draft draft = new Draft(schema);
            Filler filler =
                    new Filler(stock, new Palette(stock, random, attempt < ATTEMPTS / 2, 1), draft, ofParents, 0.2);
            if (!filler.add(table, Map.of())) {
                obstacle = filler.obstacle().isEmpty() ? obstacle : filler.obstacle();
                continue;
            }
            Optional<SqlError> violation =
                    rows.isEmpty() ? referee.handle(draft).violation() : Optional.empty();
            if (violation.isPresent()) {
                obstacle = "this error: " + violation.get().message();
            } else {
                rows.addAll(draft.rows(table));
            }
        }
        if (rows.isEmpty()) {
            solver.fill(stock, table)
                    .filter(draft -> referee.handle(draft).violation().isEmpty())
                    .ifPresent(draft -> rows.addAll(draft.rows(table)));
        }
        return new Found(rows, obstacle);
    }
}
