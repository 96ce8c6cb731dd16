package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.kagkarlsson.scheduler.task.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.student.Draft;
import org.querymark.course.student.Feedback;
import org.querymark.course.student.ShownResult;
import org.querymark.course.student.SubmitOutcome;
import org.querymark.edit.Hint;
import org.querymark.grading.HintLevel;
import org.querymark.grading.Question;
import org.querymark.grading.Verdict;

/** What a student is told, and what they are not. */
class StudyingIT extends CourseFixture {
    @Test
    void hintsComeLevelByLevelUpToTheLimit() {
        Task task = published(settings(Mode.LEARNING, HintLevel.WHAT, Timetable.ALWAYS_OPEN, Marking.DEFAULT));

        Feedback first = submit(student, task, WRONG);
        Hint hint = studentWork.get(first.submissionId()).grade().edits().get(0).hint();
        Feedback second = as(student, () -> feedbacks.revealHint(first.submissionId()));
        Feedback third = as(student, () -> feedbacks.revealHint(first.submissionId()));

        assertThat(first.result().verdict()).isEqualTo(Verdict.WRONG);
        assertThat(first.result().counterexamples()).isNotEmpty();
        assertThat(first.toString()).contains(hint.where()).doesNotContain(hint.what(), hint.how(), "price > 10");
        assertThat(second.toString()).contains(hint.what()).doesNotContain(hint.how(), "price > 10");
        assertThat(second.result().moreHints()).isFalse();
        assertThat(third.result()).isEqualTo(second.result());

        assignments.update(
                task.assignment(),
                version(task),
                schema,
                settings(Mode.LEARNING, HintLevel.NONE, Timetable.ALWAYS_OPEN, Marking.DEFAULT));
        assertThat(as(student, () -> feedbacks.get(first.submissionId()))
                        .result()
                        .edits())
                .isEmpty();
    }

    @Test
    void aCounterexampleDoesNotNameTheModelAnswersColumns() {
        Task task = published(Mode.LEARNING);
        long question = questions
                .create(
                        task.assignment(),
                        new Question("2", "", BigDecimal.ONE, List.of("SELECT count(*), max(price) FROM item")))
                .getId();

        Feedback feedback =
                submit(student, new Task(task.assignment(), question), "SELECT count(*), min(price) FROM item");

        assertThat(feedback.result().counterexamples().get(0).expected().columns())
                .containsExactly("count", "column 2");
    }

    @Test
    void gradedModeTellsNothingUntilTheRelease() {
        Task task = published(Mode.GRADED);
        long id = graded(student, task, WRONG);
        studentWork.override(id, null, new BigDecimal("7.77"), "A private remark");

        String allThatIsTold = as(
                student,
                () -> List.of(
                                dashboard.ofCourse(course),
                                workbench.open(task.question()),
                                feedbacks.history(task.question()),
                                feedbacks.revealHint(id))
                        .toString());

        assertThat(allThatIsTold).contains("WITHHELD").doesNotContain("WRONG", "7.77", "private remark", "price > 10");
        assertRefused(Reason.INVALID, () -> as(student, () -> feedbacks.contest(id, "Too early")));

        release(task);
        ShownResult result = as(student, () -> feedbacks.get(id)).result();
        assertThat(result.marks()).isEqualByComparingTo("7.77");
        assertThat(result.comment()).isEqualTo("A private remark");
        assertThat(result.fixedSql()).contains("price > 10");
        assertThat(result.edits())
                .singleElement()
                .satisfies(edit -> assertThat(edit.deduction()).isPositive());
    }

    @Test
    void aSyntaxErrorCostsNoAttemptInGradedMode() {
        Task task =
                published(settings(Mode.GRADED, HintLevel.NONE, Timetable.ALWAYS_OPEN, marking(1, Counting.LAST, 0)));

        SubmitOutcome outcome = as(student, () -> submissions.submit(task.question(), "SELECT nmae FROM item"));

        assertThat(outcome.rejection().cause()).contains("nmae");
        assertThat(as(student, () -> workbench.open(task.question())).attemptsLeft())
                .isEqualTo(1);
        Feedback receipt = submit(student, task, RIGHT);
        assertThat(studentWork
                        .byReceipt(course, receipt.receipt().toLowerCase(Locale.ROOT))
                        .submission()
                        .getAnswer())
                .isEqualTo(RIGHT);
        assertRefused(Reason.FORBIDDEN, () -> submit(student, task, RIGHT)).hasMessageContaining("all your attempts");

        extensions.grant(task.assignment(), student.getId(), new ExtensionGrant(null, null, 1, ""));
        assertThat(submit(student, task, RIGHT).attempt()).isEqualTo(2);
    }

    @Test
    void theLastOrTheBestAttemptCounts() {
        Task task = published(Mode.LEARNING);
        graded(student, task, RIGHT);
        long last = graded(student, task, WRONG);
        assertThat(marks(student, task)).isEqualByComparingTo("10");

        assignments.update(
                task.assignment(),
                version(task),
                schema,
                settings(Mode.LEARNING, HintLevel.NONE, Timetable.ALWAYS_OPEN, marking(null, Counting.LAST, 0)));

        assertThat(marks(student, task))
                .isLessThan(BigDecimal.TEN)
                .isEqualByComparingTo(studentWork.get(last).grade().marks());
    }

    @Test
    void draftsAndHistoryAreEachStudentsOwn() {
        Task task = published(Mode.LEARNING);
        graded(student, task, RIGHT);
        assertThat(as(student, () -> workbench.run(task.question(), "SELECT name FROM item WHERE id = 1"))
                        .rows()
                        .values())
                .containsExactly(List.of("pen"));
        Draft first = as(student, () -> workbench.open(task.question())).draft();
        Draft typed = new Draft("SELECT name FROM item WHERE id = 1", "tab", 2);
        as(student, () -> workbench.saveDraft(task.question(), typed, first.stamp()));
        for (Draft late : List.of(new Draft("SELECT na", "tab", 1), new Draft("SELECT 1", "older tab", 5))) {
            assertThat(as(student, () -> workbench.saveDraft(task.question(), late, first.stamp())))
                    .isEqualTo(typed);
        }

        assertThat(as(student, () -> workbench.open(task.question())).draft().answer())
                .endsWith("id = 1");
        assertThat(as(classmate, () -> workbench.open(task.question())).draft()).isNull();
        assertThat(as(classmate, () -> feedbacks.history(task.question()))).isEmpty();
    }

    @Test
    void aPreviewLeavesNoTraceInTheReview() {
        Task task = draft(AssignmentSettings.of("Shopping", Mode.LEARNING));

        assertThat(submit(assistant, task, RIGHT).result().verdict()).isEqualTo(Verdict.PROVED);

        assertThat(clusters.list(task.question(), true)).isEmpty();
        assertThat(studentWork.changes(task.assignment(), null)).isEmpty();
        assignments.delete(task.assignment(), version(task));
        assertThat(assignments.list(course)).isEmpty();
    }

    @Test
    void oddTextIsStoredAndTooMuchIsRefused() {
        Task task = published(Mode.LEARNING);

        assertThat(submit(student, task, RIGHT + "\0-- '; \\ ?1 :x 😀").result().verdict())
                .isEqualTo(Verdict.PROVED);
        assertRefused(Reason.INVALID, () -> submit(student, task, "-".repeat(200_001)))
                .hasMessageContaining("the limit is 200,000");
        assertRefused(Reason.INVALID, () -> submit(student, task, " \n"));
    }
}
