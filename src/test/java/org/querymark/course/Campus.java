package org.querymark.course;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import java.net.URI;
import org.querymark.course.account.Account;
import org.querymark.course.account.Privilege;
import org.querymark.course.lms.Arrivals;
import org.querymark.course.lms.Launches;
import org.querymark.course.lms.Linking;
import org.querymark.course.lms.Platforms;
import org.querymark.course.lms.Step;
import org.querymark.course.lti.Handshake;
import org.querymark.course.lti.Tool;
import org.querymark.testing.lms.TestPlatform;
import org.querymark.testing.lms.TestPlatform.Link;
import org.querymark.testing.lms.TestPlatform.User;

/** A registered platform for a test that runs inside the server, where launches need no browser. */
@Dependent
class Campus implements AutoCloseable {
    static final Tool TOOL = new Tool(URI.create("https://sql.example.org/"));

    @Inject
    Platforms platforms;

    @Inject
    Launches launches;

    @Inject
    Arrivals arrivals;

    @Inject
    Linking linking;

    TestPlatform platform;
    long platformId;
    Account administrator;
    private CourseFixture test;

    void open(CourseFixture test, TestPlatform.Kind kind) {
        this.test = test;
        platform = new TestPlatform(kind);
        platform.knowTool(TOOL.login(), TOOL.launch().toString(), platforms::keySet);
        administrator = test.account("administrator", Privilege.ADMINISTRATOR);
        platformId = test.as(administrator, () -> platforms.add(platform.registration()))
                .getId();
    }

    /** Links the test's course and its instructor. */
    User linkCourse() {
        User teacher = platform.enrol("Demo Teacher", "Instructor");
        run(test.instructor, () -> linking.linkCourse(ticket(teacher, null), test.course));
        return teacher;
    }

    /** Links a student of the test's course, who then opens the link. */
    User admit(Account account, Link link) {
        User user = platform.enrol(account.getName(), "Learner");
        run(account, () -> linking.linkAccount(ticket(user, link)));
        launch(user, link);
        return user;
    }

    String ticket(User user, Link link) {
        Handshake handshake = Handshake.fresh();
        return launches.accept(platform.idToken(user, link, handshake.nonce(), claims -> {}), handshake);
    }

    Step launch(User user, Link link) {
        return test.as(null, () -> arrivals.advance(ticket(user, link)).step());
    }

    Account enter(User user, Link link) {
        return ((Step.Enter) launch(user, link)).account();
    }

    void run(Account account, Runnable work) {
        test.as(account, () -> {
            work.run();
            return account;
        });
    }

    /** Nothing may be sent to its port any more. */
    @Override
    public void close() {
        if (platform != null) {
            test.records.execute("UPDATE platform SET disabled = true WHERE id = ?1", platformId);
            platform.close();
        }
    }
}
