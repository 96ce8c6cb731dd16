package org.querymark.exchange.answers;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How a file of answers was understood.
 *
 * @param name what it was taken for, as in "Moodle's Responses report"
 * @param certain false if something was guessed that the instructor should check
 * @param problem why it gave no answer, beginning with the file's name; null if it gave any
 */
public record Layout(
        String name,
        List<Part> parts,
        boolean certain,
        @Nullable String problem) {
    private static final int SAMPLE_LINES = 3;
    private static final int SAMPLE_CHARACTERS = 160;

    public enum Kind {
        COLUMN,
        /** What a table's rows call a question. */
        LABEL,
        FILE
    }

    /**
     * Something that a {@link Mapping} can give another meaning.
     *
     * @param key what a mapping calls it
     * @param student whose file it is; empty for other parts
     * @param sample how its content starts
     */
    public record Part(Kind kind, String key, String title, String student, Meaning meaning, String sample) {}

    public Layout {
        parts = List.copyOf(parts);
    }

    /** The first lines of a text. */
    public static String sample(String text) {
        String lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).collect(Collectors.joining("\n"));
        return StringUtils.abbreviate(lines.strip(), SAMPLE_CHARACTERS);
    }
}
