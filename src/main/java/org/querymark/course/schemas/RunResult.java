package org.querymark.course.schemas;

import org.jspecify.annotations.Nullable;
import org.querymark.grading.SampleRun;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Rows;

/**
 * What a query gives on the sample data: rows, a problem, or the first rows and the limit that stopped it.
 *
 * @param truncated whether there were more rows than these
 */
public record RunResult(
        @Nullable Rows rows, boolean truncated, @Nullable Problem problem) {
    private static final int MOST_ROWS = 200;

    static RunResult of(SampleRun run) {
        Rows rows = run.rows();
        if (rows == null) {
            return new RunResult(null, false, run.problem());
        }
        return new RunResult(
                new Rows(rows.columns(), rows.values().stream().limit(MOST_ROWS).toList()),
                rows.values().size() > MOST_ROWS || run.problem() != null,
                run.problem());
    }
}
