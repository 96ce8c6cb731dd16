package org.querymark.course;

import static org.querymark.course.RightsFixture.ADMINISTRATOR;
import static org.querymark.course.RightsFixture.ANYONE;
import static org.querymark.course.RightsFixture.AUTHOR;
import static org.querymark.course.RightsFixture.INSTRUCTOR;
import static org.querymark.course.RightsFixture.LOGGED_IN;
import static org.querymark.course.RightsFixture.NONE;
import static org.querymark.course.RightsFixture.STAFF;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.querymark.course.account.OwnLogins;
import org.querymark.course.lms.LinkedCourses;
import org.querymark.course.lms.PlatformRoster;
import org.querymark.course.lms.PlatformRosters;
import org.querymark.course.lms.Platforms;
import org.querymark.course.lms.SignOns;
import org.querymark.course.lti.Handshake;
import org.querymark.course.lti.LoginRequest;
import org.querymark.course.lti.Registration;
import org.querymark.course.passback.Passback;
import org.querymark.testing.lms.TestPlatform;

/** The rows of {@link RightsIT} for learning platforms and single sign-on. */
@Dependent
class PlatformRows {
    @Inject
    Campus campus;

    @Inject
    LinkedCourses linked;

    @Inject
    PlatformRosters rosters;

    @Inject
    Passback passback;

    @Inject
    OwnLogins logins;

    @Inject
    SignOns signOns;

    void addTo(RightsFixture test, long assignment) {
        try {
            campus.open(test, TestPlatform.Kind.MOODLE);
            administration(test);
            arrivals(test);
            course(test, assignment);
            TestSignOnSettings.changed = Map.of("QUERYMARK_OIDC_ISSUER", "");
            test.row("SignOns.begin", NONE, () -> signOns.begin(Campus.TOOL.site()));
            test.row("SignOns.finish", NONE, () -> signOns.finish(null, "code"));
            test.row("SignOns.link", NONE, () -> signOns.link(null, "code"));
        } finally {
            TestSignOnSettings.changed = Map.of();
            campus.close();
        }
    }

    private void administration(RightsFixture test) {
        Platforms platforms = campus.platforms;
        String site = campus.platform.issuer();
        Registration spare = Registration.typed("Spare", site, "spare", "", site, site, site, "");
        long[] id = {0};
        test.row("Platforms.list", ADMINISTRATOR, platforms::list);
        test.row(
                "Platforms.add",
                ADMINISTRATOR,
                () -> id[0] = platforms.add(spare).getId());
        test.row("Platforms.update", ADMINISTRATOR, () -> platforms.update(id[0], 0, spare, true));
        test.row("Platforms.remove", ADMINISTRATOR, () -> platforms.remove(id[0], 1));
        test.row("Platforms.invite", ADMINISTRATOR, platforms::invite);
        test.row("Platforms.register", NONE, () -> platforms.register(Campus.TOOL, "a guess", site, ""));
        test.row("Platforms.keySet", ANYONE, platforms::keySet);
        test.row("Platforms.key", ADMINISTRATOR, platforms::key);
        test.row("Platforms.rotateKey", ADMINISTRATOR, platforms::rotateKey);
    }

    /** No login stands in for a signature or a ticket. */
    private void arrivals(RightsFixture test) {
        LoginRequest request = new LoginRequest(campus.platform.issuer(), campus.platform.clientId, "", "hint", "");
        test.row("Launches.begin", ANYONE, () -> campus.launches.begin(Campus.TOOL, request, Handshake.fresh()));
        test.row("Launches.accept", NONE, () -> campus.launches.accept("a guess", Handshake.fresh()));
        test.row("Arrivals.advance", NONE, () -> campus.arrivals.advance("a guess"));
        test.row("Arrivals.openAccount", NONE, () -> campus.arrivals.openAccount("a guess"));
        test.row("Arrivals.makeCourse", NONE, () -> campus.arrivals.makeCourse("a guess", CourseFixture.BERLIN));
        test.row("Arrivals.choose", NONE, () -> campus.arrivals.choose("a guess", Campus.TOOL, List.of()));
    }

    private void course(RightsFixture test, long assignment) {
        TestPlatform.User teacher = campus.platform.enrol("Demo Teacher", "Instructor");
        TestPlatform.Link link = campus.platform.link(assignment);
        String ticket = campus.ticket(teacher, link);
        test.row("Linking.offer", LOGGED_IN, () -> campus.linking.offer(ticket));
        test.row("Linking.linkCourse", INSTRUCTOR, () -> campus.linking.linkCourse(ticket, test.course));
        campus.launch(teacher, link);

        long placement = test.prepare(
                () -> passback.ofCourse(test.course).get(0).placement().getId());
        PlatformRoster roster = test.prepare(() -> rosters.preview(test.course));
        test.row("LinkedCourses.of", STAFF, () -> linked.of(test.course));
        test.row("PlatformRosters.preview", INSTRUCTOR, () -> rosters.preview(test.course));
        test.row("PlatformRosters.enrol", INSTRUCTOR, () -> rosters.enrol(test.course, roster, true));
        test.row("Passback.ofCourse", STAFF, () -> passback.ofCourse(test.course));
        test.row("Passback.countFailed", STAFF, () -> passback.countFailed(test.course));
        test.row("Passback.of", STAFF, () -> passback.of(placement));
        test.row("Passback.sendAgain", STAFF, () -> passback.sendAgain(placement, null));
        test.row("Passback.forget", INSTRUCTOR, () -> passback.forget(placement));
        test.row("LinkedCourses.unlink", INSTRUCTOR, () -> linked.unlink(test.course));

        campus.run(test.instructor, () -> logins.unlink(logins.list().get(0).getId()));
        test.row(
                "Linking.linkAccount",
                LOGGED_IN,
                () -> campus.linking.linkAccount(campus.ticket(campus.platform.enrol("Demo", "Learner"), link)));
        long login = test.as(test.student, () -> logins.list().get(0).getId());
        test.row("OwnLogins.list", LOGGED_IN, logins::list);
        test.row("OwnLogins.unlink", AUTHOR, () -> logins.unlink(login));
    }
}
