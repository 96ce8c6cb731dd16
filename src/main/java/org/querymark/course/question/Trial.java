package org.querymark.course.question;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.querymark.grading.Grade;

/**
 * How an answer would be graded.
 *
 * @param marksWithEvenWeights what it would get if every component weighed 1
 */
public record Trial(Grade grade, @Nullable BigDecimal marksWithEvenWeights) {}
