package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.schema.SqlType;

/**
 * What a simulated query gave on one database.
 *
 * @param ranks for each row the position of the first row that it ties with; empty if the query does not sort
 * @param settled whether the rows are the same however ties are broken
 * @param stop why there are no rows, if the query did not finish
 */
public record SimulatedResult(
        List<List<Datum>> rows, List<Integer> ranks, boolean settled, SimulationStop.@Nullable Reason stop) {
    private static final int MAX_ROWS_TO_SIMULATE = 400;

    /** Runs the query. {@code simulation} is null if it cannot be simulated. */
    public static SimulatedResult of(@Nullable Simulation simulation, MemoryDatabase database) {
        return of(simulation, database, Simulation.MAX_STEPS);
    }

    public static SimulatedResult of(@Nullable Simulation simulation, MemoryDatabase database, int maxSteps) {
        return simulation == null || database.rowCount() > MAX_ROWS_TO_SIMULATE
                ? stopped(SimulationStop.Reason.UNSUPPORTED)
                : simulation.run(database, maxSteps);
    }

    static SimulatedResult stopped(SimulationStop.Reason reason) {
        return new SimulatedResult(List.of(), List.of(), true, reason);
    }

    public SimulatedResult withoutEndSpaces() {
        for (List<Datum> row : rows) {
            for (Datum value : row) {
                if (endsInSpace(value)) {
                    return new SimulatedResult(
                            rows.stream().map(SimulatedResult::withoutEndSpaces).toList(), ranks, settled, stop);
                }
            }
        }
        return this;
    }

    private static List<Datum> withoutEndSpaces(List<Datum> row) {
        return row.stream()
                .map(value -> endsInSpace(value) ? new Datum.Text(value.text().stripTrailing()) : value)
                .toList();
    }

    private static boolean endsInSpace(Datum value) {
        return value instanceof Datum.Text text && text.text().endsWith(" ");
    }

    /** Whether an answer can be held against this as a model answer's result. */
    public boolean isEvidence() {
        return stop == null && settled;
    }

    /** The rows as PostgreSQL would send them, for columns of these types. */
    public Outcome.Result printed(List<SqlType> types) {
        List<List<@Nullable String>> values = new ArrayList<>();
        for (List<Datum> row : rows) {
            List<@Nullable String> texts = new ArrayList<>();
            for (int column = 0; column < types.size(); column++) {
                Datum value = row.get(column);
                texts.add(
                        value.isNull()
                                ? null
                                : value instanceof Datum.Truth
                                        ? value.text().substring(0, 1)
                                        : Conversions.print(value, types.get(column)));
            }
            values.add(texts);
        }
        return new Outcome.Result(
                new Rows(Collections.nCopies(types.size(), ""), values),
                Collections.nCopies(types.size(), Outcome.Family.OTHER));
    }
}
