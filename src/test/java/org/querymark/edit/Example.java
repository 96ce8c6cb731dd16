package org.querymark.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One example of a fixture file: a title after {@code --}, and lines that start with {@code model:}, {@code answer:},
 * {@code edit:} (once for each) and {@code fixed:}. A title that starts with "Not" is a case in which the file's rule must make no edit. */
record Example(String title, String model, String answer, List<String> edits, String fixed) {
    static List<Example> of(String kind) {
        try (InputStream file = Example.class.getResourceAsStream(kind + ".sql")) {
            assertThat(file).as("the fixture file of " + kind).isNotNull();
            String text = new String(Objects.requireNonNull(file).readAllBytes(), StandardCharsets.UTF_8);
            return Stream.of(text.strip().split("\n\n", -1)).map(Example::read).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Example read(String paragraph) {
        return new Example(
                lines(paragraph, "--").get(0),
                lines(paragraph, "model:").get(0),
                lines(paragraph, "answer:").get(0),
                lines(paragraph, "edit:"),
                String.join("\n", lines(paragraph, "fixed:")));
    }

    private static List<String> lines(String paragraph, String label) {
        return paragraph
                .lines()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()).strip())
                .toList();
    }

    /** An edit as the fixture files write it. */
    static String describe(Edit edit) {
        String cost = BigDecimal.valueOf(edit.cost()).stripTrailingZeros().toPlainString();
        return Objects.requireNonNull(edit.mistake()).kind().key() + ", "
                + edit.component().key() + " " + cost + ": " + edit.hint().how();
    }

    boolean isForItsRule() {
        return !title.startsWith("Not ");
    }
}
