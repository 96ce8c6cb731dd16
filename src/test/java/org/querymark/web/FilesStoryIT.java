package org.querymark.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.testing.Browser;
import org.querymark.testing.BrowserTest;

/** An exam that was sat elsewhere, from its files to the grades and the archive. */
class FilesStoryIT extends BrowserTest {
    private static final String FETCH = """
            const [address, done] = arguments;
            fetch(address).then(response => response.blob()).then(blob => {
              const reader = new FileReader();
              reader.onload = () => done(reader.result.split(';base64,')[1]);
              reader.readAsDataURL(blob);
            })""";

    private final String run = Long.toString(System.nanoTime());

    @Test
    void anExamIsImportedGradedExportedAndArchived(@TempDir Path folder) throws IOException {
        browser.logIn("instructor")
                .open("/teach/new-course")
                .fill("Title", "Files " + run)
                .press("Create");
        String course = browser.await("the course", () -> idOf("course"));

        Path roster = folder.resolve("roster.csv");
        Files.writeString(
                roster,
                "First name;Surname;Email address\nDemo;<i>Zoë</i>;zoe-" + run
                        + "@example.org\nDemo;Nameless;\nDemo;Teacher;t-" + run + "@example.org",
                StandardCharsets.UTF_16);
        browser.open("/files/roster?course=" + course).press("Preview").see("Choose a file first");
        browser.fill("Class list", roster.toString())
                .press("Preview")
                .see("Demo <i>Zoë</i>")
                .see("line 3");
        browser.see("Is everyone here a student?")
                .field("Not a student: Demo Teacher")
                .click();
        browser.shoot("roster").press("Enrol them").see("Enrolled: 1. Updated: 0. Left out: 1.");

        Path yaml = Files.writeString(
                folder.resolve("exam.yaml"),
                "title: Pets\nschema: pets.sql\nquestions: [{id: 1, text: Name them., marks: 4, answers: [SELECT name FROM pet]}]");
        Path script = Files.writeString(
                folder.resolve("pets.sql"),
                "DROP TABLE pet;\nCREATE TABLE pet (name text);\nCREATE VIEW v AS SELECT nothing(name) FROM pet;");
        browser.open("/files/bundle?course=" + course)
                .fill("Assignment files", yaml + "\n" + script)
                .press("Preview");
        browser.see("skipped DROP").press("Import as a draft").see("skipped the view v");
        String assignment = browser.await("the draft", () -> idOf("assignment"));

        Path answers = Files.writeString(
                folder.resolve("answers.csv"),
                "student,question,sql\nDemo <i>Zoë</i>,1,select name from pet\nLate " + run + ",1,");
        browser.open("/files/assignment?assignment=" + assignment)
                .fill("Answers", answers.toString())
                .press("Preview");
        browser.see("late." + run).field("Enrol").click();
        browser.press("Import and grade").see("Answers stored for grading: 2");
        String grades = "/files/download/grades?format=csv&assignment=" + assignment;
        browser.await("the grades", () -> !text(grades).contains("not graded"));
        assertThat(text(grades)).contains("Demo <i>Zoë</i>,zoe-" + run + "@example.org,4,4", "Late " + run + ",,0,0");

        assertThat(text("/files/download/grades?format=csv&course=" + course)).contains("@example.org,4,4");
        mapByHand(folder, assignment);
        correctAndRelease(folder, assignment, grades);

        Path archive = Files.write(folder.resolve("archive.zip"), download("/files/download/archive?course=" + course));
        browser.open("/files/archive")
                .fill("Archive", roster.toString())
                .press("Preview")
                .see("not a zip");
        Files.writeString(roster, "Name,Email address\nDemo Renamed,zoe-" + run + "@example.org\n");
        browser.open("/files/roster?course=" + course)
                .fill("Class list", roster.toString())
                .press("Preview")
                .see("Was Demo <i>Zoë</i>");
        browser.press("Enrol them").see("Updated: 1").see("Demo Renamed");
        browser.open("/files/archive")
                .fill("Archive", archive.toString())
                .press("Preview")
                .see("Here this is Demo Renamed")
                .shoot("archive");
        browser.press("Restore as").see("Nothing was restored");
        browser.fill("Whose account is zoe-" + run + "@example.org?", "The same person")
                .press("Restore as")
                .see("The course is restored")
                .see("Pets");
        assertThat(idOf("course")).isNotNull().isNotEqualTo(course);

        browser.logIn("student");
        assertThat(browser.open(grades).text()).contains("no access").doesNotContain("Zoë");
    }

