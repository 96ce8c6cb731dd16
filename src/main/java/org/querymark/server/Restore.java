package org.querymark.server;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.querymark.sandbox.postgres.Login;
import org.querymark.schema.Identifiers;

/** Loads a backup into a database that holds no records: all of it, or nothing. The next start migrates it further. */
public final class Restore implements AutoCloseable {
    private static final String FOREIGN_KEYS =
            " FROM pg_constraint WHERE contype = 'f' AND connamespace = current_schema::regnamespace";

    /** Held so that its level is not forgotten. Flyway's account of its work is of no use on a terminal. */
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    private final Path file;
    private final ZipFile zip;
    private final BackupManifest manifest;

    /** Opens the file, and checks that it is a backup. */
    public Restore(Path file) throws IOException {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw new IOException("There is no file " + file + ".");
        }
        try {
            zip = new ZipFile(file.toFile());
        } catch (IOException failure) {
            throw damaged(file, failure);
        }
        try {
            manifest = new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(zip.getInputStream(entry(BackupManifest.ENTRY)), BackupManifest.class);
        } catch (IOException failure) {
            zip.close();
            throw damaged(file, failure);
        }
    }

    private static IOException damaged(Path file, IOException cause) {
        return new IOException(file + " is damaged, or is no backup of Querymark: " + cause.getMessage(), cause);
    }

    private ZipEntry entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        return entry;
    }

    public String madeAt() {
        return manifest.madeAt();
    }

    /** Returns the number of rows. */
    public long into(Login records) throws IOException {
        try {
            migrate(records);
            try (RecordsCatalog catalog = new RecordsCatalog(records)) {
                load(catalog);
                catalog.commit();
            }
        } catch (SQLException | FlywayException failure) {
            throw new IOException("Nothing was restored: " + failure.getMessage(), failure);
        }
        return manifest.tables().stream().mapToLong(BackupManifest.Part::rows).sum();
    }

    /** Makes the tables as they were when the backup was made. */
    private void migrate(Login records) throws SQLException, IOException {
        FLYWAY_LOG.setLevel(Level.WARNING);
        FluentConfiguration migrations = Flyway.configure()
                .dataSource(records.url(), records.user(), records.password())
                .locations("classpath:sql/migrations");
        MigrationInfoService history = migrations.load().info();
        try (RecordsCatalog catalog = new RecordsCatalog(records)) {
            requireEmpty(catalog);
            if (Stream.of(history.all())
                    .noneMatch(known -> String.valueOf(known.getVersion()).equals(manifest.migration()))) {
                throw new IOException(file + " was made by a later version of Querymark. Restore it with that one.");
            }
            // A server that was started once has made them already, perhaps in a later form.
            if (!catalog.tables().isEmpty() && history.applied().length > 0) {
                catalog.execute(
                        List.of("DROP TABLE " + RecordsCatalog.HISTORY + ", " + names(catalog.tables()) + " CASCADE"));
            }
            catalog.commit();
        }
        migrations.target(manifest.migration()).load().migrate();
    }

    private static String names(List<String> tables) {
        return tables.stream().map(Identifiers::quote).collect(Collectors.joining(", "));
    }

    /** The tables stay locked until the transaction ends, so no row can arrive after the look. */
    private static void requireEmpty(RecordsCatalog catalog) throws SQLException, IOException {
        catalog.execute(List.of("SET TRANSACTION ISOLATION LEVEL READ COMMITTED"));
        for (String table : catalog.tables()) {
            catalog.execute(List.of("LOCK " + Identifiers.quote(table) + " IN EXCLUSIVE MODE"));
            if (!catalog.texts("SELECT 1 FROM " + Identifiers.quote(table) + " LIMIT 1")
                    .isEmpty()) {
                throw new IOException("There are records already, in the table " + table
                        + ", and none is ever overwritten. Restore into a new data directory or an empty database.");
            }
        }
    }

    private void load(RecordsCatalog catalog) throws SQLException, IOException {
        requireEmpty(catalog);
        // Without foreign keys the tables load in any order. Adding them again checks every row.
        List<String> foreignKeys = catalog.texts(
                "SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + FOREIGN_KEYS);
        catalog.execute(catalog.texts(
                "SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname)" + FOREIGN_KEYS));
        for (BackupManifest.Part part : manifest.tables()) {
            try {
                copy(part, catalog);
            } catch (IOException failure) {
                throw damaged(file, failure);
            }
        }
        catalog.execute(foreignKeys);
        catalog.execute(catalog.texts("""
                SELECT format('SELECT setval(%L, max(%I)) FROM %I', sequence, column_name, table_name)
                FROM information_schema.columns,
                     pg_get_serial_sequence(format('%I.%I', table_schema, table_name), column_name) AS sequence
                WHERE table_schema = current_schema AND sequence IS NOT NULL"""));
        catalog.execute(catalog.tables().stream()
                .map(table -> "ANALYZE " + Identifiers.quote(table))
                .toList());
    }

    private void copy(BackupManifest.Part part, RecordsCatalog catalog) throws SQLException, IOException {
        ZipEntry entry = entry(part.entry());
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            long rows = catalog.copying().copyIn("COPY " + part.target() + " FROM STDIN", in);
            if (rows != part.rows() || in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(part.entry() + " is not as it was written");
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
