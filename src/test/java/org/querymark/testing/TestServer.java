package org.querymark.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.file.PathUtils;
import org.assertj.core.api.Assertions;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ExplodedExporter;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.querymark.server.Installation;
import org.querymark.server.Server;
import org.querymark.server.ServerOptions;
import org.querymark.testing.lms.TestProvider;

/**
 * The server of the integration tests, with the demo course, on a free port. Its logs are in target/integration.
 * With the property {@code querymark.test.address}, tests that run as clients use a running demo server instead.
 */
public final class TestServer {
    public static final String METRICS_TOKEN = "for-tests";

    private static final String RUNNING = System.getProperty("querymark.test.address");
    private static final Path FOLDER = Path.of("target", "integration");

    private static Server server;
    private static URI address = RUNNING == null ? null : URI.create(RUNNING);
    private static String failure;

    private TestServer() {}

    static synchronized void startOnce(Archive<?> testRunner) throws IOException {
        if (address == null && failure == null) {
            try {
                start(testRunner);
            } catch (IOException e) {
                failure = e.getMessage();
            }
        }
        if (failure != null) {
            throw new IOException(failure);
        }
    }

    private static void start(Archive<?> testRunner) throws IOException {
        if (Files.exists(FOLDER)) {
            PathUtils.deleteDirectory(FOLDER);
        }
        Installation built = Installation.current();
        Path application = withTests(built.application(), testRunner);
        Map<String, String> environment = new HashMap<>(TestProvider.settings());
        environment.put("QUERYMARK_METRICS_TOKEN", METRICS_TOKEN);
        ServerOptions options = new ServerOptions(FOLDER.resolve("data"), "127.0.0.1", freePort(), true, environment);
        server = new Server(
                new Installation(built.wildfly(), built.configuration(), application), options, System.err::println);
        server.start();
        address = options.address();
    }

    private static Path withTests(Path application, Archive<?> testRunner) throws IOException {
        Path war = Files.createDirectories(FOLDER.resolve("ROOT.war")).toAbsolutePath();
        if (Files.isDirectory(application)) {
            PathUtils.copyDirectory(application, war);
        } else {
            ShrinkWrap.createFromZipFile(WebArchive.class, application.toFile())
                    .as(ExplodedExporter.class)
                    .exportExplodedInto(war.toFile());
        }
        for (var library : testRunner.get("/WEB-INF/lib").getChildren()) {
            try (InputStream jar = library.getAsset().openStream()) {
                Files.copy(jar, war.resolve(library.getPath().get().substring(1)));
            }
        }
        Files.copy(origin(Assertions.class), war.resolve("WEB-INF/lib/assertj.jar"));
        PathUtils.copyDirectory(origin(TestServer.class).resolve("org"), war.resolve("WEB-INF/classes/org"));
        // Arquillian calls its servlet without logging in.
        Path descriptor = war.resolve("WEB-INF/web.xml");
        Files.writeString(
                descriptor,
                Files.readString(descriptor)
                        .replace("org.querymark.web.access.LoginFilter", TestRunnerFilter.class.getName()));
        // Tests inside the server start web servers of their own.
        Path structure = war.resolve("WEB-INF/jboss-deployment-structure.xml");
        Files.writeString(
                structure,
                Files.readString(structure)
                        .replace("<dependencies>", "<dependencies><module name=\"jdk.httpserver\"/>"));
        return war;
    }

    private static Path origin(Class<?> type) throws IOException {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static synchronized void stop() {
        if (server != null) {
            server.close();
        }
    }

    public static synchronized URI address() {
        return address;
    }

    /** The server itself, for a test that runs as a client. */
    public static synchronized Server server() {
        return Objects.requireNonNull(server, "This test needs a server of its own");
    }

    /**
     * Deletes every record, the demo course too, and returns the link that creates the administrator. A class that
     * calls this must run last: {@code @Order(Integer.MAX_VALUE)}.
     */
    public static URI makeNew() throws IOException, SQLException {
        try (Connection connection = server().records().connect();
                Statement statement = connection.createStatement()) {
            statement.execute("""
                    DO $$ BEGIN EXECUTE (
                      SELECT 'TRUNCATE ' || string_agg(quote_ident(tablename), ', ') FROM pg_tables
                      WHERE schemaname = current_schema AND tablename <> 'flyway_schema_history');
                    END $$""");
        }
        return server().setupLink().orElseThrow();
    }
}
