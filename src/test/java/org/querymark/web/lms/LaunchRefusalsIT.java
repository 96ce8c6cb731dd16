package org.querymark.web.lms;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.oauth2.sdk.util.URLUtils;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.querymark.course.Records;
import org.querymark.course.account.Caller;
import org.querymark.course.account.Directory;
import org.querymark.course.account.Privilege;
import org.querymark.course.account.Profile;
import org.querymark.course.lms.Platforms;
import org.querymark.testing.ServerTest;
import org.querymark.testing.lms.TestPlatform;

/** Launches over HTTP that no platform would send. It runs inside the server to register one, and to read the log. */
class LaunchRefusalsIT extends ServerTest {
    private record Begun(String cookie, String state, String nonce) {}

    @Inject
    private HttpServletRequest request;

    @Inject
    private Records records;

    @Inject
    private Directory directory;

    @Inject
    private Caller caller;

    @Inject
    private Platforms platforms;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Logger log = Logger.getLogger(EntranceServlet.class.getName());
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final Handler listener = new Handler() {
        @Override
        public void publish(LogRecord line) {
            logged.add(line.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private String site = "cross-site";
    private TestPlatform platform;
    private TestPlatform.User teacher;

    @BeforeEach
    void register() {
        // Arquillian also calls this outside the server, where nothing is injected.
        if (records != null) {
            platform = new TestPlatform(TestPlatform.Kind.MOODLE);
            teacher = platform.enrol("Demo Teacher", "Instructor");
            Profile profile = new Profile("admin-" + UUID.randomUUID(), "Test administrator", "");
            caller.become(records.inTransaction(() -> directory.open(profile, Privilege.ADMINISTRATOR))
                    .getId());
            platforms.add(platform.registration());
            log.addHandler(listener);
        }
    }

    @AfterEach
    void close() {
        if (records != null) {
            log.removeHandler(listener);
            platform.close();
        }
    }

    /**  With a form it is a POST. */
    private HttpResponse<String> send(String path, String cookie, String form)
            throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + request.getLocalPort() + path))
                        .headers(
                                "Cookie",
                                cookie,
                                "Sec-Fetch-Site",
                                site,
                                "Content-Type",
                                "application/x-www-form-urlencoded")
                        .method(form.isEmpty() ? "GET" : "POST", HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static String header(HttpResponse<String> response, String name) {
        return String.join("\n", response.headers().allValues(name));
    }

    private Begun begin() throws IOException, InterruptedException {
        HttpResponse<String> first = send(
                "/lti/login", "", "iss=" + platform.issuer() + "&client_id=" + platform.clientId + "&login_hint=1");
        assertThat(header(first, "Set-Cookie"))
                .contains("HttpOnly", "Secure", "SameSite=None", "Partitioned")
                .doesNotContain("Lax");
        String cookie = header(first, "Set-Cookie").replaceFirst(";.*", "");
        URI next = URI.create(header(send(header(first, "Location"), cookie, ""), "Location"));
        Map<String, List<String>> asked = URLUtils.parseParameters(next.getRawQuery());
        return new Begun(cookie, asked.get("state").get(0), asked.get("nonce").get(0));
    }

    private HttpResponse<String> launch(Begun begun, String token) throws IOException, InterruptedException {
        return send("/lti/launch", begun.cookie(), "state=" + begun.state() + "&id_token=" + token);
    }

    private HttpResponse<String> launch(Consumer<Map<String, Object>> change) throws IOException, InterruptedException {
        Begun begun = begin();
        return launch(begun, platform.idToken(teacher, null, begun.nonce(), change));
    }

    private void assertRefused(HttpResponse<String> response, String words) {
        assertThat(response.statusCode()).as(words).isIn(400, 403);
        assertThat(response.body()).contains(words).doesNotContain("name=\"ticket\"", "<b>");
        assertThat(logged).last().asString().contains(words).doesNotContain("\n");
        logged.clear();
    }

    @Test
    void eachFaultOfATokenGetsAPlainPageAndALineInTheLog() throws Exception {
        long now = Instant.now().getEpochSecond();
        assertRefused(launch(claims -> claims.put("iss", "<b>\nanother")), "No platform with the issuer");
        assertRefused(launch(claims -> claims.put("aud", "another")), "audience");
        assertRefused(
                launch(claims -> claims.putAll(Map.of("aud", List.of(platform.clientId, "another"), "azp", "another"))),
                "not for this server");
        assertRefused(launch(claims -> claims.put(TestPlatform.CLAIM + "deployment_id", "99")), "The deployment");
        assertRefused(launch(claims -> claims.put("exp", now - 300)), "time is over");
        assertRefused(launch(claims -> claims.put("iat", now + 3600)), "has not begun");
        assertRefused(launch(claims -> claims.put("iat", now - 3600)), "time is over");
        assertRefused(launch(claims -> claims.put("nonce", "another")), "nonce is not");
        assertRefused(launch(claims -> claims.remove("sub")), "who you are");
        assertRefused(launch(claims -> claims.put(TestPlatform.CLAIM + "version", "1.1")), "not in LTI 1.3");
        assertRefused(launch(claims -> claims.put(TestPlatform.CLAIM + "roles", List.of())), "your role");
        assertRefused(launch(claims -> claims.remove(TestPlatform.CLAIM + "context")), "course must not be empty");
        Begun begun = begin();
        assertRefused(launch(begun, platform.forgedToken(teacher, null, begun.nonce())), "signature was not made");
        assertRefused(launch(begun, "eyJhbGciOiJub25lIn0.e30."), "no signature");
    }

    @Test
    void aLaunchWorksOnceAndOnlyInTheBrowserThatBeganIt() throws Exception {
        Begun begun = begin();
        String token = platform.idToken(teacher, null, begun.nonce(), claims -> {});
        assertRefused(launch(new Begun(begin().cookie(), begun.state(), ""), token), "state is not");

        HttpResponse<String> page = launch(begun, token);
        assertThat(page.body()).contains("Set up Data &lt;b&gt;&amp; more");
        assertThat(header(page, "Content-Security-Policy")).endsWith("frame-ancestors " + platform.issuer());
        assertThat(header(page, "X-Frame-Options")).isEmpty();
        assertThat(header(page, "Set-Cookie"))
                .as("a session would end the browser's login")
                .doesNotContain("querymark=");
        assertRefused(launch(begun, token), "nonce has been used");

        String ticket = page.body().replaceFirst("(?s).*name=\"ticket\" value=\"([^\"]+)\".*", "$1");
        HttpResponse<String> slipped = send("/arrive/course", "", "zone=UTC&ticket=" + ticket);
        assertThat(slipped.body()).contains("sent by another site");
        assertThat(header(slipped, "X-Frame-Options")).isEqualTo("DENY");
        site = "same-origin";
        assertThat(send("/arrive/course", "", "zone=UTC&ticket=" + ticket).body())
                .contains("no assignments yet");
        assertRefused(send("/arrive/choose", "", "assignment=1&ticket=" + ticket), "not one of the course");
    }

    @Test
    void registeringNeedsALinkThatHasNotBeenUsed() throws Exception {
        try (TestPlatform another = new TestPlatform(TestPlatform.Kind.MOODLE)) {
            assertRefused(send(another.registering("/lti/register?invitation=guess"), "", ""), "has been used");
            assertThat(another.site.asked).isEmpty();
            String address = "/lti/register?invitation=" + platforms.invite();
            assertRefused(send(address, "", ""), "not for a browser");
            assertThat(send(another.registering(address), "", "").body()).contains("is registered");
            assertRefused(send(another.registering(address), "", ""), "has been used");
        }
    }
}
