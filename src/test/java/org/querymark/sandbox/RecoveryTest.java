package org.querymark.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.querymark.sandbox.install.Administrator;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.wire.Wire;

/** The life of a sandbox on a server that several share, and that can die. */
class RecoveryTest {
    private static final String DDL = "CREATE TABLE t (a int)";
    private static final String ROWS = "INSERT INTO t VALUES (1)";

    private static SandboxServer server;

    @BeforeAll
    static void start() throws IOException {
        server = SandboxServer.temporary();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static int count(String from) throws SQLException {
        try (Wire wire = Wire.trusted(server.postgres().superuser())) {
            return wire.query("SELECT FROM " + from).size();
        }
    }

    private static void assertWorks(Installation installation) {
        assertThat(installation.run("TABLE t", List.of(installation.sample(), installation.database(Dataset.EMPTY))))
                .map(DatasetLoadingTest::column)
                .containsExactly(List.of("1"), List.of());
    }

    @Test
    void queriesOutliveTheDeathOfTheServer() throws IOException {
        try (Sandbox sandbox = Sandbox.external(server.login(), Limits.DEFAULT)) {
            Installation installation = sandbox.install(DDL, ROWS);
            assertWorks(installation);
            ProcessHandle first = server.postgres().process().orElseThrow();
            List<ProcessHandle> backends = first.children().toList();

            first.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);

            assertWorks(installation);
            assertThat(server.postgres().process().orElseThrow().pid()).isNotEqualTo(first.pid());
        }
    }

    @Test
    void aSessionThatTheServerEndedForIdlingIsReplaced() throws Exception {
        try (Sandbox sandbox = Sandbox.external(server.login(), Limits.DEFAULT);
                Wire wire = Wire.trusted(server.postgres().superuser())) {
            Installation installation = sandbox.install(DDL, ROWS);
            String reader = wire.query("SELECT rolname FROM pg_roles WHERE rolname ~ '_reader$'")
                    .get(0)
                    .get(0);
            wire.query("ALTER ROLE " + reader + " SET idle_in_transaction_session_timeout = '200ms'");
            installation.sample().run("TABLE t");
            awaitAtMost(0, "pg_stat_activity WHERE usename = '" + reader + "'");

            assertThat(installation.sample().run("TABLE t")).isInstanceOf(Outcome.Result.class);
        }
    }

    @Test
    void anAssignmentIsInstalledAgainIfItsDatabasesAreLost() throws SQLException {
        try (Sandbox sandbox = Sandbox.external(server.login(), Limits.DEFAULT);
                Wire wire = Wire.trusted(server.postgres().superuser())) {
            Installation installation = sandbox.install(DDL, ROWS);
            assertWorks(installation);
            for (List<String> row : wire.query("SELECT datname FROM pg_database WHERE datname ^@ 'qm_'")) {
                wire.query("DROP DATABASE " + row.get(0) + " WITH (FORCE)");
            }

            assertWorks(installation);
        }
    }

    @Test
    void whatADeadProcessLeftIsDroppedAndWhatALiveOneMadeIsKept() throws SQLException {
        Administrator dead = new Administrator(server.login(), Limits.DEFAULT);
        String prefix = dead.newPrefix();
        try (Sandbox first = Sandbox.external(server.login(), Limits.DEFAULT);
                Sandbox second = Sandbox.external(server.login(), Limits.DEFAULT)) {
            first.install(DDL, ROWS);
            int databases = count("pg_database");
            Login role = dead.createAuthor(prefix + "author");
            dead.createDatabase(prefix + "sample", Administrator.TEMPLATE, role, role);
            count("pg_stat_activity, pg_terminate_backend(CASE WHEN '" + prefix
                    + "' ^@ application_name AND application_name <> '' THEN pid END, 10000)");
            dead.close(false);

            assertThat(second.isReachable()).isTrue();

            assertThat(count("pg_roles WHERE rolname ^@ '" + prefix + "'")).isZero();
            assertThat(count("pg_database")).isEqualTo(databases);
        }
    }

    @Test
    void aFailedOrClosedInstallationLeavesNothing() throws SQLException {
        try (Sandbox sandbox = Sandbox.external(server.login(), Limits.DEFAULT)) {
            assertThatThrownBy(() -> sandbox.install(DDL, "INSERT INTO t VALUES ('x')"))
                    .isInstanceOf(ScriptException.class);
            Installation installation = sandbox.install(DDL, ROWS);
            assertWorks(installation);
            installation.close();

            assertThat(count("pg_database WHERE datname ^@ 'qm_'") + count("pg_roles WHERE rolname ^@ 'qm_'"))
                    .isZero();
            assertThatThrownBy(() -> installation.sample().run("TABLE t")).isInstanceOf(SandboxException.class);
        }
    }

    @Test
    void assignmentsShareABoundedNumberOfConnections() throws Exception {
        try (Sandbox sandbox =
                Sandbox.external(server.login(), new Limits(Duration.ofSeconds(30), 10, 1 << 20, 1, 1))) {
            List<Installation> installations = List.of(sandbox.install(DDL, ROWS), sandbox.install(DDL, ROWS));
            IntStream.range(0, 8).parallel().forEach(i -> assertWorks(installations.get(i % 2)));

            awaitAtMost(2, "pg_stat_activity WHERE usename ~ 'reader'");
            assertThat(count("pg_stat_activity WHERE usename ~ 'reader'")).isEqualTo(2);
        }
    }

    @Test
    void aWrongPasswordIsAFailureOfTheSandboxThatNamesItsCause() {
        try (Sandbox sandbox = Sandbox.external(server.login().as("querymark_sandbox", "wrong"), Limits.DEFAULT)) {
            assertThatThrownBy(() -> sandbox.install(DDL, ROWS))
                    .isInstanceOf(SandboxException.class)
                    .hasMessageContaining("password authentication failed");
        }
    }

    /** A server process takes a moment to end. */
    private void awaitAtMost(int rows, String from) throws Exception {
        Instant deadline = Instant.now().plus(Duration.ofMinutes(2));
        while (count(from) > rows) {
            assertThat(Instant.now()).as("the wait for " + from).isBefore(deadline);
            Thread.sleep(100);
        }
    }
}
