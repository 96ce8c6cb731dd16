package org.querymark.grading.requirement;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Token;
import org.querymark.query.Span;

/**
 * One thing that a question asks for besides its rows. Its deduction stands in the rubric, under the key of its
 * {@link #mistake()}.
 *
 * @param terms the names of the result's columns; or keys of {@link Construct}s, and functions such as {@code max()}
 */
public record Requirement(Kind kind, List<String> terms) {
    /** PostgreSQL cuts a longer name short, so no answer could have it. */
    private static final int MAX_NAME_BYTES = 63;

    /** Names are stored with questions. */
    public enum Kind {
        /** The result's columns have these names, whatever their capitals. */
        COLUMN_NAMES("columnNames", MistakeKind.WRONG_COLUMN_NAME),
        /** The answer uses at least one of the terms. */
        USE("use", MistakeKind.MISSING_CONSTRUCT),
        /** It uses none of them. */
        AVOID("avoid", MistakeKind.FORBIDDEN_CONSTRUCT);

        private final String key;
        private final MistakeKind mistake;

        Kind(String key, MistakeKind mistake) {
            this.key = key;
            this.mistake = mistake;
        }

        /** Its name in bundles. */
        public String key() {
            return key;
        }

        public MistakeKind mistake() {
            return mistake;
        }
    }

    /**
     * Checks the terms, and gives constructs their standard spelling.
     *
     * @throws IllegalArgumentException with a sentence for the instructor
     */
    public Requirement {
        terms = terms.stream()
                .map(String::strip)
                .map(term -> kind == Kind.COLUMN_NAMES ? name(term) : Construct.standard(term))
                .toList();
        if (terms.isEmpty()) {
            throw new IllegalArgumentException("A requirement names no column and no construct.");
        }
        Set<String> seen = new HashSet<>();
        for (String term : terms) {
            if (!seen.add(term.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("A requirement names `" + term + "` twice.");
            }
        }
    }

    private static String name(String name) {
        if (name.isEmpty() || name.getBytes(StandardCharsets.UTF_8).length > MAX_NAME_BYTES) {
            throw new IllegalArgumentException(
                    "A column's name must have from 1 to " + MAX_NAME_BYTES + " bytes, and `" + name + "` does not.");
        }
        if (name.contains(",")) {
            throw new IllegalArgumentException("A required name cannot hold a comma, as `" + name + "` does.");
        }
        return name;
    }

    /**
     * A copy of the list, if an answer could meet all of it.
     *
     * @throws IllegalArgumentException with a sentence for the instructor
     */
    public static List<Requirement> requireConsistent(List<Requirement> requirements) {
        Set<String> keys = new HashSet<>();
        List<String> avoided = requirements.stream()
                .filter(each -> each.kind == Kind.AVOID)
                .flatMap(each -> each.terms.stream())
                .toList();
        for (Requirement each : requirements) {
            if (!keys.add(each.mistake().key())) {
                throw new IllegalArgumentException(
                        each.kind == Kind.COLUMN_NAMES
                                ? "The names of the columns are required twice."
                                : "A requirement is given twice: " + each.text());
            }
            if (each.kind == Kind.USE && avoided.containsAll(each.terms)) {
                throw new IllegalArgumentException("The requirements both ask for and forbid " + each.words() + ".");
            }
        }
        return List.copyOf(requirements);
    }

    /** What an answer that breaks it is charged with. */
    public Mistake mistake() {
        return new Mistake(kind.mistake, kind == Kind.COLUMN_NAMES ? "" : String.join(", ", terms));
    }

    /** A sentence for students, with SQL between backquotes. */
    public String text() {
        return switch (kind) {
            case COLUMN_NAMES -> (terms.size() == 1 ? "Name the column " : "Name the columns ") + words() + ".";
            case USE -> "Use " + words() + ".";
            case AVOID -> "Do not use " + words() + ".";
        };
    }

    private String words() {
        List<String> words = terms.stream()
                .map(term -> kind == Kind.COLUMN_NAMES ? "`" + term + "`" : Construct.words(term))
                .toList();
        int last = words.size() - 1;
        return last == 0
                ? words.get(0)
                : String.join(", ", words.subList(0, last))
                        + (kind == Kind.COLUMN_NAMES ? " and " : " or ")
                        + words.get(last);
    }

    /** Where an answer's tokens use one of the terms, from the left. */
    public List<Span> uses(List<Token> tokens) {
        return Word.of(tokens).stream()
                .filter(word -> terms.stream().anyMatch(term -> Construct.isAt(term, word)))
                .map(word -> word.token().span())
                .toList();
    }
}
