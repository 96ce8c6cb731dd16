package org.querymark.course.student;

import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;

/**
 * What came of submitting. Exactly one of the two is set.
 *
 * @param rejection why the answer was handed back, at the cost of no attempt
 */
public record SubmitOutcome(
        @Nullable Feedback feedback, @Nullable Problem rejection) {}
