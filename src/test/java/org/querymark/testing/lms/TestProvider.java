package org.querymark.testing.lms;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.querymark.course.Json;
import org.querymark.testing.TestServer;

/** mock-oauth2-server, as a process of its own. The test server knows its address whether or not it runs. */
public final class TestProvider implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int PORT = freePort();

    /** Its own page would fetch fonts from elsewhere. */
    private static final String LOGIN_PAGE = """
            <!DOCTYPE html><form method="post">
            <label>Subject <input name="username"></label><label>Claims <textarea name="claims"></textarea></label>
            <button>Sign in</button></form>""";

    private final Process process;

    public TestProvider() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "provider")).toAbsolutePath();
        Path page = Files.writeString(folder.resolve("login.html"), LOGIN_PAGE);
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "no.nav.security.mock.oauth2.StandaloneMockOAuth2ServerKt")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("console.log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "SERVER_HOSTNAME", "127.0.0.1",
                        "SERVER_PORT", String.valueOf(PORT),
                        "JSON_CONFIG",
                                Json.write(Map.of(
                                        "interactiveLogin",
                                        true,
                                        "httpServer",
                                        "NettyWrapper",
                                        "loginPagePath",
                                        page.toString()))));
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!listens()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                close();
                throw new IOException("The provider did not start. Its log is in " + folder);
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    public static Map<String, String> settings() {
        return Map.of(
                "QUERYMARK_OIDC_ISSUER", "http://127.0.0.1:" + PORT + "/university",
                "QUERYMARK_OIDC_CLIENT_ID", "querymark",
                "QUERYMARK_OIDC_CLIENT_SECRET", "for-tests",
                "QUERYMARK_OIDC_NAME", "Demo University",
                "QUERYMARK_OIDC_USERNAME_CLAIM", "preferred_username");
    }

    private static int freePort() {
        try {
            return TestServer.freePort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean listens() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), PORT)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