    @Test
    void anUploadReplacesOnlyTheTablesOrOnlyTheRows(@TempDir Path folder) throws IOException {
        browser.logIn("instructor")
                .open("/teach/new-course")
                .fill("Title", "Schemas " + run)
                .press("Create");
        browser.open("/teach/schema?course=" + browser.await("the course", () -> idOf("course")));
        upload(folder, "pets.sql", "CREATE TABLE pet (name text);").see("The schema is saved");
        upload(folder, "pet.csv", "name\nRex")
                .see("The tables stay as they are")
                .press("Replace")
                .see("INSERT INTO pet");
        upload(
                        folder,
                        "pets.sql",
                        "SET search_path = public;\nCREATE TABLE pet (name text, age int);\nCREATE EXTENSION nothing;")
                .see("the sample rows stay")
                .shoot("replace")
                .press("Replace")
                .see("sample rows are kept")
                .see("skipped the extension nothing")
                .see("Rex");
        upload(folder, "pets.sql", "CREATE TABLE dog (name text);")
                .press("Replace")
                .see("the sample rows do not fit");
    }

    private Browser upload(Path folder, String name, String text) throws IOException {
        return browser.fill(
                        "Scripts", Files.writeString(folder.resolve(name), text).toString())
                .press("Upload");
    }

    /** The first attempt is the one that is there already, so the import changes nothing. */
    private void mapByHand(Path folder, String assignment) throws IOException {
        Path form = Files.writeString(
                folder.resolve("form.csv"), "Wer,Abfrage\nZ,select name from pet\nZ,select 1 from pet");
        browser.open("/files/assignment?assignment=" + assignment)
                .fill("Answers", form.toString())
                .press("Preview")
                .see("Say below what its parts are")
                .shoot("unknown-layout");
        browser.fill("What is Wer?", "Student").press("Read again").see("2 attempts");
        browser.fill("Where a student has several attempts", "The one with the most marks counts")
                .fill("Who is Z?", "zoe-" + run + "@example.org")
                .press("Import and grade")
                .see("Nothing is imported yet");
        browser.press("1 answer").see("select name from pet").shoot("mapped");
        browser.offline(() -> browser.press("Import and grade"));
        browser.press("Import and grade").see("Answers stored for grading: 0. There already: 1.");

        Path names = Files.writeString(folder.resolve("zoe-" + run + "@example.org.sql"), "select name from pet");
        Path notes = Files.writeString(folder.resolve("notes.md"), "Hello");
        browser.press("Files").fill("Answers", names + "\n" + notes).press("Preview");
        browser.see("notes.md: it is not a .sql file").shoot("files");
        browser.fill("What is notes.md?", "Not read").press("Read again").see("Forget my changes");
        assertThat(browser.text()).doesNotContain("it is not a .sql file");
        browser.press("Cancel");

        browser.press("Files")
                .press("For Moodle")
                .see("must be out of 4")
                .see("Without Email address: Late " + run)
                .shoot("grades");
        browser.press("In percent instead").see("These are percentages");
    }

    private void correctAndRelease(Path folder, String assignment, String grades) throws IOException {
        Path corrected = Files.writeString(folder.resolve("corrected.csv"), "student,question,sql\nDemo <i>Zoë</i>,1,");
        browser.open("/files/assignment?assignment=" + assignment)
                .fill("Answers", corrected.toString())
                .press("Preview");
        browser.see("This replaces 1 answer").shoot("import").press("Import and grade");
        browser.await("the corrected grade", () -> text(grades).contains("@example.org,0,0"));

        browser.press("Files")
                .press("Undo")
                .see("This deletes the 1 answer from corrected.csv")
                .shoot("undo")
                .press("Yes, go on")
                .see("Undone");
        assertThat(text(grades)).contains("@example.org,4,4");

        browser.press("Questions")
                .see("Sat elsewhere")
                .press("Release marks")
                .see("2 students will see their marks")
                .press("Yes, go on")
                .see("Released");
    }

    private String idOf(String parameter) {
        Matcher id = Pattern.compile("/teach/" + parameter + "\\?" + parameter + "=(\\d+)")
                .matcher(browser.address());
        return id.find() ? id.group(1) : null;
    }

    private byte[] download(String address) {
        return Base64.getDecoder().decode((String) browser.driver().executeAsyncScript(FETCH, address));
    }

    private String text(String address) {
        return new String(download(address), StandardCharsets.UTF_8);
    }
}
