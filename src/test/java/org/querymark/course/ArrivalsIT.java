package org.querymark.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.course.RefusedException.Reason.FORBIDDEN;
import static org.querymark.course.RefusedException.Reason.INVALID;
import static org.querymark.course.RefusedException.Reason.NOT_FOUND;
import static org.querymark.course.RefusedException.Reason.NOT_LOGGED_IN;
import static org.querymark.course.RefusedException.Reason.UNAVAILABLE;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.querymark.course.account.Account;
import org.querymark.course.account.AccountLinks;
import org.querymark.course.account.Logins;
import org.querymark.course.account.OwnAccount;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.assignment.AssignmentSettings;
import org.querymark.course.assignment.Mode;
import org.querymark.course.lms.PlatformRoster;
import org.querymark.course.lms.PlatformRoster.Change;
import org.querymark.course.lms.PlatformRosters;
import org.querymark.course.lms.Step;
import org.querymark.course.roster.Enrolment;
import org.querymark.course.roster.Invitations;
import org.querymark.course.roster.Joining;
import org.querymark.course.roster.LmsIdentity;
import org.querymark.course.roster.Membership;
import org.querymark.course.roster.Role;
import org.querymark.course.roster.RosterEntry;
import org.querymark.testing.lms.TestPlatform;
import org.querymark.testing.lms.TestPlatform.Link;
import org.querymark.testing.lms.TestPlatform.User;
import org.querymark.testing.lms.TestSite;

/** What a platform can and cannot do to accounts and courses. */
class ArrivalsIT extends CourseFixture {
    @Inject
    Campus campus;

    @Inject
    Campus otherCampus;

    @Inject
    PlatformRosters platformRosters;

    @Inject
    Invitations invitations;

    @Inject
    AccountLinks passwordLinks;

    @Inject
    OwnAccount own;

    @Inject
    Logins logins;

    @Inject
    Joining joining;

    private TestPlatform platform;
    private Link toTheCourse;

    @BeforeEach
    void openCampus() {
        if (records != null) {
            campus.open(this, TestPlatform.Kind.CANVAS);
            platform = campus.platform;
            toTheCourse = platform.linkToCourse();
        }
    }

    @AfterEach
    void closeCampus() {
        if (records != null) {
            TestSignOnSettings.changed = Map.of();
            campus.close();
            otherCampus.close();
        }
    }

    private Enrolment enrolmentOf(Account account) {
        return prepare(() -> rosters.list(course)).stream()
                .filter(each -> each.getAccount().getId() == account.getId())
                .findFirst()
                .orElseThrow();
    }

    private Account listed(User user) {
        Profile profile = new Profile("listed-" + user.id(), user.name(), user.email());
        prepare(() -> rosters.enrol(course, List.of(new RosterEntry(profile, Role.STUDENT, LmsIdentity.NONE))));
        return directory.byUsername(profile.username()).orElseThrow();
    }

    @Test
    void onlyAnInstructorMakesTheCourseAndGainsNoPrivilege() {
        User learner = platform.enrol("Demo Learner", "Learner");
        assertThat(campus.launch(learner, toTheCourse)).isInstanceOf(Step.Wait.class);
        assertRefused(FORBIDDEN, () -> campus.arrivals.makeCourse(campus.ticket(learner, toTheCourse), BERLIN));
        assertRefused(FORBIDDEN, () -> campus.linking.linkCourse(campus.ticket(learner, toTheCourse), course));

        User teacher = platform.enrol(
                "Demo Teacher", "Instructor", "http://purl.imsglobal.org/vocab/lis/v2/system/person#Administrator");
        String ticket = campus.ticket(teacher, toTheCourse);
        campus.arrivals.makeCourse(ticket, BERLIN);
        campus.arrivals.makeCourse(ticket, BERLIN);
        Account account = campus.enter(teacher, toTheCourse);
        assertThat(account.getPrivilege()).isEqualTo(Privilege.MEMBER);
        assertThat(as(account, courses::mine)).extracting(Membership::role).containsExactly(Role.INSTRUCTOR);
        assertRefused(FORBIDDEN, () -> campus.launch(learner, null));
    }

    @Test
    void aLoginFromAPlatformReachesOnlyItsCourses() {
        campus.linkCourse();
        long elsewhere = courses.create("Not linked", BERLIN).getId();
        records.execute("UPDATE account SET privilege = 'ADMINISTRATOR' WHERE id = ?1", instructor.getId());
        Account inBoth = account("both", Privilege.MEMBER);
        List.of(course, elsewhere).forEach(id -> rosters.enrol(id, List.of(entry(inBoth, Role.ASSISTANT))));
        long invitable = enrolmentOf(inBoth).getId();

        caller.become(instructor.getId(), campus.platformId);
        assertThat(courses.mine()).extracting(Membership::courseId).containsExactly(course);
        assertRefused(NOT_FOUND, () -> courses.get(elsewhere));
        assertRefused(INVALID, () -> invitations.invite(invitable));
        assertRefused(FORBIDDEN, () -> courses.create("Another", BERLIN));
        assertRefused(FORBIDDEN, () -> own.createToken("lasting"));
        assertRefused(FORBIDDEN, campus.platforms::list);

        records.execute("UPDATE platform SET disabled = true WHERE id = ?1", campus.platformId);
        assertRefused(NOT_LOGGED_IN, courses::mine);
    }

