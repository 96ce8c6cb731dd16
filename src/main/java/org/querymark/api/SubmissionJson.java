package org.querymark.api;

import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.Work;
import org.querymark.grading.Verdict;

/** A submission as the staff see it in a list. The verdict and the marks are null until it is graded. */
record SubmissionJson(
        long id,
        long studentId,
        String username,
        long questionId,
        String question,
        int attempt,
        String sql,
        Instant submittedAt,
        boolean imported,
        boolean replaced,
        @Nullable Verdict verdict,
        @Nullable BigDecimal marksBeforePenalty) {

    static SubmissionJson of(Submission submission) {
        Work work = submission.getWork();
        return new SubmissionJson(
                submission.getId(),
                work.getStudent().getId(),
                work.getStudent().getUsername(),
                work.getQuestion().getId(),
                work.getQuestion().getLabel(),
                submission.getAttempt(),
                submission.getAnswer(),
                submission.getSubmittedAt(),
                submission.isImported(),
                submission.isReplaced(),
                submission.getVerdict(),
                submission.getMarksBeforePenalty());
    }
}
