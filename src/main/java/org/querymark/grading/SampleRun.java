package org.querymark.grading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Rows;
import org.querymark.statement.TableChange;

/**
 * What an answer gives on the sample data. Nothing in it comes from a model answer or a hidden dataset.
 *
 * @param rows null if there is no result; just the first rows if the result was over the limit
 * @param problem why there is no result, or no whole one
 * @param changes what statements did to a copy of the sample rows
 */
public record SampleRun(@Nullable Rows rows, @Nullable Problem problem, List<TableChange> changes) {
    public SampleRun {
        changes = List.copyOf(changes);
    }

    public SampleRun(@Nullable Rows rows, @Nullable Problem problem) {
        this(rows, problem, List.of());
    }
}
