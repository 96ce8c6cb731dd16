package org.querymark.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Packs and unpacks zips in memory, within the limits. */
public final class Zips {
    /** A fixed time, so that the same files give the same zip. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Zips() {}

    public static byte[] pack(List<InputFile> files) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed, StandardCharsets.UTF_8)) {
            for (InputFile file : files) {
                ZipEntry entry = new ZipEntry(file.name());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static List<InputFile> unpack(InputFile file) {
        // Windows writes names in its old code page unless it marks them as UTF-8.
        try (ZipFile zip = ZipFile.builder()
                .setByteArray(file.bytes())
                .setCharset("IBM437")
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            refuseExcess(file.name(), entries);
            List<InputFile> files = new ArrayList<>();
            for (ZipArchiveEntry entry : entries) {
                if (entry.getGeneralPurposeBit().usesEncryption()) {
                    throw new UnusableFileException(file.name(), "it has a password. Pack it again without one.");
                }
                if (!entry.isDirectory()) {
                    files.add(new InputFile(nameOf(entry), content(zip, entry)));
                }
            }
            return files;
        } catch (IOException | IllegalArgumentException e) {
            throw new UnusableFileException(file.name(), "it is damaged, cut short or not a zip.", e);
        }
    }

    private static void refuseExcess(String name, List<ZipArchiveEntry> entries) {
        if (entries.size() > FileLimits.FILES_IN_FOLDER) {
            throw FileLimits.tooMany(name, FileLimits.FILES_IN_FOLDER, "files");
        }
        if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > FileLimits.UNPACKED_BYTES) {
            throw new UnusableFileException(
                    name,
                    "it unpacks to more than the limit of " + FileLimits.UNPACKED_BYTES / FileLimits.MEGABYTE + " MB.");
        }
    }

    /** Reads no more than the size that the entry states, since the limit was checked against that. */
    private static byte[] content(ZipFile zip, ZipArchiveEntry entry) throws IOException {
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] bytes = new byte[(int) Math.max(0, entry.getSize())];
            int read = stream.readNBytes(bytes, 0, bytes.length);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (read < bytes.length || stream.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new IOException(entry.getName() + " does not match its size or checksum");
            }
            return bytes;
        }
    }

    /** macOS writes names in UTF-8 without marking them. */
    private static String nameOf(ZipArchiveEntry entry) {
        try {
            String name = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString();
            return Normalizer.normalize(name, Normalizer.Form.NFC);
        } catch (CharacterCodingException e) {
            return entry.getName();
        }
    }
}
