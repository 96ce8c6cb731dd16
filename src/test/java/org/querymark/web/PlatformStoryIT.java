package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.querymark.course.demo.DemoLogin;
import org.querymark.course.lti.Registration;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;
import org.querymark.testing.TestServer;
import org.querymark.testing.lms.TestPlatform;
import org.querymark.testing.lms.TestPlatform.Kind;
import org.querymark.testing.lms.TestPlatform.Link;
import org.querymark.testing.lms.TestPlatform.User;
import org.querymark.testing.lms.TestSite.Reply;

/** From registering a platform to a mark in its gradebook, in its frames, with third-party cookies blocked. */
class PlatformStoryIT extends BrowserTest {
    private TestPlatform platform;
    private String name;

    @AfterEach
    void leave() {
        if (platform != null) {
            browser.driver().switchTo().defaultContent();
            platform.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMarkReachesTheGradebook(Kind kind) throws Exception {
        platform = new TestPlatform(kind);
        name = platform.registration().name();
        User teacher = platform.enrol("Demo Teacher", "Instructor");
        User student = platform.enrol("Demo <i>Student", "Learner");
        platform.enrol("Demo Latecomer", "Learner");
        browser.logIn("admin").press("Platforms");
        if (kind == Kind.MOODLE) {
            registerByLink();
        } else {
            registerByHand(teacher);
        }
        try (OwnCourse course = new OwnCourse("due_at = '2999-05-31 23:59Z'")) {
            linkCourse(teacher);
            Link link = placeAssignment(teacher);
            if (kind == Kind.MOODLE) {
                platform.outage = Reply.json(503, Map.of("error", "Down for repairs"));
                inFrame(platform.opening(student, link))
                        .press("Make me a new account")
                        .see("You are Demo <i>Student");
                pressForWindow("Open in Querymark");
            } else {
                openWithoutCookieInFrame(student, link).press("Make me a new account");
            }
            browser.press("1\n")
                    .fill("Your query", OwnCourse.RIGHT)
                    .press("Submit")
                    .see("4 of 4 marks");

            browser.open(platform.opening(teacher, link)).see("Extensions");
            if (kind == Kind.MOODLE) {
                sendAfterOutage(course);
            }
            browser.await("the mark", () -> link.grades().grade(student).equals("4/4"));
            browser.open("/teach/platform?course=" + course.id)
                    .press("Fetch the roster")
                    .see("Demo Latecomer")
                    .shoot("lms-roster");
            browser.press("Enrol them").see("Enrolled: 1.");
            assertThat(browser.open("/dashboard").texts(".entries .name")).containsExactly("Mishaps");
        }
    }

    private void sendAfterOutage(OwnCourse course) {
        browser.open("/teach/platform?course=" + course.id)
                .press("Fetch the roster")
                .see("The roster could not be fetched");
        browser.press("Quiz").see("503 (Down for repairs)").shoot("lms-scores");
        platform.outage = null;
        browser.press("Send all again").press("Yes");
    }

    private void registerByLink() {
        String link = browser.press("Make a registration link")
                .shoot("lms-platforms")
                .texts("#invitation code")
                .get(0);
        inFrame(platform.registering(link)).see("Querymark is registered").press("Finish");
        browser.await(
                "the platform to be told", () -> browser.driver().getTitle().equals("org.imsglobal.lti.close"));
    }

    /** Canvas names its deployment only once the tool has been added to an account. */
    private void registerByHand(User teacher) {
        List<String> toPaste = browser.texts(".copy code");
        platform.knowTool(URI.create(toPaste.get(1)), toPaste.get(0), URI.create(toPaste.get(2)));
        Registration details = platform.registration();
        browser.press("Enter its details")
                .fill("Name", name)
                .fill("Issuer", details.issuer())
                .fill("Client ID", details.clientId())
                .fill("Authentication request URL", details.loginEndpoint().toString())
                .fill("Access token URL", details.tokenEndpoint().toString())
                .fill("Public keyset URL", details.keySet().toString())
                .shoot("lms-by-hand")
                .press("Save")
                .see("The platform is saved");
        inFrame(platform.opening(teacher, null)).see("is not registered").shoot("lms-refused");
        browser.open("/admin/platforms")
                .pressIn("tr", details.clientId(), "Accept it")
                .see("taken from now on");
    }

    private void linkCourse(User teacher) {
        browser.open("/static/icon.svg").forgetLogin();
        inFrame(platform.opening(teacher, null)).see("Set up Data <b>& more").shoot("lms-course");
        pressForWindow("Log in and link");
        browser.fill("Username", "instructor")
                .fill("Password", DemoLogin.ALL.get(0).password())
                .press("Log in");
        browser.see("Go on only if both are you").shoot("lms-link");
        browser.press("Link Mishaps").see("go back to " + name);
    }

    private Link placeAssignment(User teacher) {
        inFrame(platform.opening(teacher, null)).see("4 marks").field("Quiz").click();
        browser.shoot("lms-choose").press("Add to " + name).see("Links added: 1");
        JsonNode item = platform.links.get(0).item();
        assertThat(item.at("/lineItem/scoreMaximum").asDouble()).isEqualTo(4);
        assertThat(item.at("/submission/endDateTime").asText()).startsWith("2999-05-31T23:59");
        return platform.links.get(0);
    }

    /** The frame is shown the request that a browser makes when it has dropped the cookie. */
    private Browser openWithoutCookieInFrame(User student, Link link) {
        String hint = platform.opening(student, link).replaceFirst(".*=", "");
        inFrame(TestServer.address() + "/lti/login?state=dropped&iss=" + platform.issuer() + "&client_id="
                        + platform.clientId + "&login_hint=" + student.id() + "&lti_message_hint=" + hint)
                .see("Your browser allows none inside this page")
                .shoot("lms-window");
        pressForWindow("Open in a new window");
        return browser;
    }

    private Browser inFrame(String address) {
        browser.open(platform.framing(address)).driver().switchTo().frame(0);
        return browser;
    }

    /** Goes on in the window that opens, and closes the platform's. */
    private void pressForWindow(String words) {
        String old = browser.driver().getWindowHandle();
        browser.press(words);
        String opened = browser.await(
                "a new window",
                () -> browser.driver().getWindowHandles().stream()
                        .filter(handle -> !handle.equals(old))
                        .findFirst()
                        .orElse(null));
        browser.driver().close();
        browser.driver().switchTo().window(opened);
    }
}
