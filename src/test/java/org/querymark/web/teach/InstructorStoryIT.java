package org.querymark.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;
import org.querymark.testing.TestServer;

/** An instructor goes from an empty server to a published assignment. It empties the server, so it runs last. */
@Order(Integer.MAX_VALUE)
class InstructorStoryIT extends BrowserTest {
    private static final String PASSWORD = "a few plain words";

    @Test
    void fromAnEmptyServerToAPublishedAssignment() throws Exception {
        URI setup = TestServer.makeNew();
        browser.open(setup.toString());
        signUp("Demo Teacher", "teacher").press("Create the account").see("Your courses");

        browser.press("New course")
                .fill("Title", "Databases <1>")
                .fill("Time zone", "Asia/Kolkata")
                .press("Create the course");
        browser.see("No assignments yet").press("Add a schema").fill("Name", "Library");
        browser.fill("Tables", """
                CREATE TABLE author (id int PRIMARY KEY, name text NOT NULL);
                CREATE TABLE book (id int PRIMARY KEY, title text NOT NULL, pages int NOT NULL, author_id int REFERENCES writer);""");
        browser.fill(
                "Sample rows",
                "INSERT INTO author VALUES (1, 'A'); INSERT INTO book VALUES (1, 'Thin', 90, 1), (2, 'Thick', 900, 1);");
        browser.press("Save the schema").see("Tables, line 2");
        browser.fill("Tables", browser.field("Tables").getDomProperty("value").replace("writer", "author"));
        browser.press("Save the schema").see("The schema is saved");
        assertThat(browser.texts(".diagram .name")).containsExactly("author", "book");

        browser.press("New assignment on this schema")
                .fill("Title", "First queries")
                .fill("Due", "2099-01-31T17:30");
        browser.press("Create the assignment").see("No questions yet");
        browser.press("Publish").see("Add a question before you publish");

        browser.press("Add a question").fill("Question", "List the titles of the books with **more than** 300 pages.");
        browser.fill("Model answer 1", "SELECT title FROM book WHERE pages > 300")
                .press("Add a model answer");
        browser.fill("Model answer 2", "SELECT title FROM book WHERE pages >= 300")
                .press("Save and check")
                .see("The question is saved");
        assertThat(browser.texts(".finding")).singleElement().asString().contains("300", "Result of the second");
        browser.press("Remove model answer 2").press("Save and check").see("The checks found nothing amiss");

        browser.fill("Answer to try", "SELECT title FROM book WHERE pages >= 300")
                .press("Grade it")
                .see("Right on the sample data only");
        browser.press("Options and weights")
                .fill("Conditions", "0")
                .press("Grade it")
                .see("With even weights it would get");
        browser.fill("Conditions", "").press("Save and check");

        browser.press("First queries").press("Publish").see("Students can now see the assignment");
        browser.press("Databases <1>").press("People").press("Make a join code");
        String joinLink = browser.texts(".copy code").get(0);

        browser.forgetLogin().open(joinLink);
        signUp("Demo Student", "student").press("Create my account and join").see("First queries");
        assertThat(browser.driver().getPageSource()).contains("2099-01-31T12:00:00Z");

        browser.logIn("teacher", PASSWORD).press("Databases <1>").press("Settings");
        browser.fill("To confirm", "Databases")
                .press("Delete the course")
                .press("Yes")
                .see("nothing was deleted");
        browser.fill("To confirm", "Databases <1>")
                .press("Delete the course")
                .press("Yes")
                .see("No courses yet");
    }

    private Browser signUp(String name, String username) {
        return browser.fill("Full name", name)
                .fill("Username", username)
                .fill("New password", PASSWORD)
                .fill("The same password", PASSWORD);
    }
}
