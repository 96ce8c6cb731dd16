package org.querymark.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file that someone brought, from a disk, an upload or a zip, with the name that messages call it by. */
public final class InputFile {
    private final String name;
    private final byte[] bytes;

    InputFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static InputFile of(String name, byte[] bytes) {
        if (bytes.length > FileLimits.FILE_BYTES) {
            throw FileLimits.tooLarge(name, FileLimits.FILE_BYTES);
        }
        return new InputFile(name, bytes);
    }

    public static InputFile ofText(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads no further than the limit. The caller closes the stream. */
    public static InputFile read(String name, InputStream stream) {
        try {
            return of(name, stream.readNBytes(FileLimits.FILE_BYTES + 1));
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    public static InputFile read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new UnusableFileException(name, "it is a folder, and a file is needed.");
        }
        try (InputStream stream = Files.newInputStream(path)) {
            if (Files.size(path) > FileLimits.FILE_BYTES) {
                throw FileLimits.tooLarge(name, FileLimits.FILE_BYTES);
            }
            return read(name, stream);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    static UnusableFileException unreadable(String name, IOException failure) {
        String cause = "it cannot be read: " + failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            cause = "there is no such file.";
        } else if (failure instanceof AccessDeniedException) {
            cause = "you have no permission to read it.";
        }
        return new UnusableFileException(name, cause, failure);
    }

    public String name() {
        return name;
    }

    public InputFile named(String other) {
        return new InputFile(other, bytes);
    }

    public int size() {
        return bytes.length;
    }

    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    byte[] bytes() {
        return bytes;
    }

    /** Whether it is a zip by its content. An XLSX workbook is one too. */
    public boolean isZip() {
        return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
    }

    boolean startsWith(int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** Its text, whatever the encoding, with every line ending in a line feed and without a byte-order mark. */
    public String text(Notes notes) {
        return Encodings.decode(this, notes)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
