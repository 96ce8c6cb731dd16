package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.querymark.course.RefusedException.Reason;
import org.querymark.course.account.Account;
import org.querymark.course.account.AccountLinks;
import org.querymark.course.account.Accounts;
import org.querymark.course.account.Logins;
import org.querymark.course.account.OwnAccount;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Setup;
import org.querymark.course.demo.DemoLogin;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Invitations;
import org.querymark.course.roster.Joining;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterChange;
import org.querymark.course.roster.RosterEntry;

class AccountsIT extends CourseFixture {
    private static final String PASSWORD = "a long password";

    /** Fails like any wrong password, but without the wait for its hash. */
    private static final String OVERLONG = "x".repeat(1_001);

    @Inject
    Setup setup;

    @Inject
    Logins logins;

    @Inject
    AccountLinks links;

    @Inject
    OwnAccount own;

    @Inject
    Accounts accounts;

    @Inject
    Joining joining;

    @Inject
    Invitations invitations;

    @Test
    void aLinkWorksOnceAndFailedLoginsAreThrottled() {
        String token = invitations.invite(enrolmentOf(student).getId()).token();
        assertRefused(Reason.INVALID, () -> links.choosePassword(token, "short"));
        links.choosePassword(token, PASSWORD);
        assertRefused(Reason.FORBIDDEN, () -> links.choosePassword(token, "another long password"));

        for (int i = 0; i < 10; i++) {
            assertRefused(Reason.NOT_LOGGED_IN, () -> logins.logIn(student.getUsername(), OVERLONG, "library"));
        }
        assertRefused(Reason.TOO_MANY, () -> logins.logIn(student.getUsername(), PASSWORD, "library"));
        assertThat(logins.logIn(student.getUsername().toUpperCase(Locale.ROOT), PASSWORD, "home")
                        .getId())
                .isEqualTo(student.getId());
        TestClock.advance(Duration.ofMinutes(11));
        assertThat(logins.logIn(student.getUsername(), PASSWORD, "library").getId())
                .isEqualTo(student.getId());
    }

    @Test
    void aLinkExpiresOrIsReplaced() {
        String first = invitations.invite(enrolmentOf(student).getId()).token();
        String second = invitations.invite(enrolmentOf(student).getId()).token();

        assertThat(links.owner(first)).isEmpty();
        assertThat(links.owner(second)).isPresent();
        TestClock.advance(Duration.ofDays(15));
        assertThat(links.owner(second)).isEmpty();
    }

    @Test
    void anInstructorGetsNoLinkToAnAccountThatOpensMoreThanTheirOwnCourses() {
        String held = invitations.invite(enrolmentOf(student).getId()).token();
        Account outsider = account("outsider", Privilege.TEACHER);
        long elsewhere = as(outsider, () -> courses.create("Elsewhere", BERLIN).getId());

        as(
                outsider,
                () -> rosters.enrol(
                        elsewhere, List.of(entry(student, Role.ASSISTANT), entry(instructor, Role.STUDENT))));

        assertThat(as(outsider, () -> invitations.inviteAll(elsewhere))).isEmpty();
        assertThat(links.owner(held)).isEmpty();
        assertThat(invitations.inviteAll(course))
                .extracting(each -> each.profile().name())
                .containsExactly("Test assistant", "Test classmate");
    }

    @Test
    void aTokenWorksUntilItIsRevokedOrItsAccountDisabled() {
        String revoked = own.createToken("first");
        String kept = own.createToken("second");
        own.revokeToken(own.tokens().get(0).getId());

        assertRefused(Reason.NOT_LOGGED_IN, () -> logins.byToken(revoked));
        assertThat(logins.byToken(kept).getId()).isEqualTo(instructor.getId());
        assertThat(own.tokens().get(0).getLastUsedAt()).isNotNull();

        Account administrator = account("administrator", Privilege.ADMINISTRATOR);
        as(
                administrator,
                () -> accounts.update(
                        instructor.getId(), 0, entry(instructor, Role.STUDENT).profile(), Privilege.TEACHER, true));
        assertRefused(Reason.NOT_LOGGED_IN, () -> logins.byToken(kept));
    }

