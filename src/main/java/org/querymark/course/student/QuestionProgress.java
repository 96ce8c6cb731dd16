package org.querymark.course.student;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.grading.Verdict;

/**
 * How far a student is with a question.
 *
 * @param text Markdown
 * @param verdict that of the attempt that counts; null, as {@code marks} is, if there is none or it is not shown
 */
public record QuestionProgress(
        long id,
        String label,
        String text,
        List<ShownRequirement> requirements,
        BigDecimal maxMarks,
        int attempts,
        @Nullable Verdict verdict,
        @Nullable BigDecimal marks) {}
