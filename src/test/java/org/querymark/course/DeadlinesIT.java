package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Counting;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Marking;
import org.querymark.course.assignment.Mode;
import org.querymark.course.assignment.Timetable;
import org.querymark.course.student.Feedback;
import org.querymark.course.submission.MarkChange;
import org.querymark.grading.HintLevel;

/** In Berlin the clocks go forward at 02:00 on 28 March 2027, and back at 03:00 on 31 October. */
class DeadlinesIT extends CourseFixture {
    @Test
    void aLateDayEndsAtTheDueTimeThoughTheClocksWentForward() {
        Task task = due("2027-03-27T12:00", "2027-03-29T12:00");

        assertThat(marksAt("2027-03-27T12:00:00+01:00", task)).isEqualByComparingTo("10");
        assertThat(marksAt("2027-03-27T12:00:01+01:00", task)).isEqualByComparingTo("9");
        assertThat(marksAt("2027-03-28T12:00:00+02:00", task)).isEqualByComparingTo("9");
        assertThat(marksAt("2027-03-28T12:00:01+02:00", task)).isEqualByComparingTo("8");
        assertThat(marksAt("2027-03-29T12:00:00+02:00", task)).isEqualByComparingTo("8");
        assertRefused(Reason.FORBIDDEN, () -> marksAt("2027-03-29T12:00:01+02:00", task))
                .hasMessageContaining("closed");
    }

    @Test
    void aDueTimeThatComesTwiceIsTheSecond() {
        Task task = due("2027-10-31T02:30", "2027-11-05T12:00");

        assertThat(marksAt("2027-10-31T02:45:00+02:00", task)).isEqualByComparingTo("10");
        assertThat(marksAt("2027-10-31T02:31:00+01:00", task)).isEqualByComparingTo("9");
    }

    @Test
    void aDueTimeThatNeverComesIsRefused() {
        assertRefused(Reason.INVALID, () -> assignments.create(schema, timed(null, "2027-03-28T02:30", null)))
                .hasMessageContaining("the clocks go forward");
    }

    @Test
    void nothingCanBeReadBeforeItOpens() {
        Task task = published(timed("2027-03-28T09:00", null, null));

        TestClock.stopAt("2027-03-28T08:59:59+02:00");
        assertThat(as(student, () -> dashboard.overview(task.assignment())).toString())
                .doesNotContain("dear items", "Read carefully");
        assertRefused(Reason.FORBIDDEN, () -> as(student, () -> workbench.open(task.question())));
        assertRefused(Reason.FORBIDDEN, () -> as(student, () -> workbench.run(task.question(), RIGHT)));
        assertThat(marksAt("2027-03-28T09:00:00+02:00", task)).isEqualByComparingTo("10");
    }

    @Test
    void anAnswerThatComesTooLateIsKeptAsADraft() {
        Task task = due("2027-03-27T12:00", "2027-03-27T12:00");

        assertRefused(Reason.FORBIDDEN, () -> marksAt("2027-03-27T12:00:01+01:00", task));

        assertThat(as(student, () -> workbench.open(task.question())).draft().answer())
                .isEqualTo(RIGHT);
    }

    @Test
    void anExtensionLiftsThePenaltyAndReopensForItsStudentAlone() {
        Task task = due("2027-03-27T12:00", "2027-03-28T12:00");
        assertThat(marksAt("2027-03-28T10:00:00+02:00", task)).isEqualByComparingTo("9");

        extensions.grant(
                task.assignment(), student.getId(), new ExtensionGrant(time("2027-04-01T12:00"), null, 0, "Ill"));

        assertThat(marks(student, task)).isEqualByComparingTo("10");
        MarkChange change =
                studentWork.changes(task.assignment(), student.getId()).get(0);
        assertThat(change.getAuthor().getId()).isEqualTo(instructor.getId());
        assertThat(change.getReason()).isEqualTo("An extension was granted");
        assertThat(marksAt("2027-04-01T12:00:00+02:00", task)).isEqualByComparingTo("10");
        assertRefused(Reason.FORBIDDEN, () -> submit(classmate, task, RIGHT));
    }

    @Test
    void movingTheDueTimeRecountsEveryMark() {
        Task task = due("2027-03-27T12:00", null);
        assertThat(marksAt("2027-03-29T11:00:00+02:00", task)).isEqualByComparingTo("8");

        assignments.update(task.assignment(), version(task), schema, timed(null, "2027-03-28T12:00", null));

        assertThat(marks(student, task)).isEqualByComparingTo("9");
    }

    @Test
    void aReleaseWaitsForThoseWhoseExtensionIsRunning() {
        Task task = published(settings(
                Mode.GRADED, HintLevel.NONE, new Timetable(null, time("2027-03-27T12:00"), null), Marking.DEFAULT));
        extensions.grant(task.assignment(), student.getId(), new ExtensionGrant(time("2027-03-29T12:00"), null, 0, ""));
        TestClock.stopAt("2027-03-28T12:00:00+02:00");
        release(task);

        assertRefused(Reason.FORBIDDEN, () -> submit(classmate, task, RIGHT));
        long id = graded(student, task, WRONG);
        assertThat(as(student, () -> feedbacks.get(id)).status()).isEqualTo(Feedback.Status.WITHHELD);

        TestClock.stopAt("2027-03-29T12:00:01+02:00");
        assertThat(as(student, () -> feedbacks.get(id)).status()).isEqualTo(Feedback.Status.SHOWN);
        assertRefused(Reason.FORBIDDEN, () -> submit(student, task, RIGHT));
    }

    private Task due(String due, String closes) {
        return published(timed(null, due, closes));
    }

    private static AssignmentSettings timed(String opens, String due, String closes) {
        return settings(
                Mode.LEARNING,
                HintLevel.NONE,
                new Timetable(time(opens), time(due), time(closes)),
                marking(null, Counting.LAST, 10));
    }

    private static LocalDateTime time(String text) {
        return text == null ? null : LocalDateTime.parse(text);
    }

    private BigDecimal marksAt(String moment, Task task) {
        TestClock.stopAt(moment);
        graded(student, task, RIGHT);
        return marks(student, task);
    }
}
