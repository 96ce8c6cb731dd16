package org.querymark.canonical;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The SQL files beside these tests. */
public final class FixtureFiles {
    private FixtureFiles() {}

    /** The parts of a file between its empty lines. */
    public static List<String> paragraphs(String name) {
        try (InputStream in = Objects.requireNonNull(FixtureFiles.class.getResourceAsStream(name), name)) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .strip()
                    .replace("\r", "")
                    .split("\n\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
