package org.querymark.server;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.querymark.sandbox.SandboxServer;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;

/** The server of the course records and the sandbox server. Each starts again by itself if it dies. */
final class Databases implements AutoCloseable {
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final Login records;
    private final Login sandbox;

    Databases(Path data) throws IOException {
        try {
            records = embeddedRecords(data.resolve("records"));
            sandbox = embeddedSandbox(data.resolve("sandbox"));
        } catch (IOException | SQLException failure) {
            close();
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private Login embeddedRecords(Path folder) throws IOException, SQLException {
        PostgresServer server = PostgresServer.durable(folder, 0);
        stops.push(server::close);
        return server.ownDatabase("querymark");
    }

    private Login embeddedSandbox(Path folder) throws IOException {
        SandboxServer server = SandboxServer.start(folder, 0);
        stops.push(server::close);
        return server.login();
    }

    Login records() {
        return records;
    }

    /** The variables by which the application finds both. */
    Map<String, String> environment() {
        return Map.of(
                "QUERYMARK_RECORDS_URL", records.url(),
                "QUERYMARK_RECORDS_USER", records.user(),
                "QUERYMARK_RECORDS_PASSWORD", records.password(),
                "QUERYMARK_SANDBOX_URL", sandbox.url(),
                "QUERYMARK_SANDBOX_USER", sandbox.user(),
                "QUERYMARK_SANDBOX_PASSWORD", sandbox.password());
    }

    @Override
    public void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
