package org.querymark.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;

/** The server of the course records: the external one if the environment names one, else the data directory's own. */
public final class RecordsServer implements AutoCloseable {
    private static final String DATABASE = "querymark";

    private final Login login;
    private final @Nullable PostgresServer started;

    private RecordsServer(Login login, @Nullable PostgresServer started) {
        this.login = login;
        this.started = started;
    }

    /** Starts the embedded server, and makes it if it is not there. Fails if another process is running it. */
    public static RecordsServer toWrite(Path data, Map<String, String> environment, Consumer<String> news)
            throws IOException {
        Optional<Login> external = ExternalDatabase.RECORDS.named(environment);
        if (external.isPresent()) {
            ExternalDatabase.RECORDS.await(external.get(), news);
            return new RecordsServer(external.get(), null);
        }
        PostgresServer server = PostgresServer.durable(folder(data), 0);
        try {
            return new RecordsServer(server.ownDatabase(DATABASE), server);
        } catch (SQLException failure) {
            server.close();
            throw new IOException("The database of the records could not be made: " + failure.getMessage(), failure);
        }
    }

    /** Joins the embedded server if it is running, and otherwise starts it. Fails if there is none. */
    public static RecordsServer toRead(Path data, Map<String, String> environment, Consumer<String> news)
            throws IOException {
        if (ExternalDatabase.RECORDS.named(environment).isEmpty()) {
            if (!Files.isDirectory(folder(data))) {
                throw new IOException("There are no records in " + data + ". Name the server's folder with --data.");
            }
            Optional<Login> running = PostgresServer.runningIn(folder(data));
            if (running.isPresent()) {
                return new RecordsServer(running.get().in(DATABASE), null);
            }
        }
        return toWrite(data, environment, news);
    }

    private static Path folder(Path data) {
        return data.resolve("records");
    }

    public Login login() {
        return login;
    }

    @Override
    public void close() {
        if (started != null) {
            started.close();
        }
    }
}
