package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openqa.selenium.WindowType;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;

/** Decisions on the answers to the demo's exam. Each test takes its decisions back. */
class ReviewStoryIT extends BrowserTest {
    private void openClusters() {
        browser.logIn("assistant").press("Databases (demo)").press("Exam").press("Review");
        browser.await("all answers to be graded", () -> !browser.reload().text().contains("being graded"));
        browser.press("Question 8");
    }

    private Browser setMarks(String marks, String comment) {
        return browser.fill("Marks", marks).fill("Comment", comment).press("Save");
    }

    @Test
    void aSecondDecisionOnAClusterOverwritesNothing() {
        openClusters();
        String address = browser.address();
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(address).pressIn(".cluster", "count(*) >= 3", "Set marks");
        setMarks("6", "Decided first").see("Set by the staff");
        browser.driver().close();
        browser.driver().switchTo().window(first);

        browser.pressIn(".cluster", "count(*) >= 3", "Set marks");
        setMarks("1", "Decided second").see("Someone else");
        assertThat(browser.field("Comment").getDomProperty("value")).isEqualTo("Decided second");
        assertThat(browser.reload().text()).contains("Decided first").doesNotContain("Decided second");

        browser.pressIn(".cluster", "Decided first", "Set marks")
                .press("Go back to the grader")
                .see("count again");
        assertThat(browser.text()).doesNotContain("Set by the staff");
    }

    @Test
    void oneAttemptIsOverriddenAndTheChangeIsRecorded() {
        openClusters();
        browser.pressIn(".cluster", "count(*) >= 3", "Details")
                .see("With the edits made")
                .press("Demo Student 2");

        browser.pressIn("section", "Question 8", "Set marks");
        setMarks("6.25", "Explained in person").see("Set to 6.25");
        assertThat(browser.texts("table.list tbody tr").get(0))
                .contains("→ 6.25", "Explained in person", "Demo Assistant");

        browser.pressIn("section", "Question 8", "Set marks")
                .press("Lift this override")
                .see("The override is lifted");
        assertThat(browser.text()).doesNotContain("Set to 6.25");
    }
}
