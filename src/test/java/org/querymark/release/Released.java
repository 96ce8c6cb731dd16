package org.querymark.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.querymark.course.Json;
import org.querymark.exchange.InputFile;

/**
 * Files that release 0.1.0 wrote. They are never made again: a later release adds its own.
 *
 * <p>All three zips hold its demo course, after the example answers were imported into the practice assignment, and the
 * exam was reviewed, regraded, released and contested.
 */
public final class Released {
    public static final String BACKUP = "backup.zip";
    public static final String ARCHIVE = "archive.zip";

    /** The exam. */
    public static final String BUNDLE = "bundle.zip";

    private Released() {}

    public static InputStream open(String name) {
        return Objects.requireNonNull(Released.class.getResourceAsStream(name), name);
    }

    public static InputFile file(String name) {
        try (InputStream stream = open(name)) {
            return InputFile.read(name, stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> lines(String zipName, String entryName) {
        try (ZipInputStream zip = new ZipInputStream(open(zipName))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().equals(entryName)) {
                    return new String(zip.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList();
                }
            }
            throw new IOException(zipName + " has no " + entryName);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A table of the archive. */
    public static List<JsonNode> rows(String table) {
        return lines(ARCHIVE, table + ".jsonl").stream()
                .map(line -> Json.read(line, JsonNode.class))
                .toList();
    }
}
