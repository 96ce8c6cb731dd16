package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.web.OwnCourse.RIGHT;
import static org.querymark.web.OwnCourse.WRONG;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.querymark.testing.BrowserTest;

/** A bad network, a second tab and a slip of the finger cost a student neither text nor an attempt. */
class StudentMishapsIT extends BrowserTest {
    private static final String QUERY = "Your query";
    private static final String UNCONFIRMED = "may not have arrived";

    private static String draft(OwnCourse course) {
        return course.text("SELECT answer FROM draft WHERE question_id = " + course.question);
    }

    @Test
    void aFailedRequestCanBeRepeatedAndSpendsOneAttempt() throws SQLException {
        try (OwnCourse course = new OwnCourse("attempts = 3")) {
            browser.logIn("student").open(course.workbench());
            browser.offline(() -> {
                browser.fill(QUERY, WRONG)
                        .press("Run")
                        .see("The server did not answer")
                        .press("Submit")
                        .see(UNCONFIRMED);
                browser.see("Draft kept in this browser only").shoot("offline");
            });
            browser.see("Draft saved")
                    .press("Run")
                    .see("on the sample data")
                    .see(UNCONFIRMED)
                    .reload()
                    .see(UNCONFIRMED);

            browser.loseNextAnswer().press("Submit").see(UNCONFIRMED).see("3 attempts left");
            assertThat(course.attempts()).isEqualTo(1);
            browser.press("Submit").see("in already, as attempt 1").see("2 attempts left");
            assertThat(browser.text()).doesNotContain(UNCONFIRMED);
            assertThat(browser.focused()).isEqualTo("work:submit");

            browser.offline(() -> browser.press("Show what is wrong").see("The server did not answer"));
            browser.press("Show what is wrong").see("Show how to fix it");
            assertThat(course.attempts()).isEqualTo(1);
        }
    }

    @Test
    void typedTextIsNeitherChangedNorOverwritten() throws SQLException {
        try (OwnCourse course = new OwnCourse("")) {
            browser.logIn("student").open(course.workbench()).type(QUERY, "SELECT * FROM student st");
            browser.await(
                    "the list of names",
                    () -> !browser.texts(".CodeMirror-hint").isEmpty());
            browser.type(QUERY, Keys.ENTER, "-- older");
            assertThat(browser.value(QUERY)).isEqualTo("SELECT * FROM student st\n-- older");
            browser.press("Run").see("Draft saved");

            browser.inOtherTab(
                    course.workbench(),
                    () -> browser.fill(QUERY, "SELECT 'newer'").open("/dashboard"));
            browser.await(
                    "the draft that was typed just before leaving",
                    () -> draft(course).equals("SELECT 'newer'"));
            browser.press("Run")
                    .type(QUERY, " tab")
                    .see("Another tab or device")
                    .shoot("rival");
            assertThat(draft(course)).isEqualTo("SELECT 'newer'");
            browser.press("Take this draft").see("Draft saved");
            assertThat(browser.value(QUERY)).isEqualTo("SELECT 'newer'");

            browser.forgetLogin().fill(QUERY, "SELECT 'unsent'").logIn("student");
            browser.await(
                    "the dashboard to send what was left", () -> draft(course).equals("SELECT 'unsent'"));
        }
    }

    @Test
    void anOldPageAsksBeforeALateOrALastAttemptAndClaimsNothingOfAChangedQuery() throws SQLException {
        try (OwnCourse course = new OwnCourse("attempts = 2, late_penalty = 10, counting = 'LAST'")) {
            browser.logIn("student").open(course.workbench()).see("2 attempts left");
            browser.inOtherTab(course.workbench(), () -> {
                browser.fill(QUERY, RIGHT).press("Submit").see("That’s right");
                assertThat(browser.text()).doesNotContain("is not this one");
                browser.fill(QUERY, "SELECT TOP 3 title FROM course").see("The query in the editor is not this one");
                browser.press("Run").see("LIMIT 3").shoot("changed");
                assertThat(browser.focused()).isEqualTo("work:run");
                browser.fill(QUERY, "SELECT title FROM course WHERE credits == 15")
                        .press("Run")
                        .see("Change == to =");
            });
            course.change(
                    "due_at = (SELECT submitted_at FROM submission s JOIN work w ON w.id = s.work_id WHERE w.question_id = "
                            + course.question + ")");

            browser.fill(QUERY, WRONG)
                    .press("Submit")
                    .see("your last attempt")
                    .see("loses 10%")
                    .see("in place of your earlier one");
            browser.shoot("last").press("Cancel").see("1 attempt left").see("The due time has passed");
            assertThat(course.attempts()).isEqualTo(1);

            browser.onPhone(() -> browser.offline(() -> {
                browser.press("Submit").see("The server did not answer");
                assertThat(browser.driver().executeScript("""
                        const button = document.getElementById('work:submit'), box = button.getBoundingClientRect();
                        return button.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2))"""))
                        .as("the button is not covered")
                        .isEqualTo(true);
            }));
            browser.press("Submit").press("Yes, go on").see("No attempts left");
            assertThat(browser.focused()).isNotEmpty();
        }
    }

    @Test
    void aContestIsKeptUntilItIsSentAndThenShowsOnTheDashboard() throws SQLException {
        try (OwnCourse course = new OwnCourse("counting = 'LAST'")) {
            String why = "Why should they be different?";
            browser.logIn("student").open(course.workbench()).fill(QUERY, WRONG).press("Submit");
            browser.fill(QUERY, WRONG + " -- again").press("Submit").see("Attempt 2");
            course.change("state = 'RELEASED'");

            browser.reload().press("Contest these marks").fill(why, "Half written");
            browser.pressIn(".attempts", "", "1.")
                    .see("Attempt 1")
                    .pressIn(".attempts", "", "2.")
                    .see("What you typed earlier is back");
            browser.shoot("contest-kept")
                    .forgetLogin()
                    .press("Send to the staff")
                    .see("has expired");
            browser.logIn("student").open(course.workbench());
            assertThat(browser.value(why)).isEqualTo("Half written");
            browser.loseNextAnswer()
                    .press("Send to the staff")
                    .press("Send to the staff")
                    .see("Waiting for a reply");
            browser.open("/dashboard").see("1 contest open");

            browser.logIn("instructor")
                    .open("/review/contests?course=" + course.id)
                    .press("Demo Student");
            browser.inOtherTab(course.page("/review/marks"), () -> {
                browser.open(browser.driver()
                        .findElement(By.cssSelector("tbody td a"))
                        .getDomAttribute("href"));
                browser.press("Attempt 1")
                        .pressIn(".attempt", "Attempt 1", "Set marks")
                        .fill("Marks", "4")
                        .fill("Comment", "Too late")
                        .press("Save");
                browser.see("Attempt 1 does not count")
                        .shoot("uncounted")
                        .press("Cancel")
                        .reload();
                browser.press("Set marks")
                        .fill("Marks", "1,5")
                        .fill("Comment", "A colleague's")
                        .press("Save")
                        .see("Set to 1.5");
            });
            browser.fill("To the student", "Agreed")
                    .fill("New marks", "4")
                    .press("Send the reply")
                    .see("became 1.5 after you opened");
            browser.press("Send the reply").see("Answered");

            browser.logIn("student")
                    .see("1 contest answered")
                    .shoot("dashboard")
                    .open(course.workbench());
            browser.see("Accepted by the staff").see("4 of 4 marks").shoot("accepted");
            assertThat(browser.text()).doesNotContain("Not right");
        }
    }
}
