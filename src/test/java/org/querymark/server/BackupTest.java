package org.querymark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.release.Released;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;

class BackupTest {
    @TempDir
    private static Path folder;

    private static PostgresServer server;
    private static Login original;
    private static Path backup;

    @BeforeAll
    static void backUp() throws Exception {
        server = PostgresServer.temporary();
        original = migrated("original");
        execute(original, """
                INSERT INTO account (version, username, name, email, privilege, disabled, password_set_at)
                VALUES (0, 'first', E'tab\\t, line\\n, \\\\. and \\\\N é😀', '', 'MEMBER', false, '2020-01-02 03:04:05.678+09');
                INSERT INTO api_token (digest, account_id, name, created_at) VALUES ('d', 1, '', now());
                INSERT INTO scheduled_tasks (task_name, task_instance, task_data, execution_time, picked, version)
                VALUES ('grade', '1', '\\x00ff', now(), false, 1)""");
        backup = folder.resolve("backup.zip");
        assertThat(Backup.write(original, backup)).isEqualTo(3);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static Login migrated(String name) throws SQLException {
        Login login = server.ownDatabase(name);
        Flyway.configure()
                .dataSource(login.url(), login.user(), login.password())
                .locations("classpath:sql/migrations")
                .load()
                .migrate();
        return login;
    }

    private static void execute(Login login, String sql) throws SQLException {
        try (RecordsCatalog catalog = new RecordsCatalog(login)) {
            catalog.execute(List.of(sql));
            catalog.commit();
        }
    }

    private static List<String> content(Login login) throws SQLException {
        try (RecordsCatalog catalog = new RecordsCatalog(login)) {
            List<String> rows =
                    new ArrayList<>(catalog.texts("SELECT conname FROM pg_constraint WHERE contype = 'f' ORDER BY 1"));
            for (String table : catalog.tables()) {
                rows.addAll(catalog.texts("SELECT t::text FROM " + table + " t ORDER BY 1"));
            }
            return rows;
        }
    }

    private static void restore(Path file, Login into) throws IOException {
        try (Restore restore = new Restore(file)) {
            restore.into(into);
        }
    }

    private static Path altered(String name, String entry, UnaryOperator<String> change) throws IOException {
        Path copy = Files.copy(backup, folder.resolve(name));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry))));
        }
        return copy;
    }

    @Test
    void aRestoredDatabaseHasTheSameRowsAndGoesOnNumberingThem() throws Exception {
        Login copy = server.ownDatabase("copy");

        restore(backup, copy);

        assertThat(content(copy)).isEqualTo(content(original)).anyMatch(row -> row.contains("é😀"));
        execute(copy, "INSERT INTO api_token (digest, account_id, name, created_at) VALUES ('e', 1, '', now())");
    }

    @Test
    void theReleasedBackupKeepsEveryValueThroughTheMigrations() throws Exception {
        Path released = folder.resolve("released.zip");
        try (InputStream file = Released.open(Released.BACKUP)) {
            Files.copy(file, released);
        }
        restore(released, server.ownDatabase("upgraded"));

        BackupManifest manifest = new ObjectMapper()
                .readValue(
                        String.join("", Released.lines(Released.BACKUP, BackupManifest.ENTRY)), BackupManifest.class);
        assertThat(manifest.tables()).anyMatch(part -> part.name().equals("submission_grade") && part.rows() > 0);
        try (RecordsCatalog catalog = new RecordsCatalog(migrated("upgraded"))) {
            catalog.execute(List.of("SET TIME ZONE 'UTC'"));
            for (BackupManifest.Part part : manifest.tables()) {
                StringWriter rows = new StringWriter();
                catalog.copying().copyOut("COPY " + part.target() + " TO STDOUT", rows);
                assertThat(rows.toString().lines())
                        .as(part.name())
                        .containsExactlyInAnyOrderElementsOf(Released.lines(Released.BACKUP, part.entry()));
            }
        }
    }

    @Test
    void aDamagedBackupRestoresNothingAndDoesNotSpoilTheNextTry() throws Exception {
        Login copy = migrated("retried");
        List<String> empty = content(copy);

        assertThatThrownBy(() -> restore(altered("short.zip", "tables/scheduled_tasks.tsv", rows -> ""), copy))
                .hasMessageContaining("is damaged");
        assertThat(content(copy)).isEqualTo(empty);

        restore(backup, copy);
        assertThat(content(copy)).isEqualTo(content(original));
    }

    @Test
    void nothingIsOverwritten() throws SQLException {
        List<String> before = content(original);

        assertThatThrownBy(() -> restore(backup, original)).hasMessageContaining("There are records already");
        assertThatThrownBy(() -> Backup.write(original, backup)).hasMessageContaining("exists already");
        assertThat(content(original)).isEqualTo(before);
    }

    @Test
    void otherFilesAreRefused() throws Exception {
        Path later = altered("later.zip", BackupManifest.ENTRY, json -> json.replaceFirst("\"\\d+\"", "\"999\""));
        Path text = Files.writeString(folder.resolve("text.zip"), "no zip");
        Login empty = server.ownDatabase("empty");

        assertThatThrownBy(() -> restore(later, empty)).hasMessageContaining("a later version of Querymark");
        assertThatThrownBy(() -> restore(text, empty)).hasMessageContaining("is no backup of Querymark");
    }

    @Test
    void onlyItsOwnerCanReadABackup() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
    }
}
