package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.querymark.course.demo.DemoLogin;
import org.querymark.testing.BrowserTest;

/** Accounts, from the administrator's page to their owner's. */
class AccountsStoryIT extends BrowserTest {
    private static final String PASSWORD = "a few plain words";

    private final String username = "demo-" + System.nanoTime();

    private String createAccount() {
        browser.logIn("admin").press("Accounts").press("New account");
        browser.fill("Full name", "Demo <b>Newcomer</b>")
                .fill("Username", username)
                .press("Save");
        browser.see("Send this link to Demo <b>Newcomer</b>");
        String link = browser.texts(".copy code").get(0);
        browser.forgetLogin().open(link);
        browser.fill("New password", PASSWORD)
                .fill("The same password", PASSWORD)
                .press("Save and log in")
                .see("Your courses");
        return link;
    }

    @Test
    void aPasswordLinkWorksOnce() {
        String link = createAccount();

        assertThat(browser.open(link).text()).contains("This link has expired or has been used");
        assertThat(browser.open("/admin/users").text())
                .contains("Only an administrator")
                .doesNotContain("Demo Administrator");
    }

    @Test
    void changingThePasswordEndsOtherLogins() {
        createAccount();
        var elsewhere = browser.driver().manage().getCookieNamed("querymark");
        assertThat(elsewhere.isHttpOnly()).isTrue();
        assertThat(elsewhere.getSameSite()).isEqualTo("Lax");

        browser.logIn(username, PASSWORD).open("/account").fill("Current password", PASSWORD);
        browser.fill("New password", "some other words").fill("The same password", "some other words");
        browser.press("Change the password").see("Your password is changed");
        browser.forgetLogin().driver().manage().addCookie(elsewhere);

        assertThat(browser.open("/tokens").address()).isEqualTo("/login?next=%2Ftokens");
        browser.fill("Username", username).fill("Password", PASSWORD).press("Log in");
        assertThat(browser.texts(".ui-messages-error")).hasSize(1);
        browser.fill("Password", "some other words").press("Log in").see("No tokens");
    }

    @Test
    void aTokenIsShownOnceAndCanBeRevoked() {
        createAccount();
        browser.open("/tokens")
                .fill("What is the new token for?", "Nightly export")
                .press("Create a token");
        String secret = browser.see("Copy the token now").texts(".copy code").get(0);

        assertThat(browser.reload().text()).contains("Nightly export").doesNotContain(secret);
        browser.press("Revoke").press("Yes").see("No tokens");
    }

    @Test
    void loggingInLeadsNowhereButToThisServer() {
        browser.open("/login?next=//localhost:1/")
                .fill("Username", "student")
                .fill("Password", DemoLogin.ALL.get(0).password());

        assertThat(browser.press("Log in").see("Your courses").address()).isEqualTo("/dashboard");
        browser.press("Your account").press("Log out");
        assertThat(browser.open("/dashboard").address()).startsWith("/login");
    }
}
