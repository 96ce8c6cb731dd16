package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.exchange.InputFile;
import org.querymark.exchange.bundle.AssignmentBundle;
import org.querymark.exchange.script.SqlScript;
import org.querymark.sandbox.Installation;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Dialect;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.WorkerPool;

public class SqliteFilesTest {
    @TempDir
    Path folder;

    /** A database file as these statements leave it. */
    public static Path database(Path file, String... statements) {
        try (WorkerPool pool = new WorkerPool(1)) {
            List<Command> commands =
                    new ArrayList<>(List.of(Command.trusted(Command.Kind.OPEN, "db", file.toString())));
            Stream.of(statements).forEach(sql -> commands.add(Command.trusted("db", sql)));
            assertThat(pool.<List<Reply>>with(worker -> worker.send(commands))).noneMatch(Reply::failed);
        }
        return file;
    }

    private static List<List<String>> run(SqlScript script, String query) {
        try (Installation installed = Films.install(script.schema(), script.rows(), Assumptions.NONE)) {
            return Films.rows(installed.sample().run(query));
        }
    }

    private static SqlScript read(String text) {
        return SqlScript.read(List.of(InputFile.ofText("a.sql", text)));
    }

    @Test
    void readsADatabaseFileValueForValue() throws IOException {
        Path file = database(
                folder.resolve("pets.db"),
                "CREATE TABLE \"My Pet\" (id INTEGER PRIMARY KEY AUTOINCREMENT, v, twice AS (id * 2))",
                "CREATE VIRTUAL TABLE words USING fts5(word)",
                "INSERT INTO \"My Pet\" (v) VALUES (0.1 + 0.2), ('it''s;' || char(10)), (x'00ff'), (NULL), ('7')",
                "CREATE TRIGGER spoil AFTER INSERT ON \"My Pet\" BEGIN DELETE FROM \"My Pet\"; END");
        SqlScript script = SqlScript.read(List.of(InputFile.read(file)));

        assertThat(script.dialect()).isEqualTo(Dialect.SQLITE);
        assertThat(script.notes())
                .anyMatch(note -> note.contains("this is SQLite"))
                .anyMatch(note -> note.contains("virtual table words"));
        assertThat(
                        run(
                                script,
                                "SELECT twice || typeof(v) FROM [my pet] WHERE v IN (0.1 + 0.2, 'it''s;' || char(10), x'00ff', '7') OR v ISNULL"))
                .containsExactly(
                        List.of("2real"), List.of("4text"), List.of("6blob"), List.of("8null"), List.of("10text"));

        byte[] cut = Arrays.copyOf(Files.readAllBytes(file), 5000);
        assertThatThrownBy(() -> SqlScript.read(List.of(InputFile.of("cut.db", cut))))
                .hasMessageStartingWith("cut.db: it is damaged");
    }

    @Test
    void readsADumpWithItsRowsApart() {
        SqlScript script = read("""
                PRAGMA foreign_keys=OFF;
                BEGIN TRANSACTION;
                CREATE TABLE pet (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT);
                INSERT INTO pet VALUES(1,'Rex');
                CREATE TABLE toy (name TEXT);
                DELETE FROM sqlite_sequence;
                INSERT INTO sqlite_sequence VALUES('pet',1);
                COMMIT;
                """);
        assertThat(script.schema())
                .isEqualTo(
                        "CREATE TABLE pet (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT);\nCREATE TABLE toy (name TEXT);\n");
        assertThat(script.rows()).isEqualTo("INSERT INTO pet VALUES(1,'Rex');\n");
        assertThat(script.notes()).singleElement().asString().contains("this is SQLite");
    }

    @Test
    void keepsADefinitionBehindTheRowsThatItReads() {
        SqlScript script = read(
                "CREATE TABLE [a] (n INT); INSERT INTO a VALUES (1); CREATE TABLE b AS SELECT n FROM a; DROP TABLE a;");
        assertThat(run(script, "SELECT n FROM b")).containsExactly(List.of("1"));
    }

    @Test
    void loadsTheCsvFileThatAScriptImports() {
        SqlScript script = SqlScript.read(List.of(
                InputFile.ofText(
                        "create.sql", "CREATE TABLE [Pet] ([Name] TEXT, Age INT);\n.mode csv\n.import pet.csv Pet\n"),
                InputFile.ofText("pet.csv", "Rex,3\n")));
        assertThat(run(script, "SELECT name, age + 1 FROM pet")).containsExactly(List.of("Rex", "4"));
        assertThat(script.notes()).anyMatch(note -> note.startsWith("create.sql, line 3: skipped `.import`"));
    }

    @Test
    void placesAFaultInItsOwnFile() {
        SqlScript script = read(
                "CREATE TABLE [a] (n INT UNIQUE);\n\nINSERT INTO a VALUES (1);\nCREATE TABLE b (n);\nINSERT INTO a VALUES (1);");
        assertThatThrownBy(() -> script.load(loaded -> Films.install(loaded.schema(), loaded.rows(), Assumptions.NONE)))
                .hasMessageStartingWith("a.sql, line 5: UNIQUE constraint failed");
    }

    @Test
    void aBundleNamesItsDialectOrItsFilesDo() throws IOException {
        assertThat(bundle("", "CREATE TABLE a (n INT)").assignment().dialect()).isEqualTo(Dialect.POSTGRESQL);
        assertThat(bundle("", "CREATE TABLE [a] (n INT)").assignment().dialect())
                .isEqualTo(Dialect.SQLITE);
        assertThat(bundle("dialect: SQLite", "CREATE TABLE a (n INT)")
                        .assignment()
                        .dialect())
                .isEqualTo(Dialect.SQLITE);
        assertThatThrownBy(() -> bundle("dialect: postgresql", "CREATE TABLE [a] (n INT)"))
                .hasMessageContaining("looks like SQLite");
        assertThatThrownBy(() -> bundle("dialect: mysql", "CREATE TABLE a (n INT)"))
                .hasMessageContaining("postgresql and sqlite");
    }

    private AssignmentBundle bundle(String dialect, String ddl) throws IOException {
        String yaml =
                dialect + "\nschema: {sql: '" + ddl + "'}\nquestions: [{id: 1, marks: 1, answers: [SELECT n FROM a]}]";
        return AssignmentBundle.read(Files.writeString(folder.resolve("assignment.yaml"), yaml));
    }
}
