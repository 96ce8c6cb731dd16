package org.querymark.exchange.bundle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.answers.Answer;
import org.querymark.exchange.answers.Answers;
import org.querymark.grading.Assignment;
import org.querymark.grading.Question;

/** The assignment and the answers under {@code examples/university}, read from the class path. */
public final class DemoAssignment {
    private static final String FOLDER = "/examples/university/";

    private DemoAssignment() {}

    public static Assignment assignment() {
        return read("assignment.yaml");
    }

    /** Questions on the same schema that ask for changes of rows, for views and for tables. */
    public static Assignment statements() {
        return read("statements.yaml");
    }

    private static Assignment read(String name) {
        return AssignmentBundle.read(List.of(file(name), file("schema.sql"), file("data.sql")))
                .assignment();
    }

    /** The answers of "Demo Student 1" to "Demo Student 5". */
    public static List<Answer> answers() {
        return Answers.read(
                        file("answers.csv"),
                        assignment().questions().stream().map(Question::id).toList())
                .list();
    }

    private static InputFile file(String name) {
        try (InputStream stream = DemoAssignment.class.getResourceAsStream(FOLDER + name)) {
            return InputFile.read(name, Objects.requireNonNull(stream, FOLDER + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