    @Test
    void aJoinCodeEnrolsStudentsUntilItIsClosed() {
        String code = courses.renewJoinCode(course).getJoinCode();
        Account newcomer = account("newcomer", Privilege.MEMBER);

        assertThat(as(newcomer, () -> joining.join(code.toLowerCase(Locale.ROOT).replace('-', ' ')))
                        .role())
                .isEqualTo(Role.STUDENT);
        assertThat(joining.join(code).role()).isEqualTo(Role.INSTRUCTOR);
        assertRefused(
                        Reason.INVALID,
                        () -> joining.register(
                                code, entry(student, Role.STUDENT).profile(), PASSWORD, "home"))
                .hasMessageContaining("is taken");
        courses.closeToJoining(course);
        assertRefused(Reason.INVALID, () -> joining.join(code));
    }

    @Test
    void signingUpIsLimitedForEachCodeAndAddressButLoggingInGoesOn() {
        String code = courses.renewJoinCode(course).getJoinCode();
        records.execute("INSERT INTO sign_up SELECT ?1, 'hall', now() FROM generate_series(2, 2000)", code);

        assertRefused(Reason.INVALID, () -> signUpBadly(code, "hall")).hasMessageContaining("password");
        assertRefused(Reason.TOO_MANY, () -> signUpBadly(code.toLowerCase(Locale.ROOT), "hall"));
        assertRefused(Reason.INVALID, () -> signUpBadly(code, "home")).hasMessageContaining("password");
        assertRefused(Reason.NOT_LOGGED_IN, () -> logins.logIn(student.getUsername(), OVERLONG, "hall"));

        TestClock.advance(Duration.ofHours(25));
        assertRefused(Reason.INVALID, () -> signUpBadly(code, "hall")).hasMessageContaining("password");
    }

    private void signUpBadly(String code, String address) {
        joining.register(code, profile("newcomer"), "short", address);
    }

    @Test
    void withoutTheDemoItsPasswordOpensNothingAndTheServerCanBeSetUp() {
        Account admin = directory.byUsername("admin").orElseThrow();
        String token = as(admin, () -> own.createToken("script"));
        try {
            TestDemoMode.off = true;
            assertRefused(
                            Reason.NOT_LOGGED_IN,
                            () -> logins.logIn("admin", DemoLogin.ALL.get(0).password(), "home"))
                    .hasMessageContaining("without --demo");
            assertRefused(Reason.NOT_LOGGED_IN, () -> logins.byToken(token));

            records.execute(
                    "UPDATE account SET privilege = 'MEMBER' WHERE privilege = 'ADMINISTRATOR' AND id <> ?1",
                    admin.getId());
            assertThat(setup.isNeeded()).isTrue();
        } finally {
            TestDemoMode.off = false;
        }
        assertThat(setup.isNeeded()).isFalse();
        assertThat(logins.byToken(token).getId()).isEqualTo(admin.getId());
    }

    @Test
    void aRosterChangesNoRoleAndACourseKeepsAnInstructor() {
        RosterEntry listed = new RosterEntry(
                entry(instructor, Role.STUDENT).profile(), Role.STUDENT, new LmsIdentity("007", "", "", ""));

        assertThat(rosters.enrol(course, List.of(listed, entry(student, Role.STUDENT))))
                .extracting(RosterChange::kind)
                .containsExactly(RosterChange.Kind.UPDATED, RosterChange.Kind.UNCHANGED);

        Enrolment own = enrolmentOf(instructor);
        assertThat(own.getRole()).isEqualTo(Role.INSTRUCTOR);
        assertThat(own.getIdentity().idNumber()).isEqualTo("007");
        assertRefused(Reason.INVALID, () -> rosters.remove(own.getId(), own.getVersion()))
                .hasMessageContaining("needs an instructor");
        assertRefused(Reason.INVALID, () -> rosters.enrol(course, List.of(listed, listed)))
                .hasMessageContaining("twice");
    }

    private Enrolment enrolmentOf(Account account) {
        return rosters.list(course).stream()
                .filter(each -> each.getAccount().getId() == account.getId())
                .findFirst()
                .orElseThrow();
    }
}
