package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.CookieManager;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.RunAsClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.course.demo.DemoLogin;
import org.querymark.exchange.FileLimits;
import org.querymark.testing.ServerTest;
import org.querymark.testing.TestServer;

/** What the server answers to requests that no page of its own would send. */
@RunAsClient
class PagePolicyIT extends ServerTest {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();

    private HttpResponse<String> get(String path) throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(TestServer.address().resolve(path)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String path, String form, String origin)
            throws IOException, InterruptedException {
        return client.send(
                HttpRequest.newBuilder(TestServer.address().resolve(path))
                        .header("Content-Type", "application/x-www-form-urlencoded")
                        .header("Origin", origin)
                        .POST(HttpRequest.BodyPublishers.ofString(form))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> logIn(String username, String origin) throws IOException, InterruptedException {
        String nonce = found(get("/login").body(), "nonce=\"([^\"]+)\"");
        return post(
                "/login",
                "login=login&login:submit=&jakarta.faces.ViewState=stateless&login:username=" + username
                        + "&login:password=" + DemoLogin.ALL.get(0).password() + "&primefaces.nonce="
                        + URLEncoder.encode(nonce, StandardCharsets.UTF_8),
                origin);
    }

    private void logIn(String username) throws IOException, InterruptedException {
        assertThat(logIn(username, TestServer.address().toString()).statusCode())
                .isEqualTo(302);
    }

    private static String found(String page, String pattern) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void pagesRunOnlyTheirOwnScriptsAndAreNotKept() throws Exception {
        var headers = get("/login").headers();

        assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .containsPattern("script-src 'self' 'nonce-[^']+';");
        assertThat(headers.firstValue("Cache-Control")).contains("no-store");
    }

    @Test
    void aFormFromAnotherSiteLogsNobodyIn() throws Exception {
        assertThat(logIn("student", "http://elsewhere.invalid").statusCode()).isEqualTo(403);
        assertThat(get("/dashboard").statusCode()).isEqualTo(302);
    }

    @ParameterizedTest
    @CsvSource({"stateless, 403, did not come from", "1:1, 410, has expired", "x, 410, has expired"})
    void aFormWithoutItsViewsSecretDoesNothing(String viewState, int status, String words) throws Exception {
        logIn("student");
        String form = "tokens=tokens&tokens:name=Unasked&tokens:create=&jakarta.faces.ViewState=" + viewState;

        HttpResponse<String> refusal =
                post("/tokens", form, TestServer.address().toString());

        assertThat(refusal.statusCode()).isEqualTo(status);
        assertThat(refusal.body()).contains(words);
        assertThat(get("/tokens").body()).contains("API tokens").doesNotContain("Unasked");
    }

    @Test
    void aFormWithoutItsPagesNonceIsRefused() throws Exception {
        HttpResponse<String> refusal = post(
                "/login",
                "login=login&login:submit=&jakarta.faces.ViewState=stateless",
                TestServer.address().toString());

        assertThat(refusal.statusCode()).isEqualTo(403);
        assertThat(refusal.body()).contains("did not come from");
    }

    @Test
    void onlyThoseWhoTeachMaySendALargeForm() throws Exception {
        String form = "text=" + "x".repeat(FileLimits.MEGABYTE);
        String origin = TestServer.address().toString();

        assertThat(post("/login", form, origin).statusCode()).isEqualTo(413);
        assertThat(post("/jakarta.faces.resource/core.js.xhtml", form, origin).statusCode())
                .isEqualTo(413);
        logIn("student");
        assertThat(post("/dashboard", form, origin).body()).contains("limit of 1 MB");
        logIn("assistant");
        assertThat(post("/dashboard", form, origin).statusCode()).isEqualTo(200);
    }

    @Test
    void aStudentOpensNoPageOfTheStaff() throws Exception {
        logIn("student");
        String assignment = found(get("/dashboard").body(), "/assignment\\?assignment=(\\d+)");
        String question = found(get("/assignment?assignment=" + assignment).body(), "/work\\?question=(\\d+)");
        logIn("instructor");
        String course =
                found(get("/review/assignment?assignment=" + assignment).body(), "/teach/course\\?course=(\\d+)");
        List<String> pages = new ArrayList<>(List.of(
                "/review/question?question=" + question,
                "/review/gradebook?course=" + course,
                "/review/contests?course=" + course));
        Stream.of("assignment", "marks", "charts", "regrades", "changes")
                .forEach(page -> pages.add("/review/" + page + "?assignment=" + assignment));
        for (String page : pages) {
            assertThat(get(page).statusCode()).as(page).isEqualTo(200);
        }

        logIn("student");
        for (String page : pages) {
            assertThat(get(page).statusCode()).as(page).isIn(403, 404);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/work",
                "/work?question=x",
                "/work?question=999999999",
                "/nowhere",
                "/nowhere.xhtml",
                "/WEB-INF/web.xml"
            })
    void anAddressThatNamesNothingIsNotFound(String address) throws Exception {
        logIn("student");

        assertThat(get(address).statusCode()).isEqualTo(404);
    }
}
