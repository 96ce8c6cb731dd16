package org.querymark.course.schemas;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.grading.SampleRun;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Rows;
import org.querymark.support.Lists;

/**
 * What a query gives on the sample data: rows, a problem, or the first rows and the limit that stopped it.
 *
 * @param truncated whether there were more rows than these
 * @param changes what statements did to a copy of the sample data
 */
public record RunResult(
        @Nullable Rows rows, boolean truncated, @Nullable Problem problem, List<Change> changes) {
    private static final int MOST_ROWS = 200;

    /** The first of the rows that a table has lost and gained, with how many there are. An updated row is in both. */
    public record Change(String table, Rows before, Rows after, int lost, int gained) {}

    static RunResult of(SampleRun run) {
        Rows rows = run.rows();
        List<Change> changes = Lists.map(
                run.changes(),
                each -> new Change(
                        each.table().toString(),
                        first(each.before()),
                        first(each.after()),
                        each.before().values().size(),
                        each.after().values().size()));
        return rows == null
                ? new RunResult(null, false, run.problem(), changes)
                : new RunResult(
                        first(rows), rows.values().size() > MOST_ROWS || run.problem() != null, run.problem(), changes);
    }

    private static Rows first(Rows rows) {
        return new Rows(rows.columns(), rows.values().stream().limit(MOST_ROWS).toList());
    }
}
