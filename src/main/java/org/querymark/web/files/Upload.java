package org.querymark.web.files;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.course.RefusedException;
import org.querymark.course.transfer.Uploads;
import org.querymark.exchange.FileLimits;
import org.querymark.exchange.Folder;
import org.querymark.exchange.InputFile;
import org.querymark.web.Notices;

/** The files that were chosen in one file input. They last only as long as the request that brought them. */
public final class Upload implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int MAX_NOTES = 12;

    private transient List<Part> parts = List.of();

    /** Reads them, and refuses if there are none or they are too large together. */
    public List<InputFile> take() {
        List<Part> chosen = parts.stream()
                .filter(part ->
                        !Objects.toString(part.getSubmittedFileName(), "").isEmpty())
                .toList();
        parts = List.of();
        if (chosen.isEmpty()) {
            throw RefusedException.invalid("Choose a file first.");
        }
        return Uploads.reading(() -> {
            if (chosen.stream().mapToLong(Part::getSize).sum() > FileLimits.FILE_BYTES) {
                throw FileLimits.tooLarge("The upload", FileLimits.FILE_BYTES);
            }
            return chosen.stream().map(Upload::read).toList();
        });
    }

    private static InputFile read(Part part) {
        try (InputStream stream = part.getInputStream()) {
            return InputFile.read(Folder.fileName(part.getSubmittedFileName()), stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Shows the first of a reader's notes on the next page. */
    public static void warn(List<String> notes) {
        if (!notes.isEmpty()) {
            Notices.warn(notes.stream().limit(MAX_NOTES).collect(Collectors.joining("\n"))
                    + (notes.size() > MAX_NOTES ? "\nAnd " + (notes.size() - MAX_NOTES) + " more." : ""));
        }
    }

    /** So that the browser can refuse a file without sending it. */
    public int getMostMegabytes() {
        return FileLimits.FILE_BYTES / FileLimits.MEGABYTE;
    }

    public @Nullable Object getChosen() {
        return null;
    }

    /** Faces gives one part, or a list of them if the input takes several. */
    public void setChosen(@Nullable Object chosen) {
        Stream<?> given = chosen instanceof Collection<?> several ? several.stream() : Stream.ofNullable(chosen);
        parts = given.map(Part.class::cast).toList();
    }
}
