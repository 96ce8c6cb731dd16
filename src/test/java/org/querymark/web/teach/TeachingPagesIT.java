package org.querymark.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WindowType;
import org.querymark.testing.BrowserTest;

/** What the instructor's story passes by, in a course of the test's own. */
class TeachingPagesIT extends BrowserTest {
    @Test
    void aCourseIsSetUpFromFilesAndLookedAfter(@TempDir Path folder) throws IOException {
        browser.logIn("instructor")
                .press("New course")
                .fill("Title", "Teaching pages")
                .press("Create the course");
        String course = browser.address();

        uploadSchema(folder);
        browser.press("New assignment on this schema")
                .fill("Title", "Quiz")
                .fill("Due", "2099-03-01T12:00")
                .fill("Attempts", "2");
        browser.fill("Closes", "2099-02-01T12:00")
                .press("Create the assignment")
                .see("must not come before the due time");
        browser.fill("Closes", "").press("Create the assignment");
        String assignment = browser.address();
        writeQuestions();
        enrolPeople(course);

        browser.open(assignment).press("Extensions").press("Grant an extension");
        browser.fill("Student", "Demo Student (student)")
                .fill("Extra attempts", "1")
                .press("Save")
                .see("is saved");
        assertThat(browser.texts("table.list tbody tr"))
                .singleElement()
                .asString()
                .contains("Demo Student", "3");
        browser.press("Revoke").press("Yes, go on").see("No extensions");

        editInTwoWindows(assignment);
        browser.open(assignment).press("Copy").press("Make the copy").see("Copy of Quiz, renamed");
        browser.press("Delete").press("Yes, go on").see("The assignment is deleted");

        browser.logIn("assistant").open(assignment).press("Question 1").see("Try an answer");
        assertThat(browser.text()).doesNotContain("Save and check");
        assertThat(browser.logIn("student").open(assignment).text())
                .contains("Only the course's instructors")
                .doesNotContain("Question 1");
    }

    private void uploadSchema(Path folder) throws IOException {
        Path dump = Files.writeString(folder.resolve("pets.sql"), """
                CREATE TABLE pet (id int PRIMARY KEY, name text, legs int);
                ALTER TABLE pet OWNER TO somebody;
                COPY pet (id, name, legs) FROM stdin;
                1\tRex\t4
                \\.
                """);
        browser.press("Add a schema")
                .fill("Scripts", dump.toString())
                .press("Upload")
                .see("The schema is saved")
                .see("pets.sql");
        browser.press("Add an assumption")
                .fill("Condition or columns", "legs > 4")
                .press("Save the schema");
        assertThat(browser.texts(".ui-messages-error"))
                .singleElement()
                .asString()
                .contains("legs > 4");
        browser.fill("Condition or columns", "legs >= 0")
                .press("Save the schema")
                .see("The schema is saved");
        assertThat(browser.field("Condition or columns").getDomProperty("value"))
                .isEqualTo("legs >= 0");
    }

    private void writeQuestions() {
        browser.press("Add a question")
                .fill("Model answer 1", "SELECT nme FROM pet")
                .press("Save and check")
                .see("model answer 1");
        browser.fill("Model answer 1", "SELECT name FROM pet")
                .press("Test datasets")
                .press("Add a dataset");
        browser.fill("Own dataset 1", "INSERT INTO pet VALUES (1, 'Odd', -1)")
                .press("Save and check")
                .see("dataset 1");
        browser.fill("Own dataset 1", "INSERT INTO pet VALUES (1, 'Odd', 7)")
                .press("Save and check")
                .see("Generated dataset 1");
        browser.press("Add another question")
                .fill("Model answer 1", "SELECT legs FROM pet")
                .press("Save and check")
                .see("Question 2");
        browser.press("Quiz").press("Move question 2 up");
        assertThat(browser.texts(".questions a")).containsExactly("Question 2", "Question 1");
    }

    private void enrolPeople(String course) {
        browser.open(course).press("People");
        for (String username : List.of("student", "assistant", "newcomer-" + System.nanoTime())) {
            browser.press("Add a person")
                    .fill("Full name", "Demo Newcomer")
                    .fill("Username", username)
                    .press("Save");
            if (!username.startsWith("newcomer")) {
                browser.see("and you listed Demo Newcomer").press("Yes, go on");
            }
            browser.see("is enrolled");
        }
        browser.press("Edit Demo Assistant")
                .fill("Role", "Teaching assistant")
                .press("Save")
                .see("The change is saved");
        browser.press("Invite Demo Newcomer").see("/reset?token=");
        browser.reload()
                .press("Edit Demo Newcomer")
                .press("Remove from the course")
                .press("Yes, go on")
                .see("has been removed");
    }

    private void editInTwoWindows(String assignment) {
        String settings = browser.open(assignment).press("Settings").address();
        String first = browser.driver().getWindowHandle();
        browser.driver().switchTo().newWindow(WindowType.TAB);
        browser.open(settings).fill("Title", "Quiz, renamed").press("Save").see("The assignment is saved");
        browser.driver().close();
        browser.driver().switchTo().window(first);

        browser.fill("Title", "Quiz, too late").press("Save").see("Someone else changed this assignment");
        assertThat(browser.field("Title").getDomProperty("value")).isEqualTo("Quiz, too late");
    }
}
