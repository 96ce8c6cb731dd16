package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.interactions.Actions;
import org.querymark.sqlite.SqliteFilesTest;
import org.querymark.testing.BrowserTest;

/** An instructor uploads an SQLite database, and a student's answers to a question on it are graded in SQLite. */
class SqliteStoryIT extends BrowserTest {
    @Test
    void fromADatabaseFileToAGradedAnswer(@TempDir Path folder) throws Exception {
        Path file = SqliteFilesTest.database(
                folder.resolve("pets.db"),
                "CREATE TABLE Owner (Id INTEGER PRIMARY KEY, Name NVARCHAR(20) NOT NULL)",
                "CREATE TABLE [Pet] (Id INTEGER PRIMARY KEY AUTOINCREMENT, Name TEXT NOT NULL, Kind TEXT, Age INT, Owner INT REFERENCES Owner)",
                "INSERT INTO Pet VALUES (1, 'Rex', 'dog', 3, 7), (2, 'Tom', 'cat', 5, NULL)");
        try (OwnCourse course = new OwnCourse("title = 'Other'")) {
            browser.logIn("instructor")
                    .open("/teach/schema?course=" + course.id)
                    .shoot("sqlite-new-schema");
            browser.fill("Scripts", file.toString())
                    .press("Upload")
                    .see("The schema is saved")
                    .see("this is SQLite");
            browser.see("The foreign key of pet (owner) to owner is not relied on")
                    .shoot("sqlite-schema");
            assertThat(browser.field("Dialect").getDomProperty("value")).isEqualTo("SQLITE");

            browser.fill("Dialect", "PostgreSQL").press("Save the schema").see("looks like SQLite");
            browser.fill("Dialect", "SQLite").press("Save the schema").see("The schema is saved");

            browser.press("New assignment on this schema").fill("Title", "Pets").press("Create the assignment");
            browser.press("Add a question").fill("Question", "List the names of the dogs that are older than 2.");
            browser.fill("Model answer 1", "SELECT name FROM pet WHERE kind = 'dog' AND age > 2")
                    .press("Save and check")
                    .see("The question is saved");
            browser.press("Pets").press("Publish").see("Students can now see the assignment");

            String question = course.text(
                    "SELECT max(q.id) FROM course_question q JOIN course_assignment a ON a.id = q.assignment_id WHERE a.course_id = "
                            + course.id);
            browser.logIn("student").open("/work?question=" + question).see("Queries run in SQLite");
            new Actions(browser.driver())
                    .click(browser.driver().findElement(By.className("CodeMirror")))
                    .sendKeys("SELECT strf")
                    .perform();
            browser.see("STRFTIME");
            browser.fill("Your query", "SELECT [Name], ifnull(owner, 'nobody') FROM Pet")
                    .press("Run")
                    .see("nobody");
            assertThat(browser.texts(".CodeMirror .cm-keyword")).contains("ifnull");
            browser.fill("Your query", "SELECT [Nmae] FROM Pet").press("Run").see("Is name meant?");

            browser.fill("Your query", "SELECT [Name] FROM Pet WHERE kind = \"dog\" AND age >= 2")
                    .press("Submit")
                    .see("Not right yet")
                    .shoot("sqlite-wrong");
            browser.fill("Your query", "SELECT [Name] FROM Pet WHERE kind = \"dog\" AND age >= 3")
                    .press("Submit")
                    .see("That’s right");
            assertThat(browser.texts(".attempts .badge")).startsWith("Proved right", "Wrong");
        }
    }
}
