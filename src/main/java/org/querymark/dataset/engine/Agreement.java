package org.querymark.dataset.engine;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.dataset.rows.Datum;

/** Whether two simulated results are the same, by the rules that the sandbox applies to real ones. */
public enum Agreement {
    /** The same, or no evidence either way. */
    SAME,
    /** It depends on how PostgreSQL breaks the answer's ties. */
    BY_LUCK,
    DIFFERENT;

    private static final MathContext SIGNIFICANT = new MathContext(9);
    private static final int MAX_ARRANGEMENTS = 2_000;

    public static Agreement of(SimulatedResult model, SimulatedResult answer, boolean columnOrderCounts) {
        if (!model.isEvidence()) {
            return SAME;
        }
        if (answer.stop() != null) {
            return answer.stop().isError() ? DIFFERENT : SAME;
        }
        if (model.rows().size() != answer.rows().size()) {
            return DIFFERENT;
        }
        if (!answer.settled()) {
            return BY_LUCK;
        }
        if (model.rows().isEmpty()) {
            return SAME;
        }
        Optional<List<Integer>> columns = alignment(model, answer, columnOrderCounts);
        if (columns.isEmpty()) {
            return DIFFERENT;
        }
        return model.ranks().isEmpty() ? SAME : ofOrder(model, answer, columns.get());
    }

    /** For each column of the model answer the answer's column that holds the same, if the rows are the same bag. */
    public static Optional<List<Integer>> alignment(
            SimulatedResult model, SimulatedResult answer, boolean columnOrderCounts) {
        int width = model.rows().isEmpty() ? 0 : model.rows().get(0).size();
        if (answer.rows().isEmpty() || width != answer.rows().get(0).size()) {
            return Optional.empty();
        }
        List<Integer> inOrder = IntStream.range(0, width).boxed().toList();
        if (model.rows().equals(answer.rows()) || bag(model.rows(), inOrder).equals(bag(answer.rows(), inOrder))) {
            return Optional.of(inOrder);
        }
        List<Integer> chosen = new ArrayList<>();
        boolean found = !columnOrderCounts
                && extend(model.rows(), answer.rows(), inOrder, chosen, new int[] {MAX_ARRANGEMENTS});
        return found ? Optional.of(chosen) : Optional.empty();
    }

    private static boolean extend(
            List<List<Datum>> model, List<List<Datum>> answer, List<Integer> all, List<Integer> chosen, int[] budget) {
        if (chosen.size() == all.size()) {
            return true;
        }
        Map<List<String>, Integer> wanted = bag(model, all.subList(0, chosen.size() + 1));
        for (Integer column : all) {
            if (!chosen.contains(column) && budget[0]-- > 0) {
                chosen.add(column);
                if (wanted.equals(bag(answer, chosen)) && extend(model, answer, all, chosen, budget)) {
                    return true;
                }
                chosen.remove(chosen.size() - 1);
            }
        }
        return false;
    }

    private static Agreement ofOrder(SimulatedResult model, SimulatedResult answer, List<Integer> columns) {
        List<Integer> inOrder = IntStream.range(0, columns.size()).boxed().toList();
        List<Integer> ranks = model.ranks();
        boolean byLuck = false;
        for (int start = 0, end = 0; start < ranks.size(); start = end) {
            while (end < ranks.size() && ranks.get(end) == start) {
                end++;
            }
            boolean tiesAcross = end < ranks.size() && rank(answer, end) == rank(answer, end - 1);
            if (tiesAcross) {
                byLuck |= !answer.rows().get(end).equals(answer.rows().get(end - 1));
            } else if (!bag(model.rows().subList(0, end), inOrder)
                    .equals(bag(answer.rows().subList(0, end), columns))) {
                return DIFFERENT;
            }
        }
        return byLuck ? BY_LUCK : SAME;
    }

    private static int rank(SimulatedResult outcome, int row) {
        return outcome.ranks().isEmpty() ? 0 : outcome.ranks().get(row);
    }

    private static Map<List<String>, Integer> bag(List<List<Datum>> rows, List<Integer> columns) {
        Map<List<String>, Integer> bag = new HashMap<>();
        for (List<Datum> row : rows) {
            List<String> shown = new ArrayList<>(columns.size());
            columns.forEach(column -> shown.add(shown(row.get(column))));
            bag.merge(shown, 1, Integer::sum);
        }
        return bag;
    }

    static String shown(Datum value) {
        if (value instanceof Datum.Decimal && value.number().scale() > 0) {
            return new Datum.Decimal(value.number().round(SIGNIFICANT)).text();
        }
        return value.isNull() ? "\0" : value.text();
    }
}
