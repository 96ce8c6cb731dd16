package org.querymark.server;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of WildFly, as a child process that ends when this process does, however that comes about. */
final class WildFly {
    private static final Duration TO_START = Duration.ofMinutes(10);
    private static final Duration TO_STOP = Duration.ofSeconds(20);
    private static final Path SETSID = Path.of("/usr/bin/setsid");

    /** With the PostgreSQL servers, these limits keep the product under 2 GB. */
    private static final String MEMORY =
            "-Xms256m -Xmx640m -XX:MetaspaceSize=256m -XX:MaxMetaspaceSize=384m -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError";

    /** Unbounded, the compiler keeps a core busy for minutes with the engine's recursive walks. `bench` has the same. */
    private static final String INLINING =
            "-XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 -XX:MaxRecursiveInlineLevel=0";

    /** What WildFly's own start script opens, as far as the subsystems in use need it. */
    private static final List<String> OPENED_PACKAGES = List.of(
            "java.base/java.lang",
            "java.base/java.lang.invoke",
            "java.base/java.lang.reflect",
            "java.base/java.io",
            "java.base/java.net",
            "java.base/java.security",
            "java.base/java.util",
            "java.base/java.util.concurrent",
            "java.management/javax.management",
            "java.naming/javax.naming");

    private final WildFlyFolder folder;
    private final Process process;

    /** Secrets go in {@code environment}, since anyone on the machine can read a command line. */
    WildFly(Installation installation, WildFlyFolder folder, ServerOptions options, Map<String, String> environment)
            throws IOException {
        this.folder = folder;
        folder.prepare(installation);
        ProcessBuilder builder = detached(command(installation, options))
                .directory(folder.base().toFile())
                .redirectOutput(folder.logs().resolve("console.log").toFile());
        builder.environment().putAll(environment);
        // Otherwise the C library keeps a pool of freed memory for nearly every thread.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        process = builder.start();

        // Its input closes when this process ends, even by a kill.
        Process watcher = detached(List.of("sh", "-c", "read -r _; kill " + process.pid()))
                .start();
        var unused = process.onExit().thenRun(() -> watcher.toHandle().destroyForcibly());
    }

    /** Out of reach of Ctrl-C where the system allows it, so that the servers can be stopped in order. */
    private static ProcessBuilder detached(List<String> command) {
        Stream<String> prefix = Files.isExecutable(SETSID) ? Stream.of(SETSID.toString()) : Stream.empty();
        return new ProcessBuilder(Stream.concat(prefix, command.stream()).toList()).redirectErrorStream(true);
    }

    private List<String> command(Installation installation, ServerOptions options) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add(signature(folder));
        String chosen = options.environment().getOrDefault("QUERYMARK_WILDFLY_OPTS", "");
        Pattern.compile("\\s+")
                .splitAsStream(MEMORY + " " + INLINING + " " + chosen)
                .forEach(command::add);
        OPENED_PACKAGES.forEach(name -> command.add("--add-opens=" + name + "=ALL-UNNAMED"));
        command.addAll(List.of(
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Djava.io.tmpdir=" + folder.base().resolve("tmp"),
                "-Dlogging.configuration="
                        + folder.base()
                                .resolve("configuration/logging.properties")
                                .toUri(),
                "-Djboss.home.dir=" + installation.wildfly(),
                "-Djboss.server.log.dir=" + folder.logs(),
                "-Djboss.bind.address=" + options.host(),
                "-Djboss.http.port=" + options.port(),
                "-jar",
                installation.wildfly().resolve("jboss-modules.jar").toString(),
                "-mp",
                installation.wildfly().resolve("modules").toString(),
                "org.jboss.as.standalone"));
        return command;
    }

    private static String signature(WildFlyFolder folder) {
        return "-Djboss.server.base.dir=" + folder.base();
    }

    /** Ends a WildFly that an earlier process left working in this folder, which the caller now holds. */
    static void stopOrphans(WildFlyFolder folder) {
        ProcessHandle.allProcesses()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .filter(process -> process.info().commandLine().orElse("").contains(" " + signature(folder) + " "))
                .forEach(WildFly::stop);
    }

    /** Returns when the application answers. */
    void awaitDeployment() throws IOException {
        long deadline = System.nanoTime() + TO_START.toNanos();
        while (!folder.isDeployed()) {
            if (folder.hasFailed() || !process.isAlive() || System.nanoTime() > deadline) {
                stop();
                throw new IOException(
                        "The application did not start. The cause is in the files under " + folder.logs() + ".");
            }
            pause(Duration.ofMillis(100));
        }
    }

    static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for WildFly");
        }
    }

    ProcessHandle process() {
        return process.toHandle();
    }

    void stop() {
        stop(process.toHandle());
    }

    private static void stop(ProcessHandle process) {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, TO_STOP.toSeconds(), TimeUnit.SECONDS)
                .join();
        process.destroyForcibly();
        process.onExit()
                .completeOnTimeout(process, TO_STOP.toSeconds(), TimeUnit.SECONDS)
                .join();
    }
}
