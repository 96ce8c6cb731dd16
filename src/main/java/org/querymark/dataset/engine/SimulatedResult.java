package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.result.ResultComparison;
import org.querymark.sandbox.result.ResultTable;
import org.querymark.support.Lists;

/**
 * What a simulated query gave on one database.
 *
 * @param ranks for each row the position of the first row that it ties with; empty if the query does not sort
 * @param settled whether the rows are the same however ties are broken
 * @param metTie whether some step chose among tied rows
 * @param cutsTie whether the outermost LIMIT or OFFSET parts rows that tie, even if they look the same
 * @param singlePrecision see {@link ResultTable#singlePrecision()}
 * @param stop why there are no rows, if the query did not finish
 */
public record SimulatedResult(
        List<List<Datum>> rows,
        List<Integer> ranks,
        boolean settled,
        boolean metTie,
        boolean cutsTie,
        boolean singlePrecision,
        SimulationStop.@Nullable Reason stop) {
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
        return new SimulatedResult(List.of(), List.of(), true, false, false, false, reason);
    }

    SimulatedResult unsettled() {
        return new SimulatedResult(rows, ranks, false, metTie, cutsTie, singlePrecision, stop);
    }

    public SimulatedResult withoutEndSpaces() {
        for (List<Datum> row : rows) {
            for (Datum value : row) {
                if (endsInSpace(value)) {
                    return new SimulatedResult(
                            Lists.map(rows, SimulatedResult::withoutEndSpaces),
                            ranks,
                            settled,
                            metTie,
                            cutsTie,
                            singlePrecision,
                            stop);
                }
            }
        }
        return this;
    }

    private static List<Datum> withoutEndSpaces(List<Datum> row) {
        return Lists.map(
                row, value -> endsInSpace(value) ? new Datum.Text(value.text().stripTrailing()) : value);
    }

    private static boolean endsInSpace(Datum value) {
        return value instanceof Datum.Text text && text.text().endsWith(" ");
    }

    /** With the first of each set of equal rows. */
    SimulatedResult withoutRepeats() {
        Set<List<Datum>> kept = new LinkedHashSet<>();
        List<Integer> keptRanks = new ArrayList<>();
        Map<Integer, Integer> starts = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            if (kept.add(rows.get(row)) && !ranks.isEmpty()) {
                keptRanks.add(starts.computeIfAbsent(ranks.get(row), unused -> keptRanks.size()));
            }
        }
        return new SimulatedResult(new ArrayList<>(kept), keptRanks, settled, metTie, cutsTie, singlePrecision, stop);
    }

    /** Whether the query sorts the first so many rows before all the others. */
    boolean endsTieAt(int end) {
        return end == rows.size() || (!ranks.isEmpty() && ranks.get(end) == end);
    }

    /** Whether an answer can be held against this as a model answer's result. */
    public boolean isEvidence() {
        return stop == null && settled && !cutsTie;
    }

    ResultTable table() {
        List<ResultTable.Kind> kinds = new ArrayList<>(
                Collections.nCopies(rows.isEmpty() ? 0 : rows.get(0).size(), ResultTable.Kind.OTHER));
        List<List<@Nullable String>> texts = new ArrayList<>(rows.size());
        for (List<Datum> row : rows) {
            List<@Nullable String> printed = new ArrayList<>(row.size());
            for (Datum value : row) {
                if (value instanceof Datum.Decimal || value instanceof Datum.Moment) {
                    kinds.set(
                            printed.size(),
                            value instanceof Datum.Decimal ? ResultTable.Kind.NUMBER : ResultTable.Kind.DATE);
                }
                printed.add(
                        value.isNull()
                                ? null
                                : value instanceof Datum.Truth ? (value.isTrue() ? "t" : "f") : value.text());
            }
            texts.add(printed);
        }
        return new ResultTable(texts, kinds, singlePrecision);
    }

    /** Whether the rows are those that PostgreSQL gave for the same query, in any order. */
    public boolean matches(Outcome.Result real) {
        return stop == null
                && new ResultComparison(ResultTable.of(real, singlePrecision), table(), CompareOptions.of(true))
                                .pairing(List.of())
                        != null;
    }
}
