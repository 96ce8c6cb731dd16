package org.querymark.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.querymark.cli.Querymark;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.postgres.PostgresServer;
import org.querymark.testing.TestServer;

/** {@code querymark serve --demo} as a process of its own, with its data under target/drills. */
final class Node implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Path data;
    private final int port;
    private final Map<String, String> environment;
    private Process serve;

    Node(String name, Map<String, String> environment) throws IOException {
        data = emptyFolder(name);
        port = TestServer.freePort();
        this.environment = environment;
    }

    static Path emptyFolder(String name) throws IOException {
        Path folder = Path.of("target", "drills", name).toAbsolutePath();
        if (Files.exists(folder)) {
            PathUtils.deleteDirectory(folder);
        }
        return Files.createDirectories(folder);
    }

    /** Returns how long it took until the node was healthy. */
    Duration start() throws Exception {
        long start = System.nanoTime();
        serve = command("serve", "--demo", "--port", String.valueOf(port)).start();
        await("the node to be healthy", () -> {
            assertThat(serve.isAlive()).as("serve is running; see %s", data).isTrue();
            return isHealthy();
        });
        return Duration.ofNanos(System.nanoTime() - start);
    }

    /** Runs another command on this node's data, and returns its exit code. */
    int run(String... arguments) throws Exception {
        return command(arguments).start().waitFor();
    }

    private ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of("-Xmx128m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        for (String property : List.of("querymark.home", "querymark.wildfly", "querymark.war")) {
            command.add("-D" + property + "=" + System.getProperty(property));
        }
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Querymark.class.getName()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--data", data.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        data.resolve("output.txt").toFile()));
        // A drill must never reach the servers of a real installation.
        builder.environment().keySet().removeIf(name -> name.matches("QUERYMARK_(RECORDS|SANDBOX)_.*"));
        builder.environment().putAll(environment);
        return builder;
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            assertThat(System.nanoTime() - deadline).as("Waiting for %s", what).isNegative();
            Thread.sleep(200);
        }
    }

    URI address() {
        return URI.create("http://127.0.0.1:" + port);
    }

    boolean isHealthy() throws InterruptedException {
        try {
            return HTTP.send(
                            HttpRequest.newBuilder(address().resolve("/health"))
                                    .timeout(PATIENCE)
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body()
                    .contains("\"status\":\"up\"");
        } catch (IOException down) {
            return false;
        }
    }

    /** The embedded records, as their superuser. */
    Login records() throws IOException {
        return PostgresServer.runningIn(data.resolve("records")).orElseThrow().in("querymark");
    }

    ProcessHandle serve() {
        return serve.toHandle();
    }

    ProcessHandle wildfly() {
        return descendant("jboss-modules.jar");
    }

    /** @param server {@code records} or {@code sandbox} */
    ProcessHandle postgres(String server) {
        return descendant("postgres -D " + data.resolve(server));
    }

    private ProcessHandle descendant(String argument) {
        return serve.descendants()
                .filter(process -> process.info().command().orElse("").matches(".*/(java|postgres)"))
                .filter(process -> process.info().commandLine().orElse("").contains(argument))
                .findFirst()
                .orElseThrow();
    }

    /** Kills the process and all below it, with no chance to tidy up. */
    static void kill(ProcessHandle process) {
        List<ProcessHandle> below = process.descendants().toList();
        process.destroyForcibly();
        below.forEach(ProcessHandle::destroyForcibly);
    }

    /** The memory of all the node's processes, with shared pages counted once (PSS). It is 0 off Linux. */
    long megabytes() {
        return Stream.concat(Stream.of(serve()), serve.descendants())
                        .mapToLong(Node::kilobytes)
                        .sum()
                / 1024;
    }

    private static long kilobytes(ProcessHandle process) {
        try {
            Matcher pss = Pattern.compile("Pss:\\s+(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/smaps_rollup")));
            return pss.find() ? Long.parseLong(pss.group(1)) : 0;
        } catch (IOException gone) {
            return 0;
        }
    }

    void stop() {
        if (serve != null) {
            serve.destroy();
            serve.onExit().join();
        }
    }

    @Override
    public void close() {
        stop();
    }
}
