package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.support.Lists;

/** Statements reach nothing but their own throw-away copy. */
class ScratchTest {
    private static final String TABLES = """
            CREATE TABLE note (id serial PRIMARY KEY, body text, parent int REFERENCES note);
            CREATE TABLE log (body text);
            CREATE TABLE pair (id int PRIMARY KEY, other int REFERENCES pair DEFERRABLE INITIALLY DEFERRED);
            CREATE VIEW secret AS SELECT 'the body of a view' AS body;
            CREATE FUNCTION logged() RETURNS trigger LANGUAGE plpgsql
              AS $$ BEGIN INSERT INTO log VALUES (NEW.body); RETURN NEW; END $$;
            CREATE TRIGGER logs AFTER INSERT ON note FOR EACH ROW EXECUTE FUNCTION logged();""";
    private static final String ROWS = "INSERT INTO note (body) VALUES ('first'), ('second');";
    private static final Installation NOTES = TestSandbox.install(TABLES, ROWS);

    private static Scratch.Run run(String... statements) {
        return NOTES.withScratch(NOTES.sampleRows(), scratch -> scratch.run(List.of(statements), List.of()));
    }

    private static List<@Nullable String> last(String... statements) {
        Scratch.Run run = run(statements);
        assertThat(run.message()).isEmpty();
        return Lists.<List<@Nullable String>, @Nullable String>map(
                run.results().get(statements.length - 1).rows().values(), row -> row.get(0));
    }

    @Test
    void nothingOutlastsARun() {
        assertThat(last(
                        "DELETE FROM note",
                        "CREATE TABLE kept (a int)",
                        "CREATE TEMP TABLE held (a int)",
                        "DROP TABLE pair",
                        "SELECT count(*) FROM note"))
                .containsExactly("0");

        assertThat(last("SELECT body FROM note")).containsExactly("first", "second");
        assertThat(last("SELECT count(*) FROM pair")).containsExactly("0");
        assertThat(run("TABLE kept").message()).contains("does not exist");
        assertThat(run("TABLE held").message()).contains("does not exist");
        assertThat(((Outcome.Result) NOTES.sample().run("SELECT body FROM note"))
                        .rows()
                        .values())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COMMIT",
                "END",
                "PREPARE TRANSACTION 'kept'",
                "RELEASE mark",
                "DO $$ BEGIN COMMIT; END $$",
                "CALL anything()",
                "COPY note TO STDOUT",
                "COPY note FROM STDIN",
                "CREATE OR REPLACE FUNCTION logged() RETURNS int LANGUAGE sql AS 'SELECT 1'",
                "CREATE TRIGGER again AFTER UPDATE ON note EXECUTE FUNCTION logged()",
                "CREATE RULE r AS ON DELETE TO note DO INSTEAD NOTHING",
                "CREATE SCHEMA s CREATE TABLE t (a int)",
                "ALTER ROLE CURRENT_USER SET statement_timeout = 0",
                "SET statement_timeout = 0",
                "LOCK note",
                "PREPARE kept AS SELECT 1",
                "NOTIFY others"
            })
    void otherStatementsAreRefused(String statement) {
        assertThat(run("DELETE FROM note", statement).message()).endsWith("cannot be run here");
        assertThat(last("SELECT count(*) FROM note")).containsExactly("2");
    }

    @Test
    void aCommitCannotRideOnAnotherStatement() {
        assertThat(run("DELETE FROM note; COMMIT").message()).contains("multiple commands");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT pg_advisory_lock(1)",
                "UPDATE note SET body = set_config('statement_timeout', '0', false)",
                "INSERT INTO log SELECT lo_creat(1)",
                "INSERT INTO log SELECT query FROM pg_stat_activity",
                "INSERT INTO log SELECT pg_get_viewdef('secret'::regclass)",
                "SELECT prosrc FROM pg_proc",
                "ALTER TABLE note ADD COLUMN c text DEFAULT set_config('a.b', 'c', false)",
                "CREATE TABLE querymark_scratch.t (a int)"
            })
    void whatReachesOutsideIsDenied(String statement) {
        assertThat(run(statement).message()).contains("permission denied");
    }

    @Test
    void aSequenceTellsNothingOfEarlierRuns() {
        assertThat(last("SELECT setval('note_id_seq', 777)")).containsExactly("777");

        assertThat(run("SELECT currval('note_id_seq')").message()).contains("not yet defined");
        assertThat(last("INSERT INTO note (body) VALUES ('third') RETURNING id"))
                .containsExactly("3");
    }

    @Test
    void theInstructorsTriggersFireForTheAnswerAndNotForTheLoad() {
        assertThat(last("INSERT INTO note (body) VALUES ('third')", "SELECT body FROM log"))
                .containsExactly("first", "second", "third");
    }

    @Test
    void foreignKeysAreCheckedWhenTheInstructorSaid() {
        Scratch.Run early = run("INSERT INTO note VALUES (5, '', 6)", "INSERT INTO note VALUES (6)");
        assertThat(early.message()).contains("foreign key");
        assertThat(early.results()).isEmpty();
        assertThat(run("INSERT INTO pair VALUES (5, 6)", "INSERT INTO pair VALUES (6)")
                        .failure())
                .isNull();
        Scratch.Run never = run("INSERT INTO pair VALUES (5, 6)", "INSERT INTO pair VALUES (7)");
        assertThat(never.message()).contains("foreign key");
        assertThat(never.results()).hasSize(1);
    }

    @Test
    void twoCopiesShareNoRowAndNoLock() {
        List<@Nullable String> seen = NOTES.withScratch(NOTES.sampleRows(), scratch -> {
            assertThat(scratch.run(List.of("TRUNCATE note"), List.of()).failure())
                    .isNull();
            return last("UPDATE note SET body = body RETURNING body");
        });

        assertThat(seen).containsExactly("first", "second");
    }

    @Test
    void timeRowsAndBytesWrittenAreLimited() {
        try (Sandbox small = Sandbox.temporary(new Limits(Duration.ofSeconds(20), 100, 1 << 20, 1, 2));
                Installation notes = small.install("CREATE TABLE log (body text)", "")) {
            Function<String, Scratch.Run> run =
                    sql -> notes.withScratch(Dataset.EMPTY, scratch -> scratch.run(List.of(sql), List.of("TABLE log")));
            String endless =
                    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) INSERT INTO log SELECT repeat('x', 1000) FROM n";

            assertThat(run.apply("INSERT INTO log SELECT generate_series(1, 101)")
                            .message())
                    .contains("more than 100 rows");
            assertThat(run.apply(endless).message()).contains("wrote more than 1 MB");
            assertThat(run.apply("INSERT INTO log VALUES ('fine')")
                            .results()
                            .get(1)
                            .rows()
                            .values())
                    .hasSize(1);
        }
        try (Sandbox hasty = Sandbox.temporary(Limits.DEFAULT.withTime(Duration.ofSeconds(1)));
                Installation notes = hasty.install("CREATE TABLE log (body text)", "")) {
            String endless =
                    "INSERT INTO log SELECT count(*) FROM generate_series(1, 99999) a, generate_series(1, 99999) b";

            assertThat(notes.withScratch(Dataset.EMPTY, scratch -> scratch.run(List.of(endless), List.of()))
                            .message())
                    .contains("ran for more than 1 s");
        }
    }
}
