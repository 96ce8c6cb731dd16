package org.querymark.grading;

import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Rows;

/**
 * What a query gives on the sample data. Nothing in it comes from a model answer or a hidden dataset.
 *
 * @param rows null if there is no result; just the first rows if the result was over the limit
 * @param problem why there is no result, or no whole one
 */
public record SampleRun(@Nullable Rows rows, @Nullable Problem problem) {}
