package org.querymark.course.student;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.course.Records;
import org.querymark.course.submission.Contest;
import org.querymark.course.submission.Submission;
import org.querymark.course.submission.SubmissionStore;
import org.querymark.edit.Edit;
import org.querymark.grading.Grade;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Marking;
import org.querymark.grading.Verdict;
import org.querymark.grading.policy.Policy;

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
                result == null && seat.showsMarks() && submission.isAwaitingStaff(),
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
                grade.verdict() != Verdict.UNDECIDED ? grade.problem() : null,
                grade.counterexamples().stream()
                        .map(example -> level.includes(HintLevel.HOW) ? example : example.withoutModelNames())
                        .toList(),
                edits(grade, level, released),
                mistakes(
                        grade,
                        level,
                        released || (level.includes(HintLevel.WHAT) && isPricedByKind(submission, grade))),
                level == HintLevel.NONE ? null : grade.rightExcept(),
                level,
                !grade.edits().isEmpty() && !level.includes(limit),
                released ? grade.fixedSql() : null,
                submission.getOverrideMarks() == null ? null : submission.getOverrideComment(),
                released && !seat.isPreview() && contests.stream().noneMatch(Contest::isOpen),
                contests.stream().map(ShownContest::of).toList());
    }

    private static List<ShownEdit> edits(Grade grade, HintLevel level, boolean withDeductions) {
        if (level == HintLevel.NONE) {
            return List.of();
        }
        Iterator<BigDecimal> deductions = grade.deductions().iterator();
        List<ShownEdit> shown = new ArrayList<>();
        for (Edit edit : grade.edits()) {
            shown.add(shown(edit, level, withDeductions ? deductions.next() : null));
        }
        return shown;
    }

    private static ShownEdit shown(Edit edit, HintLevel level, @Nullable BigDecimal deduction) {
        return new ShownEdit(
                edit.span(),
                edit.hint().where(),
                level.includes(HintLevel.WHAT) ? edit.hint().what() : null,
                level.includes(HintLevel.HOW) ? edit.hint().how() : null,
                deduction);
    }

    private static List<ShownMistake> mistakes(Grade grade, HintLevel level, boolean withDeductions) {
        if (level == HintLevel.NONE) {
            return List.of();
        }
        return grade.mistakes().stream()
                .map(charged -> new ShownMistake(
                        level.includes(HintLevel.WHAT) ? charged.name() : null,
                        withDeductions ? charged.deduction() : null,
                        charged.edits().stream()
                                .map(edit -> shown(edit, level, null))
                                .toList()))
                .toList();
    }

    /** Then a deduction tells no more than its mistake's name. The cost of an edit tells how large the right part is. */
    private static boolean isPricedByKind(Submission submission, Grade grade) {
        Marking marking = submission.getWork().getQuestion().marking();
        return marking.rubric().policyInForce() == Policy.RUBRIC && !marking.needsRegrade(grade);
    }
}
