package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;

/** The demo's exam, from handing in to the reply to a contest. It runs late, since it releases that exam. */
@Order(Integer.MAX_VALUE - 1)
class ExamStoryIT extends BrowserTest {
    private static final String WITH_A_MISTAKE = "SELECT student_id, name\nFROM student\nWHERE major IS NOT NULL";
    private static final String ANOTHER_READING =
            "SELECT DISTINCT name FROM student NATURAL JOIN enrolment NATURAL JOIN offering WHERE course_code = 'COMP110'";

    private String receipt;

    @Test
    void isSubmittedReviewedByClusterRegradedReleasedAndContested() {
        submit();
        reviewByCluster();
        nothingShowsBeforeTheRelease();
        openAsStaff("instructor").press("Release marks").press("Yes").see("Released");
        contest();
        reply();
        openQuestion("2")
                .see("The staff replied")
                .see("One word is worth half a mark.")
                .see("3.5 of 4 marks");
    }

    private Browser openQuestion(String label) {
        return browser.logIn("student").press("Exam").press(label + "\n").see("Question " + label);
    }

    private Browser openAsStaff(String username) {
        return browser.logIn(username).press("Databases (demo)").press("Exam");
    }

    private void submit() {
        openQuestion("2")
                .fill("Your query", "SELECT student_id, name FORM student")
                .press("Submit");
        browser.see("This cost you no attempt").see("3 attempts left");

        browser.fill("Your query", WITH_A_MISTAKE)
                .press("Submit")
                .see("Your answer is handed in")
                .see("2 attempts left");
        receipt = browser.texts(".receipt").get(0);
        assertThat(browser.driver().getPageSource()).doesNotContain("Not right", "Wrong", "counterexample");

        browser.press("Next question")
                .see("Question 5")
                .fill("Your query", ANOTHER_READING)
                .press("Submit")
                .see("Your answer is handed in");
    }

    private void reviewByCluster() {
        openAsStaff("assistant").press("Review");
        browser.await("all answers to be graded", () -> !browser.reload().text().contains("being graded"));

        browser.press("Question 2").see("3 answers").pressIn(".cluster", "IS NOT NULL", "Set marks");
        browser.fill("Marks", "9")
                .fill("Comment", "The test is the wrong way round.")
                .press("Save");
        assertThat(browser.texts(".ui-messages-error"))
                .singleElement()
                .asString()
                .contains("4");
        browser.fill("Marks", "3").press("Save").see("Set by the staff");

        browser.press("Question 5").pressIn(".cluster", "DISTINCT name", "Accept as right");
        browser.fill("Comment", "Names are enough.").press("Accept and regrade").see("The regrade is finished");
        browser.press("See what changed");
        assertThat(browser.texts("tbody tr"))
                .singleElement()
                .asString()
                .contains("Demo Student", "→ 6", "Names are enough.", "Demo Assistant");

        browser.fill("Reason", "Once more, to be sure")
                .press("Start the regrade")
                .see("Once more, to be sure")
                .see("Finished")
                .see("No mark has changed");
        browser.press("Marks").fill("Receipt", receipt).press("Find").see("Set to 3 with its cluster");
    }

    private void nothingShowsBeforeTheRelease() {
        openQuestion("2").see("Your answer is handed in");
        assertThat(browser.driver().getPageSource()).doesNotContain("wrong way round", "of 4 marks", "IS NULL");
    }

    private void contest() {
        openQuestion("2").see("3 of 4 marks").see("The test is the wrong way round.");
        assertThat(browser.texts(".edits li")).singleElement().asString().contains("IS NULL", "−");
        assertThat(browser.texts("pre.before mark")).containsExactly("NOT");

        browser.press("Contest these marks").fill("Why should they be different?", "It is <only> one word.");
        browser.press("Send to the staff").see("Waiting for a reply");
    }

    private void reply() {
        browser.logIn("instructor")
                .see("1 open contest")
                .press("Databases (demo)")
                .press("Contests")
                .press("Demo Student");
        browser.see("It is <only> one word.")
                .fill("To the student", "One word is worth half a mark.")
                .fill("New marks", "3.5");
        browser.press("Send the reply").see("Answered");

        browser.press("Assignments").press("Exam").press("Changes");
        assertThat(browser.texts("tbody tr").get(0)).contains("3 → 3.5", "Demo Instructor");
    }
}
