package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.result.ResultComparison;

/** Whether two simulated results are the same. The sandbox's comparison decides; this adds what is known of the answer's ties. */
public enum Agreement {
    /** The same, or no evidence either way. */
    SAME,
    /** It depends on how PostgreSQL breaks the answer's ties. */
    BY_LUCK,
    DIFFERENT;

    public static Agreement of(SimulatedResult model, SimulatedResult answer, CompareOptions options) {
        if (!model.isEvidence()) {
            return SAME;
        }
        if (answer.stop() != null) {
            return answer.stop().isError() ? DIFFERENT : SAME;
        }
        if (options.ignoresRepeats()) {
            return ofRows(model.withoutRepeats(), answer.withoutRepeats(), options);
        }
        return model.rows().size() == answer.rows().size() ? ofRows(model, answer, options) : DIFFERENT;
    }

    private static Agreement ofRows(SimulatedResult model, SimulatedResult answer, CompareOptions options) {
        if (!answer.settled()) {
            return BY_LUCK;
        }
        // The order is certain only at places where both queries change their sort keys.
        List<Integer> certain = new ArrayList<>();
        boolean byLuck = false;
        int height = options.ignoresRowOrder() || model.ranks().isEmpty()
                ? 0
                : model.rows().size();
        for (int end = 1; end <= height; end++) {
            if (model.endsTieAt(end) && (end >= answer.rows().size() || answer.endsTieAt(end))) {
                certain.add(end);
            } else if (model.endsTieAt(end)) {
                byLuck |= !answer.rows().get(end).equals(answer.rows().get(end - 1));
            }
        }
        boolean same = model.rows().equals(answer.rows())
                || new ResultComparison(model.table(), answer.table(), options).pairing(certain) != null;
        return same ? (byLuck ? BY_LUCK : SAME) : DIFFERENT;
    }

    /** For each column of the model answer the answer's column that holds the same, if there are rows and they are the same bag. */
    public static Optional<List<Integer>> alignment(
            SimulatedResult model, SimulatedResult answer, CompareOptions options) {
        return Optional.ofNullable(new ResultComparison(model.table(), answer.table(), options).pairing(List.of()))
                .filter(columns -> columns.length > 0)
                .map(columns -> IntStream.of(columns).boxed().toList());
    }
}
