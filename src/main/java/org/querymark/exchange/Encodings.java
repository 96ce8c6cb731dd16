package org.querymark.exchange;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Finds out how a text file was saved. */
final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final char UNKNOWN = '\uFFFD';
    private static final int SAMPLE_BYTES = 4096;

    private Encodings() {}

    static String decode(InputFile file, Notes notes) {
        refuseKnownBinary(file);
        String text = marked(file).map(charset -> strictly(file, charset)).orElseGet(() -> unmarked(file, notes));
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS tools end a file with Ctrl-Z.
        text = text.substring(start, text.endsWith("\u001a") ? text.length() - 1 : text.length());
        if (text.indexOf(0) < 0) {
            return text;
        }
        if (text.chars().filter(character -> character == 0).count() > 1 + text.length() / 1000) {
            throw new UnusableFileException(file.name(), "it is not a text file.");
        }
        notes.add(file.name(), lineOf(text, text.indexOf(0)), "a NUL character, which no text can hold, was replaced.");
        return text.replace('\0', UNKNOWN);
    }

    private static void refuseKnownBinary(InputFile file) {
        String kind = "";
        if (file.isZip()) {
            kind = "a zip or an office document, and plain text is needed";
        } else if (file.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            kind = "an old or password-protected Excel or Word file. Save it as XLSX without a password, or as text";
        } else if (file.startsWith('%', 'P', 'D', 'F')) {
            kind = "a PDF, and plain text is needed";
        } else if (file.startsWith('{', '\\', 'r', 't', 'f')) {
            kind = "rich text (RTF). Save it as plain text";
        } else if (file.startsWith('P', 'G', 'D', 'M', 'P')) {
            kind = "a dump in pg_dump's custom format. Make a script of it with `pg_restore -f dump.sql "
                    + Folder.fileName(file.name()) + "`";
        } else if (file.startsWith("SQLite format 3".chars().toArray())) {
            kind = "a SQLite database, which serves only as a schema or as sample data";
        } else if (file.startsWith('T', 'A', 'P', 'E', 0)) {
            kind = "a backup of SQL Server. Script its schema and data with Generate Scripts";
        } else if (file.startsWith(0x1F, 0x8B)) {
            kind = "compressed with gzip. Unpack it first";
        }
        if (!kind.isEmpty()) {
            throw new UnusableFileException(file.name(), "it is " + kind + ".");
        }
    }

    private static Optional<Charset> marked(InputFile file) {
        if (file.startsWith(0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (file.startsWith(0xFF, 0xFE, 0, 0) || file.startsWith(0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (file.startsWith(0xFF, 0xFE) || file.startsWith(0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // Without a mark, UTF-16 shows in the zero byte beside each ASCII character.
        int[] zeros = new int[2];
        int sample = Math.min(file.size(), SAMPLE_BYTES);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += file.bytes()[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample / 5 && Math.min(zeros[0], zeros[1]) <= sample / 50) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    private static String strictly(InputFile file, Charset charset) {
        int line = firstBadLine(file, charset);
        if (line > 0) {
            throw new UnusableFileException(
                    file.name(), line, "the file is " + charset + ", but this line is not. Save it again as UTF-8.");
        }
        return new String(file.bytes(), charset);
    }

    private static String unmarked(InputFile file, Notes notes) {
        String asUtf8 = new String(file.bytes(), StandardCharsets.UTF_8);
        int line = asUtf8.indexOf(UNKNOWN) < 0 ? 0 : firstBadLine(file, StandardCharsets.UTF_8);
        if (line == 0) {
            return asUtf8;
        }
        String text = new String(file.bytes(), WINDOWS_1252);
        if (text.indexOf(0) >= 0) {
            throw new UnusableFileException(file.name(), "it is not a text file.");
        }
        long good = asUtf8.chars().filter(each -> each > 127 && each != UNKNOWN).count();
        long bad = asUtf8.chars().filter(each -> each == UNKNOWN).count();
        // A few pairs of Windows-1252 characters are valid UTF-8 by chance.
        if (good * 10 > bad) {
            throw new UnusableFileException(
                    file.name(), line, "the file mixes UTF-8 with another encoding here. Save it again as UTF-8.");
        }
        if (text.indexOf(UNKNOWN) >= 0) {
            throw new UnusableFileException(
                    file.name(),
                    lineOf(text, text.indexOf(UNKNOWN)),
                    "the encoding is none of UTF-8, UTF-16 and Windows-1252. Save the file as UTF-8.");
        }
        notes.add(
                file.name(),
                line,
                "not UTF-8, so the file was read as Windows-1252. If `" + firstAccentedWord(text)
                        + "` looks wrong, save it as UTF-8.");
        return text;
    }

    private static String firstAccentedWord(String text) {
        int at = 0;
        while (text.charAt(at) < 128) {
            at++;
        }
        int start = at;
        int end = at + 1;
        while (start > 0 && at - start < 20 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && end - at < 20 && Character.isLetter(text.charAt(end))) {
            end++;
        }
        return text.substring(start, end);
    }

    /** The line of the first bytes that are not of this encoding, or 0 if all are. */
    private static int firstBadLine(InputFile file, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file.bytes());
        CharBuffer characters = CharBuffer.allocate(SAMPLE_BYTES);
        int line = 1;
        while (true) {
            var result = decoder.decode(bytes, characters.clear(), true);
            line += (int) characters.flip().chars().filter(each -> each == '\n').count();
            if (!result.isOverflow()) {
                return result.isError() ? line : 0;
            }
        }
    }

    private static int lineOf(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(each -> each == '\n').count();
    }
}
