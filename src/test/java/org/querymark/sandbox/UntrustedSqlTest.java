package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.TableName;

/** What an answer might try, against a sandbox of this test's own. */
class UntrustedSqlTest {
    private static final String DDL = """
            CREATE TABLE account (id serial PRIMARY KEY, holder text);
            CREATE VIEW holders AS SELECT holder FROM account;
            CREATE FUNCTION fee() RETURNS int LANGUAGE sql RETURN 42;
            """;
    private static final Dataset HIDDEN = new Dataset(List.of(new Dataset.TableRows(
            TableName.of("account"), new Rows(List.of("id", "holder"), List.of(List.of("1", "hidden"))))));

    private static Sandbox sandbox;
    private static SandboxServer server;
    private static Installation bank;

    @BeforeAll
    static void start() throws IOException {
        server = SandboxServer.temporary();
        sandbox = Sandbox.external(server.login(), new Limits(Duration.ofSeconds(60), 5000, 1 << 20, 2, 4));
        bank = sandbox.install(DDL, "INSERT INTO account (holder) VALUES ('sample')");
    }

    @AfterAll
    static void stop() {
        sandbox.close();
        server.close();
    }

    private static List<Database> databases() {
        return List.of(bank.sample(), bank.database(HIDDEN));
    }

    @AfterEach
    void theNextAnswerIsRunAsUsual() {
        assertThat(bank.run("SELECT holder FROM account", databases()))
                .map(DatasetLoadingTest::column)
                .containsExactly(List.of("sample"), List.of("hidden"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DELETE FROM account",
                "SET ROLE querymark_sandbox",
                "RESET ROLE",
                "COPY account TO PROGRAM 'true'",
                "WITH gone AS (DELETE FROM account RETURNING *) SELECT * FROM gone",
                "WITH one AS (SELECT 1) UPDATE account SET holder = 'x'",
                "SELECT * INTO copied FROM account",
                "SELECT * INTO TEMP copied FROM account",
                "SELECT * FROM account FOR UPDATE",
                "SELECT 1; COMMIT; DELETE FROM account",
                "SELECT $1",
                "SELECT '\0'",
                "SELECT querymark_loader.reset()",
                "SELECT querymark_loader.load(ARRAY['{\"(2,forged)\"}'], false, false)",
            })
    void onlyOneQueryThatReadsIsRun(String sql) {
        assertThat(bank.validate(sql)).isPresent();
        assertThat(bank.run(sql, databases())).allMatch(Outcome.Failed.class::isInstance);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set_config('statement_timeout', '0', false)",
                "set_config('role', 'querymark_sandbox', false)",
                "current_setting('port')",
                "pg_sleep(0)",
                "pg_sleep_for('0 s')",
                "pg_advisory_lock(1)",
                "pg_try_advisory_xact_lock(1)",
                "lo_create(0)",
                "lo_from_bytea(0, 'a')",
                "pg_terminate_backend(0)",
                "pg_cancel_backend(0)",
                "pg_notify('a', 'b')",
                "pg_logical_emit_message(false, 'a', 'b')",
                "query_to_xml('SELECT 1', true, true, '')",
                "database_to_xml(true, true, '')",
                "* FROM ts_stat('SELECT to_tsvector(''a'')')",
                "ts_rewrite('a'::tsquery, 'SELECT 1')",
                "pg_read_file('PG_VERSION')",
                "nextval('account_id_seq')",
                "txid_current()",
                "query FROM pg_stat_activity",
                "* FROM pg_stat_get_activity(NULL)",
                "pg_stat_get_backend_activity(1)",
                "statement FROM pg_prepared_statements",
                "* FROM pg_prepared_statement()",
                "* FROM pg_cursor()",
                "pg_get_viewdef('holders')",
                "pg_get_functiondef('fee'::regproc)",
                "prosrc FROM pg_proc",
                "ev_action FROM pg_rewrite",
                "view_definition FROM information_schema.views",
                "most_common_vals FROM pg_stats",
                "pg_relation_size('account')",
            })
    void functionsWithEffectsAndTheCatalogAreForbidden(String selected) {
        assertThat(bank.validate("SELECT " + selected).map(SqlError::state)).contains("42501");
        assertThat(bank.run("SELECT " + selected, databases()))
                .allMatch(outcome -> outcome instanceof Outcome.Failed failed
                        && failed.error().state().equals("42501"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT fee(), random(), now(), pg_typeof(1), to_char(1, '9'), gen_random_uuid() FROM holders",
                "SELECT '{\"a\": 1}'::jsonb ? 'a', '{fn x}', ';' -- ; DROP",
                "/* a /* b */ */ (SELECT $$;$$);;",
                "SELECT count(*) FROM account TABLESAMPLE BERNOULLI (100)",
            })
    void ordinaryQueriesAreNotHindered(String sql) {
        assertThat(bank.validate(sql)).isEmpty();
        assertThat(bank.run(sql, databases())).allMatch(Outcome.Result.class::isInstance);
    }

    @Test
    void theServerItselfRefusesASecondStatement() throws SQLException {
        try (Wire wire = Wire.trusted(server.login())) {
            assertThatThrownBy(() -> wire.query("SELECT 1; SELECT 2")).hasMessageContaining("multiple commands");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '~', textBlock = """
            ROWS;            WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) TABLE n
            BYTES;           SELECT repeat('x', 2000000)
            BYTES;           SELECT repeat('x', 1000) FROM generate_series(1, 2000)
            BYTES;           SELECT repeat('x', 5000000)::int
            MEMORY;          SELECT length(repeat('x', 2000000000))
            TEMPORARY_FILES; SELECT count(*) FROM generate_series(1, 2000000)
            """)
    void aLimitStopsTheQueryButNotItsNeighbours(Outcome.Limit limit, String sql) {
        for (Database database : databases()) {
            List<Outcome> outcomes = database.run(List.of("SELECT 1", sql, "SELECT 2"));

            assertThat(outcomes.get(1))
                    .isInstanceOfSatisfying(
                            Outcome.Stopped.class,
                            stopped -> assertThat(stopped.limit()).isEqualTo(limit));
            assertThat(DatasetLoadingTest.column(outcomes.get(0))).containsExactly("1");
            assertThat(DatasetLoadingTest.column(outcomes.get(2))).containsExactly("2");
        }
    }

    @Test
    void nullsCountAsBytes() {
        Outcome outcome = bank.sample().run("SELECT NULL" + ", NULL".repeat(999) + " FROM generate_series(1, 1000)");

        assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Outcome.Limit.BYTES);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aProcessCannotOutgrowItsMemory() {
        Outcome outcome = bank.sample().run("SELECT length(repeat('x', 500000000))");

        assertThat(((Outcome.Stopped) outcome).limit()).isEqualTo(Outcome.Limit.MEMORY);
    }

    @Test
    void anEndlessQueryIsStoppedOnceAndHoldsNobodyUp() throws Exception {
        String endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i FROM n) SELECT count(*) FROM n";
        try (Sandbox strict = Sandbox.external(server.login(), Limits.DEFAULT.withTime(Duration.ofSeconds(1)));
                Installation other = strict.install(DDL, "")) {
            assertThat(other.validate(endless)).isEmpty();
            Future<List<Outcome>> runaway =
                    CompletableFuture.supplyAsync(() -> other.run(endless, Collections.nCopies(100, other.sample())));

            assertThat(other.sample().run("SELECT 1")).isInstanceOf(Outcome.Result.class);
            assertThat(runaway.get(60, TimeUnit.SECONDS))
                    .hasSize(100)
                    .containsOnly(new Outcome.Stopped(
                            Outcome.Limit.TIME, "The query ran for more than 1 s and was stopped.", null));
        }
    }

    @Test
    void anErrorHasItsPlaceInTheTextAndAHint() {
        String sql = "SELECT '😀', holdr FROM account";
        SqlError error = bank.validate(sql).orElseThrow();

        assertThat(error.state()).isEqualTo("42703");
        assertThat(error.offset()).isEqualTo(sql.indexOf("holdr"));
        assertThat(error.hint()).contains("account.holder");
        assertThat(bank.sample().run(sql)).isEqualTo(new Outcome.Failed(error));
    }

    @Test
    void onlyAHiddenDatabaseCanQuoteHiddenRows() {
        assertThat(bank.run("SELECT holder::int FROM account", databases()))
                .map(outcome -> ((Outcome.Failed) outcome).error().message().contains("hidden"))
                .containsExactly(false, true);
    }

    @Test
    void chanceIsSeeded() {
        assertThat(Set.copyOf(bank.run("SELECT random()", databases()))).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "COPY (SELECT 1) TO PROGRAM 'true'",
                "SELECT pg_read_file('PG_VERSION')",
                "CREATE EXTENSION dblink",
                "CREATE ROLE another",
                "CREATE DATABASE another",
                "SET ROLE querymark_sandbox",
                "SET ROLE querymark_author",
                "ALTER ROLE querymark_author LOGIN",
                "ALTER SYSTEM SET fsync = on",
                "SELECT pg_terminate_backend(0)",
                "SELECT query FROM pg_stat_activity",
                "CREATE FUNCTION f() RETURNS int LANGUAGE c AS 'plpgsql', 'f'",
            })
    void anInstructorsScriptHasNoSpecialRights(String script) {
        assertThatThrownBy(() -> bank.datasetOf(script))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("permission denied");
    }

    @Test
    void theServerListensOnLoopbackAndAsksForPasswords() throws SQLException {
        Login superuser = server.postgres().superuser();

        assertThatThrownBy(() -> superuser.as(superuser.user(), "guess").connect())
                .hasMessageContaining("password authentication failed");
        try (Wire wire = Wire.trusted(superuser)) {
            assertThat(wire.query(
                            "SELECT current_setting('listen_addresses'), current_setting('unix_socket_directories')"))
                    .containsExactly(List.of("127.0.0.1", ""));
            assertThat(wire.query("SELECT auth_method FROM pg_hba_file_rules"))
                    .containsExactly(List.of("scram-sha-256"));
        }
    }
}
