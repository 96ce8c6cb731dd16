package org.querymark.api;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.AssignmentState;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Phase;
import org.querymark.course.assignment.Terms;
import org.querymark.course.student.AssignmentOverview;
import org.querymark.course.student.ShownRequirement;
import org.querymark.grading.Verdict;

/**
 * An assignment as the caller may see it. It never holds a model answer.
 *
 * @param state null for a student
 */
record AssignmentJson(
        long id,
        long courseId,
        String title,
        String description,
        Mode mode,
        @Nullable AssignmentState state,
        Phase phase,
        @Nullable Instant opensAt,
        @Nullable Instant dueAt,
        @Nullable Instant closesAt,
        @Nullable Integer attemptsAllowed,
        Counting counting,
        BigDecimal latePenalty,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        List<QuestionJson> questions) {

    record QuestionJson(
            long id,
            String label,
            String text,
            List<ShownRequirement> requirements,
            BigDecimal maxMarks,
            int attempts,
            @Nullable Verdict verdict,
            @Nullable BigDecimal marks) {}

    static AssignmentJson of(AssignmentOverview overview, @Nullable AssignmentState state) {
        Terms terms = overview.terms();
        return new AssignmentJson(
                overview.id(),
                overview.courseId(),
                overview.title(),
                overview.description(),
                overview.mode(),
                state,
                overview.phase(),
                terms.opensAt(),
                terms.dueAt(),
                terms.closesAt(),
                terms.attempts(),
                overview.counting(),
                terms.latePenalty(),
                overview.marks(),
                overview.maxMarks(),
                overview.questions().stream()
                        .map(each -> new QuestionJson(
                                each.id(),
                                each.label(),
                                each.text(),
                                each.requirements(),
                                each.maxMarks(),
                                each.attempts(),
                                each.verdict(),
                                each.marks()))
                        .toList());
    }
}
