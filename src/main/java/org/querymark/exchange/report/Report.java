package org.querymark.exchange.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.querymark.exchange.FileNames;
import org.querymark.exchange.Student;
import org.querymark.exchange.UnusableFileException;
import org.querymark.exchange.grades.ClassResults;
import org.querymark.exchange.grades.GradeFormat;
import org.querymark.exchange.grades.GradeSheet;
import org.querymark.grading.HintLevel;

/** Writes a class's results into a folder. Every page stands alone: it needs no other file, script or network. */
public final class Report {
    static final String GRADES = "grades";
    private static final String STUDENTS = "students";
    private static final Mustache.Compiler TEMPLATES =
            Mustache.compiler().emptyStringIsFalse(true).zeroIsFalse(true).withLoader(Report::source);

    private final Path folder;

    /** Makes the folder at once, so that a bad path is refused before any grading. */
    public Report(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder.resolve(STUDENTS));
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Writes the class's page, each student's page and the grades in every format. Returns the class's page. */
    public Path write(ClassResults results, HintLevel level, List<String> notes) {
        Map<Student, String> pages = pageNames(results.students());
        Template feedback = TEMPLATES.compile(source("feedback"));
        pages.forEach((student, page) -> write(page, feedback.execute(FeedbackPage.of(results, student, level))));
        GradeSheet sheet = results.sheet();
        for (GradeFormat format : GradeFormat.values()) {
            write(format.fileName(GRADES), format.write(sheet));
        }
        return write("index.html", TEMPLATES.compile(source("class")).execute(ClassPage.of(results, pages, notes)));
    }

    /** Names that are safe on any file system and in a link, and differ even where case is ignored. */
    private static Map<Student, String> pageNames(List<Student> students) {
        Map<Student, String> pages = new LinkedHashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        for (Student student : students) {
            String stem = FileNames.stem(student.key(), "student");
            int use = uses.merge(stem, 1, Integer::sum);
            pages.put(student, STUDENTS + "/" + stem + (use == 1 ? "" : "~" + use) + ".html");
        }
        return pages;
    }

    private Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private Path write(String name, byte[] content) {
        try {
            return Files.write(folder.resolve(name), content);
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    private UnusableFileException unwritable(IOException failure) {
        String cause = failure instanceof AccessDeniedException ? "you have no permission" : failure.getMessage();
        return new UnusableFileException(folder.toString(), "the report cannot be written there: " + cause, failure);
    }

    private static Reader source(String name) {
        return new InputStreamReader(
                Objects.requireNonNull(Report.class.getResourceAsStream(name + ".mustache"), name),
                StandardCharsets.UTF_8);
    }
}
