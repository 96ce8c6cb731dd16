package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.assignment.HintLevel;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.edit.Edit;
import org.querymark.grading.Counterexample;
import org.querymark.grading.Grade;
import org.querymark.grading.Verdict;
import org.querymark.sandbox.Rows;

/** The one place that decides how much of a grade reaches a student. */
@ApplicationScoped
class Disclosure {
    @Inject
    private Records records;

    @Inject
    private SubmissionStore store;

    Feedback of(Seat seat, Submission submission) {
        return receipt(seat, submission, seat.showsMarks() ? result(seat, submission) : null);
    }

    static Feedback receipt(Seat seat, Submission submission, @Nullable ShownResult result) {
        Feedback.Status without = seat.showsMarks() ? Feedback.Status.PENDING : Feedback.Status.WITHHELD;
        Instant time = submission.getSubmittedAt();
        boolean exempt = submission.isImported();
        return new Feedback(
                submission.getId(),
                submission.getWork().getQuestion().getId(),
                submission.getAttempt(),
                submission.getAnswer(),
                time,
                submission.getReceipt(),
                exempt ? 0 : seat.terms().daysLate(time),
                exempt ? BigDecimal.ZERO : seat.terms().penaltyAt(time),
                result == null ? without : Feedback.Status.SHOWN,
                result);
    }

    private @Nullable ShownResult result(Seat seat, Submission submission) {
        BigDecimal marks = submission.marksUnder(seat.terms());
        BigDecimal beforePenalty = submission.getMarksBeforePenalty();
        Grade grade = store.grade(submission).orElse(null);
        if (marks == null || beforePenalty == null || grade == null) {
            return null;
        }
        boolean released = seat.isReleased();
        HintLevel limit = seat.assignment().getHintLimit();
        HintLevel level = released ? HintLevel.HOW : submission.getHintLevel().atMost(limit);
        List<Contest> contests = released
                ? records.list(Contest.class, "from Contest where submission = ?1 order by id", submission)
                : List.of();
        return new ShownResult(
                grade.verdict(),
                marks,
                beforePenalty,
                submission.getWork().getQuestion().getMarks(),
                submission.getWork().counts(submission),
                submission.isRightOnSampleOnly(),
                // The words of a grader's failure may quote a model answer.
                grade.verdict() == Verdict.INVALID ? grade.problem() : null,
                grade.counterexamples().stream()
                        .map(example -> level.includes(HintLevel.HOW) ? example : withoutModelNames(example))
                        .toList(),
                edits(grade, level, released),
                level,
                !grade.edits().isEmpty() && !level.includes(limit),
                released ? grade.fixedSql() : null,
                submission.getOverrideMarks() == null ? null : submission.getOverrideComment(),
                released && !seat.isPreview() && contests.stream().noneMatch(Contest::isOpen),
                contests.stream().map(ShownContest::of).toList());
    }

    /** The expected result is headed by the model answer's names, such as {@code max}, which would give an edit away. */
    private static Counterexample withoutModelNames(Counterexample example) {
        List<String> own =
                example.actual() == null ? List.of() : example.actual().columns();
        List<String> names = example.expected().columns();
        List<String> shown = IntStream.range(0, names.size())
                .mapToObj(i -> own.contains(names.get(i)) ? names.get(i) : "column " + (i + 1))
                .toList();
        return new Counterexample(
                example.database(),
                example.script(),
                new Rows(shown, example.expected().values()),
                example.actual(),
                example.error(),
                example.missingRows(),
                example.extraRows());
    }

    /** Deductions are differences of a rounded running total, so that they add up to what was lost. */
    private static List<ShownEdit> edits(Grade grade, HintLevel level, boolean withDeductions) {
        if (level == HintLevel.NONE) {
            return List.of();
        }
        BigDecimal lost = grade.maxMarks().subtract(Objects.requireNonNullElse(grade.marks(), grade.maxMarks()));
        double total = grade.edits().stream().mapToDouble(Edit::cost).sum();
        double spent = 0;
        BigDecimal taken = BigDecimal.ZERO;
        List<ShownEdit> shown = new ArrayList<>();
        for (Edit edit : grade.edits()) {
            spent += edit.cost();
            BigDecimal takenNow = lost.multiply(BigDecimal.valueOf(total == 0 ? 0 : spent / total))
                    .setScale(2, RoundingMode.HALF_UP);
            shown.add(new ShownEdit(
                    edit.span(),
                    edit.hint().where(),
                    level.includes(HintLevel.WHAT) ? edit.hint().what() : null,
                    level.includes(HintLevel.HOW) ? edit.hint().how() : null,
                    withDeductions ? takenNow.subtract(taken) : null));
            taken = takenNow;
        }
        return shown;
    }
}
