package org.querymark.exchange.answers;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.querymark.exchange.UnusableFileException;

/**
 * The instructor's word on what a part of their file means.
 *
 * @param part a column's title or {@code column 3}; a question or a student as the file calls them; or a file's path or
 *     name, in which {@code *} stands for anything
 */
public record Mapping(String part, Meaning meaning) {
    /**
     * Reads {@code PART=MEANING}.
     *
     * @throws UnusableFileException if it is not of that form
     */
    public static Mapping parse(String text) {
        int sign = text.lastIndexOf('=');
        String meanings = Arrays.stream(Meaning.Kind.values())
                .filter(kind -> kind != Meaning.Kind.UNKNOWN)
                .map(Meaning.Kind::key)
                .collect(Collectors.joining(", "));
        return Meaning.parse(text.substring(sign + 1))
                .filter(meaning -> sign > 0)
                .map(meaning -> new Mapping(text.substring(0, sign).strip(), meaning))
                .orElseThrow(() -> new UnusableFileException(
                        "`" + text + "`",
                        "a mapping is PART=MEANING, where the meaning is `question ID`, `student NAME` or one of "
                                + meanings + "."));
    }

    UnusableFileException refusal(String cause) {
        return new UnusableFileException("`" + part + "=" + meaning.key() + "`", cause);
    }
}
