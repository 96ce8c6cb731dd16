package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.mistake.MistakeKind;
import org.querymark.testing.BrowserTest;

/** An imported exam, through a suggested assumption and a changed deduction, to its release. */
class RubricStoryIT extends BrowserTest {
    private static final String EXAM = """
            title: Bank exam
            schema:
              sql: |
                CREATE TABLE customer (id int PRIMARY KEY, name text NOT NULL);
                CREATE TABLE loan (id int PRIMARY KEY, customer int NOT NULL REFERENCES customer, amount int NOT NULL);
                INSERT INTO customer VALUES (1, 'Ada'), (2, 'Bo');
                INSERT INTO loan VALUES (1, 1, 100), (2, 1, 500), (3, 2, 900);
            questions:
              - id: 1
                text: Give the name and the sum of the loans of each customer who has any.
                marks: 10
                answers: ['SELECT name, sum(amount) FROM customer c JOIN loan l ON l.customer = c.id GROUP BY c.id']
              - id: 2
                text: Give the ids of the loans of more than 100.
                marks: 10
                answers: [SELECT id FROM loan WHERE amount > 100]
            """;
    private static final String ANSWERS = """
            student,question,sql
            %1$s,1,"SELECT name, sum(amount) FROM customer JOIN loan ON loan.customer = customer.id GROUP BY name"
            %1$s,2,SELECT * FROM loan; SELECT id FROM loan WHERE amount >= 100
            %2$s,1,"select c.name, sum(l.amount) from loan l, customer c where c.id = l.customer group by 1"
            %2$s,2,select L.ID from loan L where 100 <= L.amount
            """;

    @Test
    void anImportedExamGoesThroughItsRubricToTheRelease(@TempDir Path folder) throws IOException {
        String assignment = importExam(folder);
        String rubric = "/review/rubric?assignment=" + assignment;

        browser.press("Question 1")
                .see("2 answers have this mistake")
                .press("Details")
                .see("Right, except when two customers share a name.")
                .shoot("review-mistakes");
        browser.open(rubric).see("2 answers fail only when");
        browser.shoot("rubric-all").press("Assume it and regrade").see("The regrade is finished");
        browser.await("the suggestion to go", () -> !browser.text().contains("Suggested assumptions"));
        browser.press("See what changed").see("2 marks changed");

        browser.open(rubric)
                .press("Question 2")
                .see("2 answers")
                .press("An example")
                .see("whole result")
                .shoot("rubric-question");
        browser.inOtherTab(browser.address(), () -> {
            browser.pressIn(".rubric-line", "boundary", "Change");
            browser.fill("Deduction", "120").press("Preview").see("from 0 to 100 percent");
            browser.fill("Deduction", "25")
                    .press("Preview")
                    .see("costs 25%")
                    .see("Marks that go down: 2")
                    .see("→ 7.5")
                    .shoot("rubric-preview");
            browser.loseNextAnswer().press("Save the rubric");
            browser.press("Save the rubric").see("−25%");
        });
        browser.pressIn(".rubric-line", "boundary", "Change")
                .press("Make it free")
                .see("has been changed since you opened it");

        browser.open(rubric)
                .fill("Marking", "By the size of the edits")
                .press("Preview")
                .see("Marks that go up: 2")
                .press("Cancel");
        assertThat(browser.field("Marking").getDomProperty("value")).isEqualTo("RUBRIC");
        browser.press("Changes").see("costs 25%");
        assertThat(browser.texts("table.list tbody tr"))
                .filteredOn(row -> row.contains("costs 25%"))
                .hasSize(2);

        browser.press("Questions").press("Question 2").press("Requirements").press("Add a requirement");
        browser.fill("Kind of requirement 1", "Use none of")
                .fill("Terms of requirement 1", "limits")
                .press("Save and check")
                .see("There is no construct");
        browser.fill("Terms of requirement 1", "LIMIT")
                .fill("Deduction for requirement 1", "15")
                .shoot("requirements")
                .press("Save and check")
                .press("Yes, go on")
                .see("The question is saved");
        browser.open("/teach/assignment?assignment=" + assignment)
                .press("Release marks")
                .press("Yes, go on")
                .see("Released");

        browser.logIn("student")
                .open("/assignment?assignment=" + assignment)
                .see("17.5")
                .press("2");
        browser.see("7.5 of 10 marks")
                .see("Do not use LIMIT. Otherwise 15%")
                .see("Only the last one is graded")
                .shoot("student-mistakes");
        assertThat(browser.texts(".edits > li"))
                .singleElement()
                .asString()
                .contains(MistakeKind.BOUNDARY.label(), "−2.5");
    }

    private String importExam(Path folder) throws IOException {
        String run = Long.toString(System.nanoTime());
        browser.logIn("instructor")
                .open("/teach/new-course")
                .fill("Title", "Rubric " + run)
                .press("Create");
        String course = idOf("course");
        Path exam = Files.writeString(folder.resolve("exam.yaml"), EXAM);
        browser.open("/files/bundle?course=" + course)
                .fill("Assignment files", exam.toString())
                .press("Preview")
                .press("Import as a draft");
        String assignment = idOf("assignment");
        Path roster = Files.writeString(
                folder.resolve("roster.csv"), "Username,Name\nstudent,Demo Student\nother" + run + ",Demo Other\n");
        browser.open("/files/roster?course=" + course)
                .fill("Class list", roster.toString())
                .press("Preview")
                .press("Enrol them")
                .see("Enrolled: 2");
        Path answers = Files.writeString(folder.resolve("answers.csv"), ANSWERS.formatted("student", "other" + run));
        browser.open("/files/assignment?assignment=" + assignment)
                .fill("Answers", answers.toString())
                .press("Preview");
        browser.press("Import and grade").see("Answers stored for grading: 4");
        browser.await(
                "the grades",
                () -> !browser.open("/review/assignment?assignment=" + assignment)
                        .text()
                        .contains("being graded"));
        return assignment;
    }

    private String idOf(String thing) {
        String page = "/teach/" + thing + "?" + thing + "=";
        browser.await("the " + thing, () -> browser.address().startsWith(page));
        return browser.address().substring(page.length());
    }
}
