package org.querymark.server;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Sandbox;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.install.SandboxServer;
import org.querymark.sandbox.postgres.Login;

/** The server of the course records and the sandbox server. One that is embedded starts again by itself if it dies. */
final class Databases implements AutoCloseable {
    private static final String LOCALE = "ENCODING 'UTF8' LOCALE 'C' LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'";

    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final Login records;
    private final Login sandbox;

    Databases(Path data, Map<String, String> environment, Consumer<String> news) throws IOException {
        Optional<Login> externalSandbox = ExternalDatabase.SANDBOX.named(environment);
        try {
            RecordsServer server = RecordsServer.toWrite(data, environment, news);
            stops.push(server::close);
            records = server.login();
            sandbox = externalSandbox.isPresent()
                    ? checked(externalSandbox.get(), records, news)
                    : embeddedSandbox(data.resolve("sandbox"));
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure;
        }
    }

    private Login embeddedSandbox(Path folder) throws IOException {
        SandboxServer server = SandboxServer.start(folder, 0);
        stops.push(server::close);
        return server.login();
    }

    private static Login checked(Login sandbox, Login records, Consumer<String> news) throws IOException {
        ExternalDatabase.SANDBOX.await(sandbox, news);
        try (Sandbox trial = Sandbox.external(sandbox, Limits.DEFAULT)) {
            if (startTime(sandbox).equals(startTime(records))) {
                throw new IOException(
                        "The records and the sandbox are on one PostgreSQL server, where a student's query could take"
                                + " the records down. Give the sandbox its own, or unset its variables to use the embedded one.");
            }
            trial.install("", "").close();
            requireLocale(sandbox);
            return sandbox;
        } catch (SQLException | SandboxException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Another locale sorts and compares text in another way, which would change verdicts. */
    private static void requireLocale(Login sandbox) throws SQLException, IOException {
        try (Connection connection = sandbox.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("""
                        SELECT format('ENCODING %L LOCALE %L LOCALE_PROVIDER %s', pg_encoding_to_char(encoding), datcollate,
                                      CASE datlocprovider WHEN 'b' THEN format('builtin BUILTIN_LOCALE %L', datlocale) WHEN 'i' THEN 'icu' ELSE 'libc' END)
                        FROM pg_database WHERE datname = 'querymark_template'""")) {
            row.next();
            if (!row.getString(1).equals(LOCALE)) {
                throw new IOException("The sandbox's database querymark_template has " + row.getString(1)
                        + ", so it would sort and compare text unlike other Querymark servers. Create it again with "
                        + LOCALE + ".");
            }
        }
    }

    /** To the microsecond, which tells servers apart whatever their addresses. */
    private static String startTime(Login login) throws SQLException {
        try (Connection connection = login.connect();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("SELECT extract(epoch FROM pg_postmaster_start_time())")) {
            row.next();
            return row.getString(1);
        }
    }

    Login records() {
        return records;
    }

    /** The variables by which the application finds both. */
    Map<String, String> environment() {
        Map<String, String> variables = new HashMap<>(ExternalDatabase.RECORDS.variables(records));
        variables.putAll(ExternalDatabase.SANDBOX.variables(sandbox));
        return variables;
    }

    @Override
    public void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
