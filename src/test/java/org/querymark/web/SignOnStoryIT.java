package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.querymark.course.Json;
import org.querymark.course.demo.DemoLogin;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;
import org.querymark.testing.TestServer;
import org.querymark.testing.lms.TestProvider;

/** Logging in through an OpenID provider. */
class SignOnStoryIT extends BrowserTest {
    private static TestProvider provider;

    private final String subject = "demo-" + System.nanoTime();

    @BeforeAll
    static void startProvider() throws IOException {
        provider = new TestProvider();
    }

    @AfterAll
    static void stopProvider() {
        provider.close();
    }

    private Browser atProvider(Map<String, String> claims) {
        browser.see("Subject");
        assertThat(browser.address()).contains("code_challenge_method=S256");
        return browser.fill("Subject", subject)
                .fill("Claims", Json.write(claims))
                .press("Sign in");
    }

    private Browser signOn(Map<String, String> claims) {
        browser.forgetLogin().open("/account").shoot("sso-login").press("Log in with Demo University");
        return atProvider(claims);
    }

    /** One in use has the demo's password. */
    private String account(boolean inUse) throws SQLException {
        try (Connection records = TestServer.server().records().connect();
                PreparedStatement insert = records.prepareStatement("""
                        INSERT INTO account (version, username, name, email, privilege, disabled, password_hash)
                        SELECT 0, ?, 'Demo Owner', ?, 'MEMBER', false, CASE WHEN ? THEN password_hash END
                        FROM account WHERE username = 'student'""")) {
            insert.setString(1, "own-" + subject);
            insert.setString(2, subject + "@example.org");
            insert.setBoolean(3, inUse);
            insert.execute();
            return "own-" + subject;
        }
    }

    @Test
    void aNewcomerGetsAnAccountOfTheirOwnWhateverTheyAreCalled() {
        signOn(Map.of("name", "Demo <b>Newcomer", "preferred_username", "admin"))
                .see("Demo <b>Newcomer · admin-");
        assertThat(browser.press("Unlink")
                        .press("Yes")
                        .see("so it stays linked")
                        .text())
                .doesNotContain("Current password", "Accounts");
    }

    @Test
    void anAccountFromAClassListIsTakenUpByItsUsername() throws SQLException {
        String username = account(false);
        signOn(Map.of("preferred_username", username)).see("Demo Owner · " + username);
    }

    @Test
    void anAccountInUseIsLinkedOnlyByItsOwner() throws SQLException {
        String username = account(true);
        Map<String, String> claims =
                Map.of("name", "Demo Owner", "email", subject + "@example.org", "preferred_username", username);
        signOn(claims)
                .see("An account in Querymark has that address")
                .shoot("sso-ask")
                .press("Log in and link it");
        browser.fill("Username", username)
                .fill("Password", DemoLogin.ALL.get(0).password())
                .press("Log in");
        browser.press("Link my account").see("Your account is linked");

        browser.open("/account")
                .press("Unlink")
                .press("Yes")
                .see("No other login")
                .press("Link Demo University");
        atProvider(claims).see("Unlink").shoot("sso-account");
        signOn(claims).see("Current password");
    }

    @Test
    void anAnswerThatThisBrowserDidNotAskForLogsNobodyIn() {
        browser.open("/sso/callback?code=1&state=guess").see("state is not one that this browser was given");
        browser.open("/sso/login");
        atProvider(Map.of("aud", "another client")).see("The token is not for this server");
        assertThat(browser.open("/dashboard").address()).startsWith("/login");
    }
}
