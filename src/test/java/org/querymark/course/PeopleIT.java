package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.github.kagkarlsson.scheduler.task.Task;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.account.Accounts;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.archive.ArchivePreview;
import org.querymark.course.assignment.Mode;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Invitations;
import org.querymark.course.roster.Joining;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterChange;
import org.querymark.course.roster.RosterEntry;
import org.querymark.exchange.InputFile;

/** Marks, roles and addresses go to the people whom they belong to. */
class PeopleIT extends CourseFixture {

    @Inject
    Accounts accounts;

    @Inject
    Joining joining;

    @Inject
    Invitations invitations;

    private Enrolment enrolmentOf(Account account, long courseId) {
        return rosters.list(courseId).stream()
                .filter(each -> each.getAccount().getId() == account.getId())
                .findFirst()
                .orElseThrow();
    }

    private void changeRole(Account account, Role role) {
        Enrolment enrolment = enrolmentOf(account, course);
        rosters.update(enrolment.getId(), enrolment.getVersion(), role, LmsIdentity.NONE);
    }

    private static RosterEntry listed(String username, String name, String email) {
        return new RosterEntry(new Profile(username, name, email), Role.STUDENT, LmsIdentity.NONE);
    }

    @Test
    void anArchiveStopsAtANamesakeAndKeepsTheDisabledDisabled() {
        records.execute("UPDATE account SET disabled = true WHERE id = ?1", classmate.getId());
        InputFile archive = InputFile.of("course.zip", archives.export(course));
        records.execute("UPDATE account SET name = 'Demo Stranger' WHERE id = ?1", assistant.getId());
        records.execute("UPDATE account SET email = 'stranger@example.org' WHERE id = ?1", student.getId());
        records.execute("UPDATE account SET username = username || '-left' WHERE id = ?1", classmate.getId());

        assertRefused(Reason.INVALID, () -> archives.restore(archive, Map.of()))
                .hasMessageContainingAll(assistant.getUsername(), student.getUsername());
        long copy = archives.restore(
                        archive,
                        Map.of(
                                assistant.getUsername(),
                                ArchivePreview.Decision.SOMEONE_ELSE,
                                student.getUsername(),
                                ArchivePreview.Decision.SAME_PERSON))
                .getId();

        assertThat(rosters.list(copy))
                .extracting(Enrolment::getAccount)
                .extracting(Account::getUsername, Account::isDisabled)
                .containsExactly(
                        tuple(assistant.getUsername() + "-2", false),
                        tuple(classmate.getUsername(), true),
                        tuple(instructor.getUsername(), false),
                        tuple(student.getUsername(), false));
    }

    @Test
    void previewsGoWhenTheirAuthorBecomesAStudentAndRealAttemptsStay() {
        Task task = published(Mode.LEARNING);
        graded(student, task, WRONG);
        BigDecimal earned = marks(student, task);
        changeRole(student, Role.ASSISTANT);
        graded(student, task, RIGHT);
        graded(assistant, task, RIGHT);

        changeRole(student, Role.STUDENT);
        rosters.remove(enrolmentOf(assistant, course).getId(), 0);
        rosters.enrol(course, List.of(entry(assistant, Role.STUDENT)));

        assertThat(marks(student, task)).isEqualByComparingTo(earned);
        assertThat(marks(assistant, task)).isNull();
        assertThat(submit(assistant, task, WRONG).attempt()).isEqualTo(1);
    }

    @Test
    void onlyAnInstructorLetsARemovedStudentBackIn() {
        String code = courses.renewJoinCode(course).getJoinCode();
        rosters.remove(enrolmentOf(student, course).getId(), 0);

        assertRefused(Reason.FORBIDDEN, () -> as(student, () -> joining.join(code)))
                .hasMessageContaining("removed");
        rosters.enrol(course, List.of(entry(student, Role.STUDENT)));
        assertThat(as(student, () -> joining.join(code)).role()).isEqualTo(Role.STUDENT);
    }

    @Test
    void noTwoInACourseGetOneAddress() {
        String code = courses.renewJoinCode(course).getJoinCode();
        rosters.enrol(course, List.of(listed(student.getUsername(), student.getName(), "one@example.org")));
        Profile second = new Profile(profile("second").username(), "Test second", "ONE@example.org");
        Account administrator = account("administrator", Privilege.ADMINISTRATOR);

        assertRefused(
                        Reason.INVALID,
                        () -> rosters.enrol(course, List.of(listed(second.username(), second.name(), second.email()))))
                .hasMessageContaining("Test student");
        assertRefused(Reason.INVALID, () -> joining.register(code, second, "a long password", "home"))
                .hasMessageContaining("address");
        assertRefused(
                        Reason.INVALID,
                        () -> as(
                                administrator,
                                () -> accounts.update(
                                        classmate.getId(),
                                        0,
                                        new Profile(classmate.getUsername(), "Test classmate", "one@example.org"),
                                        Privilege.MEMBER,
                                        false)))
                .hasMessageContaining("Test student");
        assertThat(directory.byUsername(second.username())).isEmpty();
    }

    @Test
    void aClassListDoesWhatItsPreviewSaysAndNamesWhomItCannotChangeOrInvite() {
        Account outsider = account("outsider", Privilege.TEACHER);
        as(
                outsider,
                () -> rosters.enrol(
                        courses.create("Elsewhere", BERLIN).getId(), List.of(entry(classmate, Role.STUDENT))));
        List<RosterEntry> list = List.of(
                listed(student.getUsername(), "Demo Renamed", "a@example.org"),
                listed(classmate.getUsername(), "Demo Other", "b@example.org"));

        List<RosterChange> preview = rosters.preview(course, list);
        rosters.enrol(course, list);

        assertThat(preview)
                .extracting(RosterChange::kind, change -> change.profile().name())
                .containsExactly(
                        tuple(RosterChange.Kind.UPDATED, "Demo Renamed"),
                        tuple(RosterChange.Kind.UNCHANGED, "Test classmate"));
        assertThat(preview)
                .extracting(RosterChange::profile)
                .containsExactly(
                        enrolmentOf(student, course).getAccount().getProfile(),
                        enrolmentOf(classmate, course).getAccount().getProfile());
        assertThat(invitations.leftOut(course))
                .extracting(Profile::name)
                .containsExactly("Test classmate", "Test instructor");
    }
}
