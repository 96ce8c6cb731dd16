package org.querymark.course.schemas;

import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Rows;

/**
 * What a query gives on the sample data: rows, or a problem.
 *
 * @param truncated whether there were more rows than these
 */
public record RunResult(
        @Nullable Rows rows, boolean truncated, @Nullable Problem problem) {}
