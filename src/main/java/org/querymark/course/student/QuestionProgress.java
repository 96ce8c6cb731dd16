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
 * @param accepted whether the staff have given that attempt full marks, which the grader did not
 * @param pending whether marks are shown, and an attempt that could change them has none yet
 * @param contest the state of their latest contest; null if they have made none
 */
public record QuestionProgress(
        long id,
        String label,
        String text,
        List<ShownRequirement> requirements,
        BigDecimal maxMarks,
        int attempts,
        @Nullable Verdict verdict,
        @Nullable BigDecimal marks,
        boolean accepted,
        boolean pending,
        @Nullable ContestState contest) {
    public enum ContestState {
        OPEN,
        ANSWERED
    }

    /** Whether nothing in it is left to fix. */
    public boolean right() {
        return accepted || (verdict != null && verdict.isRight());
    }
}
