package org.querymark.web.lms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.querymark.course.Json;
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
    private static final String BUNDLE = """
            title: Shopping
            schema:
              sql: CREATE TABLE item (id int PRIMARY KEY, name text NOT NULL);
            settings: {mode: learning, dueAt: 2999-05-31 23:59}
            questions:
              - {id: 1, text: Name the items., marks: 8, answers: [SELECT name FROM item]}
            """;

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
        makeCourse(teacher);
        Link link = placeAssignment(teacher, kind);

        platform.outage = Reply.json(503, Map.of("error", "Down for repairs"));
        if (kind == Kind.MOODLE) {
            inFrame(platform.opening(student, link))
                    .see("You are Demo <i>Student")
                    .shoot("lms-enter");
            pressForWindow("Open in Querymark");
        } else {
            openWithoutCookieInFrame(student, link);
        }
        browser.see("Name the items")
                .press("1\n")
                .fill("Your query", "SELECT name FROM item")
                .press("Submit")
                .see("8 of 8 marks");

        browser.open(platform.opening(teacher, link))
                .see("Extensions")
                .press("Data <b>& more")
                .press("Platform");
        String course = browser.address();
        browser.press("Fetch the roster").see("The roster could not be fetched");
        browser.press("Shopping").see("503 (Down for repairs)").shoot("lms-scores");
        platform.outage = null;
        browser.press("Send all again").press("Yes");
        browser.await("the mark", () -> browser.texts("#scores .badge").contains("Sent"));
        assertThat(link.grades().grade(student)).isEqualTo("8/8");

        browser.open(course).press("Fetch the roster").see("Demo Latecomer").shoot("lms-roster");
        browser.press("Enrol them").see("Enrolled: 1.");
        assertThat(browser.open("/dashboard").texts(".entries .name")).containsExactly("Data <b>& more");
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

    private void makeCourse(User teacher) {
        browser.open("/static/icon.svg").forgetLogin();
        inFrame(platform.opening(teacher, null)).see("Set up Data <b>& more").shoot("lms-course");
        pressForWindow("Log in and link");
        browser.fill("Username", "instructor")
                .fill("Password", DemoLogin.ALL.get(0).password())
                .press("Log in");
        browser.see("Go on only if both are you").shoot("lms-link");
        browser.fill("Time zone", "UTC").press("Make a new course").see("go back to " + name);
    }

    private Link placeAssignment(User teacher, Kind kind) throws IOException, InterruptedException {
        String course = browser.address().replaceAll("\\D", "");
        browser.open("/tokens").fill("What is the new token for?", name).press("Create a token");
        String token = browser.see("Copy the token now").texts(".copy code").get(0);
        JsonNode assignment = call(token, "POST", "/courses/" + course + "/assignments", BUNDLE);
        call(token, "PUT", "/assignments/" + assignment.get("id") + "/state", "{\"state\": \"published\"}");

        inFrame(platform.opening(teacher, null))
                .see("8 marks")
                .field("Shopping")
                .click();
        browser.shoot("lms-choose").press("Add to " + name).see("Links added: 1");
        JsonNode item = platform.links.get(0).item();
        assertThat(item.at("/lineItem/scoreMaximum").asDouble()).as(kind.name()).isEqualTo(8);
        assertThat(item.at("/submission/endDateTime").asText()).startsWith("2999-05-31T23:59");
        return platform.links.get(0);
    }

    /** The frame is shown the request that a browser makes when it has dropped the cookie. */
    private void openWithoutCookieInFrame(User student, Link link) {
        String hint = platform.opening(student, link).replaceFirst(".*=", "");
        inFrame(TestServer.address() + "/lti/login?state=dropped&iss=" + platform.issuer() + "&client_id="
                        + platform.clientId + "&login_hint=" + student.id() + "&lti_message_hint=" + hint)
                .see("Your browser allows none inside this page")
                .shoot("lms-window");
        pressForWindow("Open in a new window");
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

    private static JsonNode call(String token, String method, String path, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(TestServer.address().resolve("/api/v1" + path))
                                .version(HttpClient.Version.HTTP_1_1)
                                .headers(
                                        "Authorization",
                                        "Bearer " + token,
                                        "Content-Type",
                                        method.equals("PUT") ? "application/json" : "application/yaml")
                                .method(method, HttpRequest.BodyPublishers.ofString(body))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isLessThan(300);
        return Json.read(response.body(), JsonNode.class);
    }
}
