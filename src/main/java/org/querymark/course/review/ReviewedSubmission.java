package org.querymark.course.review;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.course.submission.Submission;
import org.querymark.grading.Grade;

/**
 * A submission with all that the staff may know of it.
 *
 * @param grade null until it has been graded
 * @param marks after any override and late penalty
 */
public record ReviewedSubmission(
        Submission submission,
        @Nullable Grade grade,
        long daysLate,
        @Nullable BigDecimal marks,
        boolean counts) {}