    @Test
    void aLinkLeadsToNoDraftAndIntoNoOtherCourse() {
        Link link = platform.link(
                draft(AssignmentSettings.of("Secret", Mode.GRADED)).assignment());
        campus.linkCourse();
        assertThat(campus.launch(platform.enrol("Demo Learner", "Learner"), link))
                .isInstanceOf(Step.Wait.class);

        // Another school's Canvas, with the same issuer, deployment and course id.
        otherCampus.open(this, TestPlatform.Kind.CANVAS);
        User stranger = otherCampus.platform.enrol(platform.members.get(0));
        otherCampus.arrivals.openAccount(otherCampus.ticket(stranger, link));
        otherCampus.arrivals.makeCourse(otherCampus.ticket(stranger, link), BERLIN);
        Step.Enter entry = (Step.Enter) otherCampus.launch(stranger, link);
        assertThat(entry.warning()).contains("no assignment of this course");
        assertThat(entry.account().getId()).isNotEqualTo(instructor.getId());
        assertRefused(NOT_FOUND, () -> as(entry.account(), () -> courses.membership(course)));
    }

    @Test
    void anAddressTakesOverNoAccount() {
        campus.linkCourse();
        User first = platform.enrol("Demo First", "Learner");
        Account used = campus.enter(first, toTheCourse);
        User waiting = platform.enrol("Demo Waiting", "Learner");
        Account unused = listed(waiting);
        assertThat(campus.launch(waiting, toTheCourse)).isEqualTo(new Step.AskForAccount(Step.Clue.CLASS_LIST));
        campus.arrivals.openAccount(campus.ticket(waiting, toTheCourse));
        assertThat(campus.enter(waiting, toTheCourse).getId()).isNotEqualTo(unused.getId());

        User namesake =
                platform.enrol(new User(UUID.randomUUID().toString(), first.name(), first.email(), first.roles()));
        Account other = campus.enter(namesake, toTheCourse);
        assertThat(other.getId()).isNotEqualTo(used.getId());
        assertThat(other.getProfile().addresses()).isEmpty();
    }

    @Test
    void noInvitationOpensAnAccountThatAPlatformLeadsTo() {
        campus.linkCourse();
        String earlier = invitations.invite(enrolmentOf(student).getId()).token();
        campus.admit(student, toTheCourse);
        assertThat(passwordLinks.owner(earlier)).isEmpty();
        assertRefused(INVALID, () -> invitations.invite(enrolmentOf(student).getId()));
    }

    @Test
    void aChangeOfRoleThereIsFollowedAndOneHereLasts() {
        User teacher = campus.linkCourse();
        User user = platform.enrol("Demo Tutor", "Learner");
        Account account = campus.enter(user, toTheCourse);
        campus.launch(user.as("Instructor"), toTheCourse);
        Enrolment promoted = enrolmentOf(account);
        assertThat(promoted.getRole()).isEqualTo(Role.INSTRUCTOR);

        rosters.update(promoted.getId(), promoted.getVersion(), Role.ASSISTANT, LmsIdentity.NONE);
        campus.launch(user.as("Instructor"), toTheCourse);
        campus.launch(teacher, toTheCourse);
        campus.launch(teacher.as("Learner"), toTheCourse);
        assertThat(enrolmentOf(account).getRole()).isEqualTo(Role.ASSISTANT);
        assertThat(enrolmentOf(instructor).getRole()).as("the only instructor").isEqualTo(Role.INSTRUCTOR);

        rosters.remove(promoted.getId(), enrolmentOf(account).getVersion());
        assertRefused(FORBIDDEN, () -> campus.launch(user, toTheCourse)).hasMessageContaining("removed");
    }

    @Test
    void theRosterDoesWhatItsPreviewSays() {
        campus.linkCourse();
        User matching = platform.enrol("Matching", "Learner");
        Account waiting = listed(matching);
        Enrolment removed = enrolmentOf(campus.enter(platform.enrol("Back", "Learner"), toTheCourse));
        rosters.remove(removed.getId(), removed.getVersion());
        platform.enrol("Assistant", "Instructor", "Instructor#TeachingAssistant");
        platform.enrol("Observer", "Mentor");

        platform.outage = TestSite.Reply.json(503, Map.of());
        assertRefused(UNAVAILABLE, () -> platformRosters.preview(course)).hasMessageContaining("503");
        platform.outage = null;
        PlatformRoster preview = platformRosters.preview(course);
        assertThat(preview.lines().stream()
                        .collect(Collectors.toMap(line -> line.member().person().name(), PlatformRoster.Line::change)))
                .isEqualTo(Map.of(
                        "Demo Teacher",
                        Change.UNCHANGED,
                        "Matching",
                        Change.MATCH,
                        "Back",
                        Change.BACK,
                        "Assistant",
                        Change.NEW,
                        "Observer",
                        Change.NO_ROLE));
        assertThat(preview.absent()).containsExactly("Test assistant", "Test classmate", "Test student");
        assertThat(rosters.list(course)).hasSize(5);

        platformRosters.enrol(course, preview, false);
        assertThat(campus.launch(matching, toTheCourse)).isInstanceOf(Step.AskForAccount.class);
        platformRosters.enrol(course, preview, true);
        assertThat(campus.enter(matching, toTheCourse).getId()).isEqualTo(waiting.getId());
        assertThat(rosters.list(course))
                .hasSize(7)
                .filteredOn(each -> each.getRole() == Role.ASSISTANT)
                .hasSize(2);
    }

    @Test
    void singleSignOnCanTakeThePlaceOfPasswords() {
        String link = invitations.invite(enrolmentOf(student).getId()).token();
        String code = courses.renewJoinCode(course).getJoinCode();
        TestSignOnSettings.changed = Map.of("QUERYMARK_OIDC_ONLY", "true");
        assertRefused(FORBIDDEN, () -> logins.logIn("student", "a long password", "here"))
                .hasMessageContaining("Demo University");
        assertRefused(FORBIDDEN, () -> passwordLinks.choosePassword(link, "a long password"));
        assertRefused(FORBIDDEN, () -> joining.register(code, profile("new"), "a long password", "here"));
    }
}
