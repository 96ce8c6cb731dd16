package org.querymark.api;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.student.Feedback;
import org.querymark.course.student.ShownResult;
import org.querymark.exchange.grades.ObservationJson;
import org.querymark.grading.Counterexample;
import org.querymark.grading.GradedQuery;
import org.querymark.grading.Verdict;

/** A submission as its author may see it. It is made from what the pages show them, and from nothing else. */
record FeedbackJson(
        long id,
        long questionId,
        int attempt,
        String sql,
        Instant submittedAt,
        String receipt,
        long daysLate,
        @Nullable String note,
        Feedback.Status status,
        @Nullable ShownJson result) {

    record ShownJson(
            Verdict verdict,
            BigDecimal marks,
            BigDecimal marksBeforePenalty,
            BigDecimal maxMarks,
            boolean counts,
            @Nullable String message,
            List<String> counterexamples,
            List<ObservationJson> observations,
            List<HintJson> hints,
            List<MistakeJson> mistakes,
            @Nullable String rightExcept,
            boolean moreHints,
            @Nullable String fixedSql,
            @Nullable String comment) {}

    record HintJson(
            String where,
            @Nullable String what,
            @Nullable String how,
            @Nullable BigDecimal deduction) {}

    record MistakeJson(@Nullable String name, @Nullable BigDecimal deduction) {}

    static FeedbackJson of(Feedback feedback) {
        ShownResult result = feedback.result();
        return new FeedbackJson(
                feedback.submissionId(),
                feedback.questionId(),
                feedback.attempt(),
                feedback.answer(),
                feedback.submittedAt(),
                feedback.receipt(),
                feedback.daysLate(),
                GradedQuery.note(feedback.answer()),
                feedback.status(),
                result == null ? null : shown(result, feedback.answer()));
    }

    private static ShownJson shown(ShownResult result, String sql) {
        return new ShownJson(
                result.verdict(),
                result.marks(),
                result.marksBeforePenalty(),
                result.maxMarks(),
                result.counts(),
                result.problem() == null ? null : result.problem().describe(sql),
                result.counterexamples().stream().map(Counterexample::script).toList(),
                ObservationJson.of(result.counterexamples()),
                result.edits().stream()
                        .map(edit -> new HintJson(edit.where(), edit.what(), edit.how(), edit.deduction()))
                        .toList(),
                result.mistakes().stream()
                        .map(each -> new MistakeJson(each.name(), each.deduction()))
                        .toList(),
                result.rightExcept(),
                result.moreHints(),
                result.fixedSql(),
                result.comment());
    }
}
