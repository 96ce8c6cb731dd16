package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.querymark.testing.BrowserTest;

/** A student answers the demo's questions that ask for statements, and an instructor sets one without any tables. */
class StatementStoryIT extends BrowserTest {
    private static final String REVIEW = """
            CREATE TABLE review (
              student_id int REFERENCES student ON DELETE CASCADE,
              course_code text REFERENCES course,
              stars int NOT NULL CHECK (stars > 0 AND stars <= 6),
              remark text,
              PRIMARY KEY (student_id))""";

    private void open(OwnCourse course, String label) {
        browser.open("/work?question="
                + course.text(
                        "SELECT min(q.id) FROM course_question q JOIN course_assignment a ON a.id = q.assignment_id WHERE a.title LIKE 'Changing data%' AND q.label = '"
                                + label + "'"));
    }

    @Test
    void goesByHintsFromWrongStatementsToRightOnes() throws SQLException {
        try (OwnCourse course = new OwnCourse("")) {
            browser.logIn("student");
            open(course, "2");
            browser.fill("Your statements", "UPDATE lecturer SET salary = salary + 2000 WHERE salary < 67000")
                    .press("Run")
                    .see("lecturer: 2 rows changed")
                    .shoot("statement-run");
            assertThat(browser.texts("[id='work:trial'] ins")).containsExactly("66500.00", "61000.00");

            browser.press("Submit")
                    .see("Not right yet")
                    .see("lecturer, as it should be left")
                    .shoot("statement-wrong-update");
            assertThat(browser.texts(".counterexample tr.missing ins")).containsExactly("69000.00");
            assertThat(browser.driver().getPageSource()).doesNotContain("&lt;= 67000", "<= 67000");
            browser.press("Show what is wrong").press("Show how to fix it");
            assertThat(browser.texts(".hints .how")).singleElement().asString().contains("salary <= 67000");
            browser.fill("Your statements", "UPDATE lecturer SET salary = salary + 2000 WHERE salary <= 67000")
                    .press("Submit")
                    .see("That’s right");

            open(course, "3");
            browser.fill("Your statements", "DELETE FROM student WHERE major IS NULL AND tutor_id IS NULL")
                    .press("Run")
                    .see("student: 1 row deleted");
            browser.fill("Your statements", "DELETE FROM student").press("Run").see("violates foreign key");
            browser.fill(
                            "Your statements",
                            "DELETE FROM student WHERE student_id NOT IN (SELECT student_id FROM enrolment WHERE score > 0)")
                    .press("Submit")
                    .see("Not right yet")
                    .shoot("statement-wrong-delete");

            open(course, "7");
            browser.fill("Your statements", REVIEW).press("Run").see("PRIMARY KEY (student_id)");
            browser.press("Submit")
                    .see("2 things to fix")
                    .see("must be taken, but it is refused")
                    .shoot("statement-wrong-table");
            assertThat(browser.driver().getPageSource()).doesNotContain("BETWEEN 1 AND 5");
            browser.press("Show what is wrong")
                    .see("A key is over the wrong columns")
                    .press("Show how to fix it")
                    .see("PRIMARY KEY (student_id, course_code)");
            String keyed = REVIEW.replace("(student_id)", "(student_id, course_code)");
            browser.fill("Your statements", keyed)
                    .press("Submit")
                    .see("1 thing to fix")
                    .see("must be refused, but it is not")
                    .shoot("statement-wide-check");
            browser.fill("Your statements", keyed.replace("<= 6", "<= 5"))
                    .press("Submit")
                    .see("That’s right");
            assertThat(browser.texts(".attempts .badge")).startsWith("Proved right", "Wrong", "Wrong");
        }
    }

    @Test
    void aViewReadsAnEarlierOneWhoseMistakeIsChargedOnce() throws SQLException {
        String progress =
                "CREATE VIEW progress AS SELECT student_id, count(*) AS courses FROM pass GROUP BY student_id";
        try (OwnCourse course = new OwnCourse("")) {
            browser.logIn("student");
            open(course, "6");
            browser.fill("Your query", progress).press("Run").see("Line 1, column 69");
            open(course, "5");
            browser.fill(
                            "Your query",
                            "CREATE VIEW pass AS SELECT DISTINCT student_id, course_code FROM enrolment NATURAL JOIN offering WHERE score > 50")
                    .press("Submit")
                    .see("Not right yet");
            open(course, "6");
            browser.fill("Your query", progress).press("Run").see("7 rows on the sample data");
            browser.press("Submit")
                    .see("5.94 of 6 marks")
                    .see("of your answer to question 5")
                    .shoot("statement-earlier-view");
        }
    }

    @Test
    void anAssignmentMayStartWithoutTables() throws SQLException {
        try (OwnCourse course = new OwnCourse("title = 'Other'")) {
            browser.logIn("instructor")
                    .open("/teach/schema?course=" + course.id)
                    .fill("Name", "Nothing yet")
                    .press("Save the schema")
                    .see("The schema is saved")
                    .shoot("statement-empty-schema");
            browser.press("New assignment on this schema")
                    .fill("Title", "Design")
                    .press("Create the assignment");
            browser.press("Add a question")
                    .fill("Question", "Create the table of tags.")
                    .fill("Model answer 1", "CREATE TABLE tag (word varchar(20) PRIMARY KEY)");
            browser.press("What counts as the same result")
                    .driver()
                    .findElement(By.cssSelector("[id$='exactTypes']"))
                    .click();
            browser.press("Save and check").see("The question is saved").shoot("statement-question");
            browser.press("Design").press("Publish").see("Students can now see the assignment");

            String question = course.text(
                    "SELECT max(q.id) FROM course_question q JOIN course_assignment a ON a.id = q.assignment_id WHERE a.course_id = "
                            + course.id);
            browser.logIn("student")
                    .open("/work?question=" + question)
                    .see("Types must be exact")
                    .see("There are no tables yet");
            browser.fill("Your statements", "CREATE TABLE tag (word text PRIMARY KEY)")
                    .press("Submit")
                    .see("must be refused, but it is not")
                    .shoot("statement-exact-type");
            browser.logIn("instructor")
                    .open("/review/question?question=" + question)
                    .see("A column has the wrong type")
                    .shoot("statement-review");
        }
    }
}
