package org.querymark.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.backend.Backend;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.sqlite.sandbox.SqliteBackend;
import org.querymark.sqlite.sandbox.SqliteEngine;
import org.querymark.sqlite.worker.Command;
import org.querymark.sqlite.worker.Reply;
import org.querymark.sqlite.worker.Worker;
import org.querymark.sqlite.worker.WorkerPool;

class SqliteSandboxTest {
    private static final String ENDLESS = "WITH n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) ";
    private static final Limits LIMITS = new Limits(Duration.ofSeconds(20), 50, 1 << 20, 1, 2);

    private static SqliteEngine engine;
    private static SqliteBackend films;

    @BeforeAll
    static void install() {
        engine = new SqliteEngine();
        films = engine.install(Films.DDL, Films.ROWS, Assumptions.NONE, LIMITS);
    }

    @AfterAll
    static void close() {
        engine.close();
    }

    private static Outcome run(Backend backend, Backend.Contents contents, String sql) {
        return backend.execute(List.of(new Backend.Run(contents, sql)), null).get(0);
    }

    private static void assertIntact(Backend backend, Backend.Contents contents) {
        assertThat(Films.rows(run(backend, contents, "SELECT count(*) FROM film")))
                .containsExactly(List.of("3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM film",
                "WITH x AS (SELECT 1) DELETE FROM film RETURNING id",
                "SELECT 1; DELETE FROM film",
                "COMMIT",
                "ATTACH ':memory:' AS other",
                "VACUUM INTO ':memory:'",
                "PRAGMA query_only = OFF",
                "backup to ':memory:'",
                "SELECT file FROM pragma_database_list",
                "SELECT sql FROM 'SQLite_Master'",
                "SELECT * FROM dbstat",
                "SELECT load_extension('none')",
                "SELECT readfile('none')",
                "SELECT reverse('a function of the driver alone')",
                "SELECT ?"
            })
    void runsNothingButOneQueryOnTheTables(String sql) {
        for (Backend.Contents contents : List.of(films.sample(), films.contents(films.sampleRows()))) {
            assertThat(run(films, contents, sql)).isInstanceOf(Outcome.Failed.class);
            assertIntact(films, contents);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            SELECT i FROM n; ROWS
            SELECT hex(zeroblob(100000)) FROM n; BYTES
            SELECT length(zeroblob(2000000) || i) FROM n; MEMORY
            """)
    void stopsAQueryAtALimit(String query, Outcome.Limit limit) {
        Backend.Contents dataset = films.contents(films.sampleRows());
        assertThat(((Outcome.Stopped) run(films, dataset, ENDLESS + query)).limit())
                .isEqualTo(limit);
        assertIntact(films, dataset);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void stopsAQueryThatFillsItsProcess() {
        Outcome outcome = run(films, films.sample(), ENDLESS + "SELECT zeroblob(900000) || i FROM n ORDER BY 1");
        assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Outcome.Limit.MEMORY);
        assertIntact(films, films.sample());
    }

    @Test
    void stopsAQueryThatNeverEnds() {
        try (SqliteBackend hasty =
                engine.install(Films.DDL, Films.ROWS, Assumptions.NONE, LIMITS.withTime(Duration.ofMillis(200)))) {
            assertThat(((Outcome.Stopped) run(hasty, hasty.sample(), ENDLESS + "SELECT count(*) FROM n")).limit())
                    .isEqualTo(Outcome.Limit.TIME);
        }
        assertIntact(films, films.sample());
    }

    @Test
    void outlivesItsWorkerAndLeavesNothingBehind() throws IOException {
        Path folder;
        ProcessHandle second;
        try (WorkerPool pool = new WorkerPool(1)) {
            folder = pool.folder();

            List<Command> query =
                    List.of(Command.trusted(Command.Kind.OPEN, "db", ":memory:"), Command.trusted("db", "SELECT 7"));
            assertThatThrownBy(() -> pool.with(worker -> {
                        worker.end();
                        return worker.send(query);
                    }))
                    .isInstanceOf(Worker.DeathException.class);
            try (Stream<Path> files = Files.walk(folder)) {
                // As the system clears old temporary files away.
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
            assertThat(pool.with(worker -> worker.send(query)).get(1).rows()).containsExactly(List.of("7"));

            // Behind the refusal by words, SQLite itself can attach nothing.
            Reply attached = pool.with(
                            worker -> worker.send(List.of(Command.trusted("db", "ATTACH ':memory:' AS other"))))
                    .get(0);
            assertThat(attached.message()).contains("too many attached databases");
            second = pool.with(Worker::process);
        }
        assertThat(second.isAlive()).isFalse();
        assertThat(folder).doesNotExist();
    }

    @Test
    void changesOnlyACopy() {
        List<String> emptying =
                List.of("DROP VIEW busy", "DROP TABLE role", "DELETE FROM film", "DELETE FROM person WHERE id > 1");
        Function<List<String>, Scratch.Run> run = statements -> films.withScratch(
                films.sampleRows(), scratch -> scratch.run(statements, List.of("SELECT * FROM person")));

        assertThat(run.apply(List.of("DELETE FROM film")).message()).contains("FOREIGN KEY");
        for (String refused : List.of(
                "COMMIT",
                "ATTACH ':memory:' AS other",
                "PRAGMA foreign_keys = OFF",
                "VACUUM",
                "CREATE TRIGGER t AFTER DELETE ON film BEGIN SELECT 1; END")) {
            assertThat(run.apply(List.of(refused)).message()).contains("cannot be run here");
        }
        assertThat(run.apply(List.of(ENDLESS + "INSERT INTO role SELECT 1, 1, i FROM n"))
                        .failure())
                .isInstanceOf(Outcome.Stopped.class);
        assertThat(run.apply(emptying).results().get(emptying.size()).rows().values())
                .hasSize(1);

        assertThat(run.apply(List.of("SELECT * FROM busy"))
                        .results()
                        .get(1)
                        .rows()
                        .values())
                .hasSizeGreaterThan(1);
        assertIntact(films, films.sample());
    }

    @Test
    void givesTheSameChanceEachTime() {
        assertThat(run(films, films.sample(), "SELECT random() FROM film"))
                .isEqualTo(run(films, films.sample(), "SELECT random() FROM film"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            SELECT id, title, FROM film                                | 42601 | FROM film
            SELECT (1), (2)) FROM film WHERE (3)                       | 42601 | ) FROM film WHERE (3)
            SELECT title FROM film WHERE title = 'Up                   | 42601 | 'Up
            SELECT (SELECT name FROM person), name FROM film           | 42703 | name FROM film
            SELECT f.titel FROM film f                                 | 42703 | f.titel FROM film f
            SELECT film.title FROM film f                              | 42P01 | film.title FROM film f
            SELECT 1 FROM Films                                        | 42P01 | Films
            SELECT film.id, ID FROM film, person                       | 42702 | ID FROM film, person
            SELECT max(id) FROM film WHERE id = max(year)              | 42803 | max(year)
            SELECT year(born) FROM person                              | 42883 | year(born) FROM person
            """)
    void givesAnErrorItsKindAndPlace(String sql, String state, String from) {
        SqlError error = films.validate(sql).orElseThrow();
        assertThat(error.state()).isEqualTo(state);
        assertThat(sql.substring(error.offset())).isEqualTo(from);
    }

    @Test
    void readsTheSchemaWithTheTypesThatItsRowsKeepTo() {
        Table film = films.schema().tables().get(1);
        assertThat(film.columns())
                .map(column -> column.name() + " " + column.type() + (column.nullable() ? "" : "!"))
                .containsExactly(
                        "id integer!",
                        "title character varying(30)!",
                        "year numeric",
                        "rating double precision",
                        "colour integer",
                        "director integer");
        assertThat(film.checks()).map(Check::condition).containsExactly("colour IN (0, 1)");
        assertThat(film.foreignKeys()).map(ForeignKey::parentColumns).containsExactly(List.of("id"));
        assertThat(films.schema().tables().get(0).column("nick").type().kind()).isEqualTo(SqlType.Kind.OTHER);
        assertThat(films.schema().views().get(0).columns())
                .map(Column::type)
                .containsExactly(SqlType.INTEGER, SqlType.BIGINT);

        try (Installation loose = Films.install(
                "CREATE TABLE t (a, b, c DATE, d DATETIME, e STRING, f CHAR(2))",
                "INSERT INTO t VALUES (1, 'x', 1700000000, '2020-01-02', 'y', 'long')",
                Assumptions.NONE)) {
            assertThat(loose.schema().tables().get(0).columns())
                    .map(column -> column.type().sql())
                    .containsExactly("integer", "text", "integer", "date", "text", "text");
        }
    }

    @Test
    void doesNotRelyOnAKeyThatTheSampleBreaks() {
        try (Installation broken = Films.install(
                Films.DDL, "INSERT INTO film (id, title, director) VALUES (1, 'Up', 9)", Assumptions.NONE)) {
            assertThat(broken.schema().tables().get(1).foreignKeys()).isEmpty();
            assertThat(broken.notes()).singleElement().asString().contains("film (director)", "without a parent");
        }
    }

    @Test
    void holdsDatasetsToKeysAndAssumptions() {
        Assumptions unique = new Assumptions(List.of(new Assumption("Person", Assumptions.Kind.UNIQUE, "Name")), false);
        try (Installation assumed = Films.install(Films.DDL, Films.ROWS, unique)) {
            Dataset namesakes = Films.INSTALLED.datasetOf("INSERT INTO person (name) VALUES ('A'), ('A')");
            assertThat(assumed.database(namesakes).violation().orElseThrow().message())
                    .contains("UNIQUE (name) on person");
            assertThat(assumed.database(assumed.sampleRows()).violation()).isEmpty();
            assertThatThrownBy(() -> assumed.datasetOf("INSERT INTO role VALUES (1, 1, 1)"))
                    .hasMessageContaining("FOREIGN KEY");
            assertThatThrownBy(() -> assumed.datasetOf("DROP TABLE role")).hasMessageContaining("leave the tables");
        }
        Assumptions untrue =
                new Assumptions(List.of(new Assumption("film", Assumptions.Kind.CHECK, "year > 2000")), false);
        assertThatThrownBy(() -> Films.install(Films.DDL, Films.ROWS, untrue))
                .hasMessageContaining("the sample data breaks it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            INSERT INTO t VALUES (1), (1)                    | line 2: UNIQUE constraint failed: t.a
            ATTACH ':memory:' AS other                       | line 2: ATTACH cannot be used here
            CREATE VIRTUAL TABLE v USING fts5(a)             | line 2: virtual tables
            CREATE VIEW v AS SELECT * FROM pragma_table_list | line 2: a view or a trigger cannot read
            CREATE VIEW v AS SELECT b FROM t                 | the view v cannot be read: no such column: b
            """)
    void namesTheFaultOfAScript(String statement, String message) {
        assertThatThrownBy(() -> Films.install("CREATE TABLE t (a INT UNIQUE);\n" + statement, "", Assumptions.NONE))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesNoEvidenceFromALimitBetweenRowsThatLookAlike() {
        String model = "SELECT title FROM film ORDER BY year DESC LIMIT 1";
        Function<String, Boolean> isEvidence = rows -> Films.INSTALLED
                .database(Films.INSTALLED.datasetOf("INSERT INTO film (title, year) VALUES " + rows))
                .expect(model)
                .isEvidence();
        assertThat(Stream.of("('A', 2), ('A', 2)", "('A', 2), ('B', 2)", "('A', 2), ('B', 1)")
                        .map(isEvidence))
                .containsExactly(false, false, true);
    }
}
