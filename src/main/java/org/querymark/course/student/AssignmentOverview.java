package org.querymark.course.student;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Phase;
import org.querymark.course.assignment.Terms;

/**
 * An assignment as one student sees it. Before it opens, its description and questions are empty.
 *
 * @param description Markdown
 * @param preview whether a member of the staff is looking
 * @param marksShown whether verdicts and marks are given: in learning mode, or once they are released
 * @param marks null unless they are shown
 */
public record AssignmentOverview(
        long id,
        long courseId,
        String courseTitle,
        String title,
        String description,
        Mode mode,
        Counting counting,
        Terms terms,
        Phase phase,
        boolean preview,
        boolean marksShown,
        @Nullable BigDecimal marks,
        BigDecimal maxMarks,
        List<QuestionProgress> questions) {
    public AssignmentOverview {
        questions = List.copyOf(questions);
    }

    /** How many questions have a submission. */
    public long answered() {
        return questions.stream().filter(question -> question.attempts() > 0).count();
    }

    /** How many questions have a contest in this state. */
    public long contests(QuestionProgress.ContestState state) {
        return questions.stream()
                .filter(question -> question.contest() == state)
                .count();
    }

    /** Whether the marks may yet change, because an answer has none. */
    public boolean pending() {
        return questions.stream().anyMatch(QuestionProgress::pending);
    }
}
