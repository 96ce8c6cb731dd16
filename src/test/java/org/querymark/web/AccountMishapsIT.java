package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.querymark.testing.BrowserTest;

/** Forms that log someone in are sent twice, and what has ended stays ended. */
class AccountMishapsIT extends BrowserTest {
    /** As a browser without the pages' own guard would send it. Returns where each of the two answers leads. */
    private Object sendTwice(String button) {
        return browser.driver().executeAsyncScript("""
                const [label, done] = arguments;
                const button = [...document.querySelectorAll('input[type=submit]')].find(each => each.value === label);
                const body = new URLSearchParams(new FormData(button.form, button));
                const send = () => fetch(button.form.action, {method: 'POST', body}).then(answer => `${answer.status} ${new URL(answer.url).pathname}`);
                Promise.all([send(), send()]).then(done)""", button);
    }

    @Test
    void aDoubleClickDoesNoHarmAndNoLoginOrTokenComesBack() throws SQLException {
        try (OwnCourse course = new OwnCourse("")) {
            String username = "hasty-" + System.nanoTime();
            course.execute("UPDATE course SET join_code = 'TEST-TEST-TEST' WHERE id = " + course.id);

            browser.open("/join?code=TEST-TEST-TEST")
                    .fill("Full name", "Demo Hasty")
                    .fill("Username", username);
            browser.fill("New password", "a first password").fill("The same password again", "a first password");
            assertThat(sendTwice("Create my account and join")).isEqualTo(List.of("200 /dashboard", "200 /dashboard"));

            String tokens =
                    "SELECT count(*) FROM api_token t JOIN account a ON a.id = t.account_id WHERE a.username = '"
                            + username + "'";
            browser.open("/tokens")
                    .fill("What is the new token for?", "First")
                    .press("Create a token")
                    .see("Copy the token now");
            browser.open("/account").fill("Current password", "a first password");
            browser.fill("New password", "a second password").fill("The same password again", "a second password");
            assertThat(sendTwice("Change the password")).isEqualTo(List.of("200 /account", "200 /account"));
            assertThat(course.text(tokens)).isEqualTo("0");

            browser.forgetLogin().open("/login").fill("Username", username).fill("Password", "a second password");
            assertThat(sendTwice("Log in")).isEqualTo(List.of("200 /dashboard", "200 /dashboard"));

            browser.forgetLogin().open("/login").fill("Username", username).fill("Password", "a second password");
            new Actions(browser.driver())
                    .doubleClick(browser.driver().findElement(By.id("login:submit")))
                    .perform();
            browser.see("Mishaps");

            browser.open("/tokens")
                    .fill("What is the new token for?", "Second")
                    .press("Create a token")
                    .see("Copy the token now");
            org.openqa.selenium.Cookie login = browser.driver().manage().getCookieNamed("querymark");
            browser.logIn("admin").open("/admin/users?search=" + username);
            for (int times = 0; times < 2; times++) {
                browser.press("Edit").field("Disabled").click();
                browser.press("Save").see("The account is saved").reload();
            }
            assertThat(browser.text()).doesNotContain("Disabled");
            browser.forgetLogin().driver().manage().addCookie(login);
            assertThat(browser.open("/dashboard").address()).startsWith("/login");
            assertThat(course.text(tokens)).isEqualTo("0");
        }
    }
}
