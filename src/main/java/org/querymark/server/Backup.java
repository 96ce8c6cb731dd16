package org.querymark.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.querymark.sandbox.postgres.Login;

/** Saves the records, as they are at one moment, to a zip file. The embedded PostgreSQL has no pg_dump. */
public final class Backup {
    private Backup() {}

    /** The file appears whole or not at all, and only its owner can read it. Returns the number of rows. */
    public static long write(Login records, Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.exists(file)) {
            throw new IOException(file + " exists already. Choose another name.");
        }
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException("Cannot write to the folder " + folder + ".");
        }
        Path partial = Files.createTempFile(folder, file.getFileName() + ".", ".partial");
        try (RecordsCatalog catalog = new RecordsCatalog(records);
                FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE);
                ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
            BackupManifest manifest = copy(catalog, zip);
            zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            zip.finish();
            zip.flush();
            channel.force(true);
            Files.move(partial, file);
            return manifest.tables().stream()
                    .mapToLong(BackupManifest.Part::rows)
                    .sum();
        } catch (SQLException failure) {
            throw new IOException("The records could not be read: " + failure.getMessage(), failure);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static BackupManifest copy(RecordsCatalog catalog, ZipOutputStream zip) throws SQLException, IOException {
        String madeAt = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        List<String> tables = catalog.tables();
        if (tables.isEmpty()) {
            throw new IOException("The database holds no records.");
        }
        String migration = catalog.texts("SELECT version FROM " + RecordsCatalog.HISTORY
                        + " WHERE success AND version IS NOT NULL ORDER BY installed_rank DESC")
                .get(0);
        List<BackupManifest.Part> parts = new ArrayList<>();
        for (String table : tables) {
            BackupManifest.Part part = new BackupManifest.Part(table, catalog.columns(table), 0);
            zip.putNextEntry(new ZipEntry(part.entry()));
            long rows = catalog.copying().copyOut("COPY " + part.target() + " TO STDOUT", zip);
            parts.add(new BackupManifest.Part(table, part.columns(), rows));
        }
        return new BackupManifest(migration, madeAt, parts);
    }
}
