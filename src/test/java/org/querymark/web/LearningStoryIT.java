package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import org.querymark.course.demo.DemoLogin;
import org.querymark.testing.BrowserTest;

/** A student at the demo's practice assignment. */
class LearningStoryIT extends BrowserTest {
    private void openQuestion(String label) {
        browser.logIn("student").press("Practice").press(label + "\n").see("Question " + label);
    }

    private String editorText() {
        return browser.field("Your query").getDomProperty("value");
    }

    private Actions typing() {
        return new Actions(browser.driver()).click(browser.driver().findElement(By.className("CodeMirror")));
    }

    @Test
    void goesFromWrongToRightByHints() {
        openQuestion("1");
        browser.fill("Your query", "SELECT course_code, title\nFROM course\nWHERE credits > 15")
                .press("Submit");

        browser.see("Not right yet").see("1 thing to fix");
        assertThat(String.join("", browser.texts(".CodeMirror .marked")))
                .contains(">")
                .doesNotContain("SELECT");
        assertThat(browser.texts(".counterexample tr.missing")).isNotEmpty().allMatch(row -> row.endsWith("missing"));
        assertThat(browser.driver().getPageSource()).doesNotContain("&gt;= 15", ">= 15");

        assertThat(browser.texts(".hints strong, .hints .what")).isEmpty();

        browser.press("Show what is wrong");
        assertThat(browser.texts(".hints strong, .hints .what")).isNotEmpty();
        assertThat(browser.driver().getPageSource()).doesNotContain("&gt;= 15", ">= 15");

        browser.press("Show how to fix it");
        assertThat(browser.texts(".hints .how")).singleElement().asString().contains("credits >= 15");

        browser.fill("Your query", "SELECT course_code, title\nFROM course\nWHERE credits >= 15")
                .press("Submit");
        browser.see("That’s right").see("4 of 4 marks");
        assertThat(browser.texts(".attempts .badge")).startsWith("Proved right", "Wrong");
        browser.press("Next question").see("Question 2");
    }

    @Test
    void completesNamesRunsByKeyboardAndMarksErrorsInPlace() {
        openQuestion("4");
        browser.fill("Your query", "");
        typing().sendKeys("SELECT nme FROM lectu").perform();
        browser.await("a completion", () -> !browser.texts(".CodeMirror-hint").isEmpty());
        assertThat(browser.texts(".CodeMirror-hint").get(0)).startsWith("lecturer");

        browser.fill("Your query", "SELECT l.name\nFROM lecturer l\nWHERE ");
        typing().keyDown(Keys.CONTROL)
                .sendKeys(Keys.END)
                .keyUp(Keys.CONTROL)
                .sendKeys("l.sal")
                .perform();
        browser.await("a completion", () -> browser.texts(".CodeMirror-hint").size() == 1);
        new Actions(browser.driver())
                .sendKeys(Keys.DOWN, Keys.ENTER, " > wage")
                .keyDown(Keys.CONTROL)
                .sendKeys(Keys.ENTER)
                .keyUp(Keys.CONTROL)
                .perform();

        browser.see("Line 3, column 18");
        assertThat(editorText()).endsWith("WHERE l.salary > wage");
        browser.await(
                "the mark", () -> browser.texts(".CodeMirror .marked.error").equals(List.of("wage")));

        browser.fill("Your query", "SELECT '<b>' AS tag, NULL AS nothing")
                .press("Run")
                .see("1 row on the sample data");
        assertThat(browser.texts("[id='work:trial'] td")).containsExactly("<b>", "NULL");
        assertThat(browser.text()).doesNotContain("Your attempts");
    }

    @Test
    void seesDeadlinesInTheZoneOfTheirChoice() {
        browser.logIn("student")
                .open("/account")
                .fill("Show deadlines in", "Asia/Kathmandu")
                .press("Save")
                .see("is saved");
        var deadline = browser.open("/dashboard").driver().findElement(By.cssSelector("time[data-deadline=true]"));
        ZonedDateTime due = Instant.parse(deadline.getDomAttribute("datetime")).atZone(ZoneId.of("Asia/Kathmandu"));

        assertThat(deadline.getText())
                .contains(DateTimeFormatter.ofPattern("h:mm").format(due), "GMT+5:45");
    }

    @Test
    void aDraftSurvivesAReloadAndAnExpiredLogin() {
        openQuestion("7");
        browser.fill("Your query", "SELECT dept_code -- saved").see("Draft saved");
        browser.driver().executeScript("localStorage.clear()");
        browser.reload();
        assertThat(editorText()).isEqualTo("SELECT dept_code -- saved");

        browser.forgetLogin()
                .fill("Your query", "SELECT dept_code -- typed after the login ended")
                .press("Submit");
        browser.see("has expired").press("Reload the page");
        browser.fill("Username", "student")
                .fill("Password", DemoLogin.ALL.get(0).password())
                .press("Log in")
                .see("Question 7")
                .rest();
        assertThat(editorText()).isEqualTo("SELECT dept_code -- typed after the login ended");
    }
}
