package org.querymark.sandbox.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresServerTest {
    private static String ask(Login login, String sql) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            ResultSet rows = statement.getResultSet();
            return rows.next() ? rows.getString(1) : "";
        }
    }

    /** Holds a durable server until it is killed. */
    public static void main(String[] arguments) throws Exception {
        PostgresServer server = PostgresServer.durable(Path.of(arguments[0]), 0);
        ask(server.ownDatabase("records"), "CREATE TABLE kept AS SELECT 'acknowledged'");
        System.out.println(server.process().orElseThrow().pid());
        Thread.sleep(Duration.ofMinutes(5).toMillis());
    }

    @Test
    void committedRowsSurviveKillsOrphansAndStaleLocks(@TempDir Path folder) throws Exception {
        Process owner = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        PostgresServerTest.class.getName(),
                        folder.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        ProcessHandle orphan;
        try {
            orphan = ProcessHandle.of(Long.parseLong(owner.inputReader().readLine()))
                    .orElseThrow();
            assertThatThrownBy(() -> PostgresServer.durable(folder, 0))
                    .hasMessageContaining("Another Querymark is using");
            // With its watcher gone too, nothing stops the server.
            ProcessHandle guard = orphan.parent().orElseThrow();
            guard.children().filter(child -> !child.equals(orphan)).forEach(ProcessHandle::destroyForcibly);
        } finally {
            owner.destroyForcibly().waitFor();
        }

        try (PostgresServer server = PostgresServer.durable(folder, 0)) {
            assertThat(server.process().orElseThrow()).isNotEqualTo(orphan);
            assertThat(ask(server.ownDatabase("records"), "TABLE kept")).isEqualTo("acknowledged");
            assertThat(ask(server.superuser(), "SHOW fsync")).isEqualTo("on");
        }

        // After a reboot, the number in a stale lock may belong to any process.
        Files.writeString(
                folder.resolve("cluster/postmaster.pid"),
                ProcessHandle.current().pid() + "\n");
        try (PostgresServer server = PostgresServer.durable(folder, 0)) {
            assertThat(ask(server.ownDatabase("records"), "TABLE kept")).isEqualTo("acknowledged");
        }
    }

    @Test
    void aTemporaryServerLeavesNothing() throws Exception {
        ProcessHandle process;
        Path cluster;
        try (PostgresServer server = PostgresServer.temporary()) {
            process = server.process().orElseThrow();
            cluster = Path.of(ask(server.superuser(), "SHOW data_directory"));
        }

        assertThat(process.isAlive()).isFalse();
        assertThat(cluster.getParent()).doesNotExist();
    }

    @Test
    void aTakenPortIsNamed(@TempDir Path folder) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> PostgresServer.throwaway(folder, taken.getLocalPort()))
                    .hasMessage("Port " + taken.getLocalPort() + ", meant for PostgreSQL, is taken.");
        }
    }

    @Test
    void aPasswordInTheAddressIsRefusedAndNoneIsPrinted() {
        assertThatThrownBy(() -> new Login("jdbc:postgresql://127.0.0.1/db?user=admin", "reader", ""))
                .hasMessageContaining("beside the JDBC URL");
        assertThat(new Login("jdbc:postgresql://127.0.0.1/db?sslpassword=secret", "reader", "secret").toString())
                .doesNotContain("secret");
    }
}
