package org.querymark.sandbox.install;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;
import org.querymark.sandbox.wire.Wire;

/** An embedded PostgreSQL server that is prepared as a sandbox. Other processes reach it by {@link #login()}. */
public final class SandboxServer implements AutoCloseable {
    private final PostgresServer server;
    private final Login login;

    /**
     * Starts it in a folder of its own. Nothing of an earlier run is kept.
     *
     * @param port 0 for any free one
     */
    public static SandboxServer start(Path folder, int port) throws IOException {
        return new SandboxServer(PostgresServer.throwaway(folder, port));
    }

    public static SandboxServer temporary() throws IOException {
        return new SandboxServer(PostgresServer.temporary());
    }

    private SandboxServer(PostgresServer server) throws IOException {
        this.server = server;
        login = server.superuser().as("querymark_sandbox", Login.randomPassword());
        try {
            prepare();
        } catch (SQLException | IOException e) {
            server.close();
            throw new IOException("The sandbox could not be prepared: " + e.getMessage(), e);
        }
    }

    private void prepare() throws SQLException, IOException {
        try (Wire wire = Wire.trusted(server.superuser())) {
            // Nothing else needs template1, and renaming it saves a copy.
            wire.query("ALTER DATABASE template1 RENAME TO " + Administrator.TEMPLATE);
        }
        try (Wire wire = Wire.trusted(server.superuser().in(Administrator.TEMPLATE));
                InputStream script = Objects.requireNonNull(getClass().getResourceAsStream("/sql/sandbox.sql"))) {
            for (Script.Step step : Script.steps(new String(script.readAllBytes(), StandardCharsets.UTF_8))) {
                wire.query(step.sql());
            }
            wire.query("ALTER ROLE " + login.user() + " PASSWORD '" + login.password() + "'");
        }
    }

    /** What {@link Sandbox#external} needs. */
    public Login login() {
        return login;
    }

    public PostgresServer postgres() {
        return server;
    }

    @Override
    public void close() {
        server.close();
    }
}
