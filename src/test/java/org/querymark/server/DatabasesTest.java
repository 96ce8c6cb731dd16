package org.querymark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;

class DatabasesTest {
    @TempDir
    private static Path data;

    private static PostgresServer plain;
    private static SandboxServer sandbox;
    private static Login records;

    @BeforeAll
    static void start() throws Exception {
        plain = PostgresServer.temporary();
        sandbox = SandboxServer.start(data.resolve("elsewhere"), 0);
        records = plain.ownDatabase("records");
    }

    @AfterAll
    static void stop() {
        plain.close();
        sandbox.close();
    }

    private static Map<String, String> naming(Login forRecords, Login forSandbox) {
        Map<String, String> environment = new HashMap<>(ExternalDatabase.RECORDS.variables(forRecords));
        environment.putAll(ExternalDatabase.SANDBOX.variables(forSandbox));
        return environment;
    }

    private static void assertRefused(Map<String, String> environment, String message) {
        assertThatThrownBy(() -> new Databases(data, environment, news -> {}).close())
                .isInstanceOf(IOException.class)
                .hasMessageContaining(message);
    }

    @Test
    void externalServersReplaceTheEmbeddedOnes() throws IOException {
        try (Databases databases = new Databases(data, naming(records, sandbox.login()), news -> {})) {
            assertThat(databases.environment()).isEqualTo(naming(records, sandbox.login()));
            assertThat(data).isDirectoryNotContaining("glob:**/{records,sandbox}");
        }
    }

    @Test
    void aMistakeInTheVariablesIsNamed() {
        assertRefused(Map.of("QUERYMARK_SANDBOX_URL", sandbox.login().url()), "QUERYMARK_SANDBOX_USER is not set");
        assertRefused(
                Map.of(
                        "QUERYMARK_RECORDS_URL",
                        "postgres://127.0.0.1/db",
                        "QUERYMARK_RECORDS_USER",
                        "a",
                        "QUERYMARK_RECORDS_PASSWORD",
                        "b"),
                "QUERYMARK_RECORDS_URL: A database's address has the form");
        assertRefused(naming(records.as("records", "wrong"), sandbox.login()), "password authentication failed");
    }

    @Test
    void theSandboxMustBeAPreparedServerOfItsOwn() {
        assertRefused(naming(records, records), "on one PostgreSQL server");
        assertRefused(naming(sandbox.login(), records), "run sql/sandbox.sql");
    }

    @Test
    void theSandboxMustSortAsEveryOtherDoes() throws SQLException {
        try (Connection connection = sandbox.postgres().superuser().connect();
                Statement statement = connection.createStatement()) {
            String change = "UPDATE pg_database SET datlocale = '%s' WHERE datname = 'querymark_template'";
            statement.execute(change.formatted("C"));
            try {
                assertRefused(naming(records, sandbox.login()), "BUILTIN_LOCALE 'C', so it would sort");
            } finally {
                statement.execute(change.formatted("C.UTF-8"));
            }
        }
    }
}
