package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.querymark.web.OwnCourse.WRONG;

import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.querymark.testing.BrowserTest;

/** The staff's forms save what was meant, say what it will do, and claim no more than they did. */
class StaffMishapsIT extends BrowserTest {
    private static final String SETTINGS = "/teach/assignment-settings";

    private void answerAsStudent(OwnCourse course) {
        browser.logIn("student")
                .open(course.workbench())
                .fill("Your query", WRONG)
                .press("Submit")
                .see("Not right");
    }

    @Test
    void halfTypedFieldsAreRefusedAndANewTimeZoneMovesNoDeadline() throws SQLException {
        try (OwnCourse course = new OwnCourse("due_at = '2099-03-01 12:00Z', attempts = 3")) {
            String stored =
                    "SELECT concat_ws(' ', due_at AT TIME ZONE 'UTC', attempts, late_penalty) FROM course_assignment WHERE id = "
                            + course.assignment;
            browser.logIn("instructor").open(course.page(SETTINGS));
            browser.type("Opens", "0101")
                    .press("Save")
                    .see("Opens needs a date that exists and a time")
                    .shoot("half-typed");
            browser.fill("Opens", "2020-01-01T00:00")
                    .fill("Attempts", "2-")
                    .press("Save")
                    .see("Attempts at each question must be a whole number");
            assertThat(course.text(stored)).isEqualTo("2099-03-01 12:00:00 3 0.00");

            course.execute("UPDATE course SET time_zone = 'Asia/Tokyo' WHERE id = " + course.id);
            browser.fill("Attempts", "2").fill("Late penalty", "1,5");
            browser.offline(() -> browser.press("Save").see("The server did not answer"));
            browser.loseNextAnswer().press("Save").press("Save").see("The assignment is saved");
            assertThat(course.text(stored)).isEqualTo("2099-03-01 12:00:00 2 1.50");

            browser.logIn("assistant");
            for (String form : List.of(
                    course.page(SETTINGS),
                    course.page("/teach/question"),
                    "/teach/settings?course=" + course.id,
                    "/teach/new-assignment?course=" + course.id,
                    "/teach/schema?course=" + course.id)) {
                assertThat(browser.open(form).text()).as(form).contains("Only the course's instructors");
            }
        }
    }

    @Test
    void aQuestionSurvivesAnExpiredLoginAndIsRegradedOnlyAfterAWarning() throws SQLException {
        try (OwnCourse course = new OwnCourse("")) {
            String question = "/teach/question?question=" + course.question;
            String review = "/review/question?question=" + course.question;
            String second = "SELECT course_code, title FROM course WHERE NOT credits < 15";
            answerAsStudent(course);
            browser.logIn("instructor")
                    .open(review)
                    .press("Set marks")
                    .fill("Marks", "3")
                    .fill("Comment", "Nearly");
            browser.offline(() -> browser.press("Save").see("The server did not answer"));
            browser.press("Save").see("Set by the staff").press("Accept as right");
            assertThat(browser.value("Comment (optional)")).isEmpty();

            browser.open(question)
                    .fill("Marks", "2")
                    .press("Add a model answer")
                    .fill("Model answer 2", second);
            browser.forgetLogin().press("Save and check").see("has expired");
            browser.logIn("instructor").open(question).see("What you typed earlier is back");
            browser.await(
                    "the added answer", () -> browser.value("Model answer 2").equals(second));
            browser.shoot("question-kept").fill("Answer to try", WRONG).press("Options and weights");
            browser.type("Most for a wrong answer", "50", Keys.ENTER).see("1 of 2");
            assertThat(course.text("SELECT marks FROM course_question WHERE id = " + course.question))
                    .isEqualTo("4");

            browser.press("Save and check")
                    .see("This regrades 1 answer of 1 student")
                    .press("Yes, go on")
                    .see("The question is saved");
            assertThat(browser.text()).doesNotContain("earlier is back", "unsaved changes");
            browser.fill("Label", "mine");
            browser.open(review).see("1 with marks set before a change").shoot("outdated");

            course.execute("UPDATE course_question SET version = version + 1 WHERE id = " + course.question);
            browser.open(question).see("perhaps by someone else");
            assertThat(browser.value("Label")).isEqualTo("1");
            browser.press("Put mine back");
            assertThat(browser.value("Label")).isEqualTo("mine");
            browser.reload().press("Discard").reload();
            assertThat(browser.value("Label")).isEqualTo("1");
        }
    }

    @Test
    void changesOfTimesSayWhatTheyDoAndToWhom() throws SQLException {
        try (OwnCourse course = new OwnCourse("late_penalty = 10")) {
            answerAsStudent(course);
            browser.logIn("instructor")
                    .open(course.page(SETTINGS))
                    .fill("Due", "2020-01-01T00:00")
                    .fill("Closes", "2020-01-02T00:00");
            browser.press("Save")
                    .see("closes at once to the course's 1 student")
                    .see("This changes 1 mark at once: 1 down");
            browser.press("Yes, go on").see("The assignment is saved");
            course.change("state = 'RELEASED'");

            browser.press("Extensions")
                    .press("Grant an extension")
                    .fill("Student", "Demo Student (student)")
                    .fill("Extra attempts", "1");
            browser.press("Save").see("This would change nothing for Demo Student");
            browser.fill("Due", "2099-01-01T00:00")
                    .press("Save")
                    .see("can hand in those fixed queries")
                    .shoot("extension");
            browser.press("Yes, go on")
                    .see("is saved")
                    .press("Revoke")
                    .see("1 down")
                    .press("Yes, go on")
                    .see("is revoked");
        }
    }

    @Test
    void aQuestionThatNeedsManyRowsShowsItsGapsInWordsAndItsCounterexamplesInShort() throws SQLException {
        try (OwnCourse course = new OwnCourse("")) {
            String model =
                    "SELECT credits FROM course WHERE length(title) * length(title) >= 0 GROUP BY credits HAVING count(*) > 100";
            browser.logIn("instructor")
                    .open("/teach/question?question=" + course.question)
                    .fill("Model answer 1", model);
            browser.press("Save and check")
                    .see("The question is saved")
                    .pressIn("details", "would still pass", "")
                    .see("An answer that uses -1 in place of 0")
                    .shoot("survivors");

            browser.logIn("student")
                    .open(course.workbench())
                    .fill("Your query", model.replace("> 100", "> 101"))
                    .press("Submit")
                    .see("Not right");
            browser.see("course, 101 rows").see("95 more rows").shoot("long-counterexample");
        }
    }
}
