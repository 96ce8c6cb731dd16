package org.querymark.course.student;

import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;

/**
 * What came of submitting. Exactly one of the first two is set.
 *
 * @param rejection why the answer was handed back, at the cost of no attempt
 * @param repeated whether the answer was in already, and so spent no attempt
 */
public record SubmitOutcome(
        @Nullable Feedback feedback, @Nullable Problem rejection, boolean repeated) {}
