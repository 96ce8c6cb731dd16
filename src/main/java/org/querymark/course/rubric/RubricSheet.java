package org.querymark.course.rubric;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.grading.ClassMistakes;
import org.querymark.grading.policy.MistakeKeys;
import org.querymark.grading.policy.Rubric;
import org.querymark.mistake.MistakeKind;

/**
 * A rubric beside what the class did, in the attempts that count.
 *
 * @param questionId null for the whole assignment, whose lines are kinds of mistake
 * @param stated what this assignment or question says itself
 * @param inForce for a question, that over its assignment's
 * @param lines the commonest first
 * @param unnamed how many answers have edits that were stored without their mistakes
 * @param advice assumptions that would rule out the class's edge cases
 */
public record RubricSheet(
        long assignmentId,
        @Nullable Long questionId,
        Rubric stated,
        Rubric inForce,
        List<Line> lines,
        int unnamed,
        List<ClassMistakes.Advice> advice) {
    /**
     * A mistake, or a kind of mistake.
     *
     * @param deduction in percent, before weights
     * @param stated whether this assignment or question sets it for this very key
     * @param adjustable false if the deduction has no part in the marks, or cannot be changed
     */
    public record Line(
            String key,
            MistakeKind kind,
            int answers,
            BigDecimal deduction,
            boolean stated,
            boolean adjustable,
            @Nullable Example example) {
        /** With SQL between backquotes. */
        public String title() {
            return MistakeKeys.title(key);
        }
    }

    /** An answer with the edits that fix one of its mistakes. */
    public record Example(long submissionId, long studentId, String sql, List<Edit> edits) {}

    public RubricSheet {
        lines = List.copyOf(lines);
        advice = List.copyOf(advice);
    }
}
