package org.querymark.exchange.answers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.exchange.sheet.StudentColumns.Field;

/**
 * What a column, a file or a label stands for.
 *
 * @param argument the id of a question or the name of a student; empty for a column that gives one in each row
 */
public record Meaning(Kind kind, String argument) {
    static final Meaning IGNORE = of(Kind.IGNORE);
    static final Meaning UNKNOWN = of(Kind.UNKNOWN);

    public enum Kind {
        IGNORE(null, "Not read"),
        UNKNOWN(null, "Left out: which question?"),
        STUDENT(Field.STUDENT, "Student"),
        NAME(Field.NAME, "Full name"),
        FIRST_NAME(Field.FIRST_NAME, "First name"),
        LAST_NAME(Field.LAST_NAME, "Last name"),
        EMAIL(Field.EMAIL, "E-mail address"),
        ID_NUMBER(Field.ID_NUMBER, "ID number"),
        USERNAME(Field.USERNAME, "Username"),
        CANVAS_ID(Field.CANVAS_ID, "Canvas's ID"),
        GROUP(Field.GROUP, "Group"),
        ATTEMPT(null, "Number or time of the attempt"),
        QUESTION(null, "Which question the row answers"),
        /** A column whose question another column names, or a file whose comments do. */
        SQL(null, "The row's answer");

        private final @Nullable Field field;
        private final String label;

        Kind(@Nullable Field field, String label) {
            this.field = field;
            this.label = label;
        }

        static Kind of(Field field) {
            return Arrays.stream(values())
                    .filter(kind -> kind.field == field)
                    .findFirst()
                    .orElseThrow();
        }

        Optional<Field> field() {
            return Optional.ofNullable(field);
        }

        /** Its name on the command line and in the API. */
        public String key() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        public String label() {
            return label;
        }
    }

    static Meaning of(Kind kind) {
        return new Meaning(kind, "");
    }

    public static Meaning question(String id) {
        return new Meaning(Kind.QUESTION, id);
    }

    public static Meaning student(String name) {
        return new Meaning(Kind.STUDENT, name);
    }

    /** Reads what {@link #key} writes. */
    public static Optional<Meaning> parse(String text) {
        String[] words = text.strip().split("\\s+", 2);
        String argument = words.length > 1 ? words[1] : "";
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.key().equalsIgnoreCase(words[0]))
                .filter(kind -> argument.isEmpty() || kind == Kind.QUESTION || kind == Kind.STUDENT)
                .findFirst()
                .map(kind -> new Meaning(kind, argument));
    }

    /** As in {@code email} or {@code question 2}. */
    public String key() {
        return (kind.key() + " " + argument).strip();
    }

    /** Whether it names one question or one student, as that kind says. */
    boolean names(Kind named) {
        return kind == named && !argument.isEmpty();
    }

    boolean holdsAnswers() {
        return names(Kind.QUESTION) || kind == Kind.SQL || kind == Kind.UNKNOWN;
    }
}
