package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.querymark.course.account.Account;
import org.querymark.course.account.OwnLogins;
import org.querymark.course.assignment.ExtensionGrant;
import org.querymark.course.assignment.Mode;
import org.querymark.course.passback.Passback;
import org.querymark.course.passback.Standing;
import org.querymark.course.passback.Standing.State;
import org.querymark.course.submission.Contest;
import org.querymark.grading.Question;
import org.querymark.testing.lms.TestPlatform.Kind;
import org.querymark.testing.lms.TestPlatform.Link;
import org.querymark.testing.lms.TestPlatform.User;
import org.querymark.testing.lms.TestSite.Reply;

/** Marks on their way to a platform's gradebook. */
class PassbackIT extends CourseFixture {
    @Inject
    Campus campus;

    @Inject
    Passback passback;

    @Inject
    OwnLogins logins;

    private Task task;
    private Link link;
    private User there;

    private void place(Kind kind, Mode mode) {
        campus.open(this, kind);
        campus.linkCourse();
        task = published(mode);
        link = campus.platform.link(task.assignment());
        there = campus.admit(student, link);
    }

    @AfterEach
    void closeCampus() {
        if (records != null) {
            campus.close();
        }
    }

    private Passback.Report report() {
        return passback.ofCourse(course).get(0);
    }

    private Standing standing(Account account) {
        return report().students().stream()
                .filter(each -> each.studentId() == account.getId())
                .findFirst()
                .orElseThrow();
    }

    private void awaitGrade(User user, String grade) {
        await("the grade " + grade, () -> link.grades().grade(user).equals(grade));
    }

    @Test
    void anExamsMarksLeaveOnReleaseAndFollowEveryChange() {
        place(Kind.MOODLE, Mode.GRADED);
        User extended = campus.admit(classmate, link);
        extensions.grant(
                task.assignment(),
                classmate.getId(),
                new ExtensionGrant(null, LocalDateTime.now(BERLIN).plusDays(1), 0, ""));
        long submission = graded(student, task, RIGHT);
        graded(classmate, task, RIGHT);
        assertThat(passback.sendAgain(report().placement().getId(), null)).isZero();
        assertThat(standing(student).state()).isEqualTo(State.WITHHELD);

        studentWork.override(submission, null, BigDecimal.ZERO, "Copied");
        release(task);
        awaitGrade(there, "0/10");
        as(student, () -> feedbacks.contest(submission, "It is my own."));
        Contest contest = contests.inbox(course).get(0);
        contests.answer(contest.getId(), contest.getVersion(), BigDecimal.ZERO, new BigDecimal("7.5"), "So it is.");
        awaitGrade(there, "7.5/10");
        assertThat(link.grades().history(there)).containsExactly("0/10", "7.5/10");
        assertThat(link.grades().history(extended)).isEmpty();

        TestClock.advance(Duration.ofDays(2));
        awaitGrade(extended, "10/10");
        assertThat(link.grades().refusedForTheirTime()).isZero();
    }

    @Test
    void aRunningTotalOutlivesAnOutageANewKeyAndARegrade() {
        place(Kind.CANVAS, Mode.LEARNING);
        campus.platform.outage = new Reply(503, Map.of("Retry-After", "600"), "Back soon");
        graded(student, task, RIGHT);
        graded(classmate, task, RIGHT);
        await("the failure", () -> standing(student).state() == State.FAILED);
        assertThat(standing(student).sent().getProblem()).contains("503 (Back soon)");
        assertThat(standing(student).sent().getDueAt()).isInTheFuture();
        assertThat(standing(classmate).state()).isEqualTo(State.UNKNOWN);

        campus.run(campus.administrator, campus.platforms::rotateKey);
        campus.platform.outage = null;
        questions.update(task.question(), 0, new Question("1", "", BigDecimal.valueOf(4), List.of(RIGHT)));
        awaitRegrades(task);
        awaitGrade(there, "4/4");
        awaitGrade(campus.admit(classmate, link), "4/4");
        assertThat(link.grades().attemptsUsed()).isZero();
    }

    @Test
    void aRetrySendsNothingOnceTheReleaseIsTakenBack() {
        place(Kind.CANVAS, Mode.GRADED);
        link.grades().publish(false);
        graded(student, task, RIGHT);
        release(task);
        await("the failure", () -> standing(student).state() == State.FAILED);
        assertThat(standing(student).sent().getProblem()).contains("422", "unpublished");

        publishing.publish(task.assignment(), version(task));
        await("the job to be dropped", () -> standing(student).sent().getDueAt() == null);
        assertThat(standing(student).state()).isEqualTo(State.WITHHELD);
        assertThat(passback.countFailed(course)).isZero();
    }

    @Test
    void aSentMarkIsNeitherErasedByAPendingOneNorPassedOn() {
        place(Kind.MOODLE, Mode.LEARNING);
        graded(student, task, RIGHT);
        awaitGrade(there, "10/10");
        records.execute("UPDATE work SET marks = NULL, pending = true WHERE question_id = ?1", task.question());
        assertThat(standing(student).state()).isEqualTo(State.PENDING);
        assertThat(passback.sendAgain(report().placement().getId(), student.getId()))
                .isZero();
        assertRefused(
                RefusedException.Reason.INVALID,
                () -> campus.run(
                        student, () -> logins.unlink(logins.list().get(0).getId())));
    }
}
