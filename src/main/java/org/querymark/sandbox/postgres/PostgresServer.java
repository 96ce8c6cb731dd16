package org.querymark.sandbox.postgres;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.querymark.schema.Identifiers;

/**
 * An embedded PostgreSQL server. It listens on loopback, asks for passwords, is started again on the same port if it
 * dies, and stops when this process ends, however that comes about.
 */
public final class PostgresServer implements AutoCloseable {
    /** Stretching protects weak passwords. Ours are long and random, and each iteration slows every connection. */
    public static final int SCRAM_ITERATIONS = 16;

    private static final Logger LOG = Logger.getLogger(PostgresServer.class.getName());
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final int SANDBOX_PROCESS_KILOBYTES = 320 * 1024;

    /** Runs the server until our end of its standard input closes, which the system sees to even after a kill. */
    private static final String GUARD = """
            signal=$1 memory=$2 disposable=$3
            shift 3
            [ -z "$memory" ] || ulimit -d "$memory"
            exec 3<&0
            "$@" 3<&- &
            server=$!
            (read -r _ <&3; trap '' TERM; kill -"$signal" $server) &
            watcher=$!
            wait $server
            kill $watcher 2>/dev/null
            if wait $watcher 2>/dev/null && [ -n "$disposable" ]; then rm -rf "$disposable"; fi
            """;

    private enum Mode {
        DURABLE,
        THROWAWAY,
        TEMPORARY
    }

    private final DataDirectory directory;
    private final Mode mode;
    private final int port;
    private final Login superuser;
    private volatile Process guard;
    private volatile boolean closed;

    /**
     * A server whose committed data survives restarts and power cuts.
     *
     * @param port 0 for any free one
     */
    public static PostgresServer durable(Path folder, int port) throws IOException {
        return start(folder, Mode.DURABLE, port);
    }

    /** A server that starts empty and quickly, never waits for the disk, and caps the memory of each process. */
    public static PostgresServer throwaway(Path folder, int port) throws IOException {
        return start(folder, Mode.THROWAWAY, port);
    }

    /** A throw-away server in a temporary folder, which goes with it. */
    public static PostgresServer temporary() throws IOException {
        return start(Files.createTempDirectory("querymark-postgres-"), Mode.TEMPORARY, 0);
    }

    private static PostgresServer start(Path folder, Mode mode, int port) throws IOException {
        DataDirectory directory = new DataDirectory(folder);
        try {
            PostgresServer server = new PostgresServer(directory, mode, port);
            Thread supervisor = new Thread(server::supervise, "postgres-supervisor");
            supervisor.setDaemon(true);
            supervisor.start();
            return server;
        } catch (IOException | RuntimeException e) {
            directory.close();
            throw e;
        }
    }

    private PostgresServer(DataDirectory directory, Mode mode, int wantedPort) throws IOException {
        this.directory = directory;
        this.mode = mode;
        directory.clearRemains();
        String password = mode == Mode.DURABLE ? directory.keepOrCreate() : directory.recreate();
        port = freePort(wantedPort);
        superuser = superuser(port, password);
        guard = launch();
    }

    /** The superuser of the server that another process is running in the folder, if there is one. */
    public static Optional<Login> runningIn(Path folder) throws IOException {
        return DataDirectory.announced(folder)
                .map(server -> superuser(server.getKey(), server.getValue()))
                .filter(PostgresServer::answers);
    }

    private static Login superuser(int port, String password) {
        return new Login(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres?sslmode=disable&gssEncMode=disable",
                DataDirectory.SUPERUSER,
                password);
    }

    private static int freePort(int wanted) throws IOException {
        try (ServerSocket socket = new ServerSocket(wanted, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new IOException("Port " + wanted + ", meant for PostgreSQL, is taken.", e);
        }
    }

    public int port() {
        return port;
    }

    /** The superuser, in the database {@code postgres}. */
    public Login superuser() {
        return superuser;
    }

    /** The server's main process, unless it is down just now. */
    public Optional<ProcessHandle> process() throws IOException {
        return directory.postmaster();
    }

    /** Makes a database and a role without special rights that owns it, unless they are there. */
    public Login ownDatabase(String name) throws SQLException {
        String password = Login.randomPassword();
        String quoted = Identifiers.quote(name);
        String text = Identifiers.quoteText(name);
        try (Connection connection = superuser.connect();
                Statement statement = connection.createStatement()) {
            boolean known = statement
                    .executeQuery("SELECT FROM pg_roles WHERE rolname = " + text)
                    .next();
            statement.execute((known ? "ALTER" : "CREATE") + " ROLE " + quoted + " LOGIN PASSWORD '" + password + "'");
            if (!statement
                    .executeQuery("SELECT FROM pg_database WHERE datname = " + text)
                    .next()) {
                statement.execute("CREATE DATABASE " + quoted + " OWNER " + quoted);
            }
        }
        return superuser.in(name).as(name, password);
    }

    private List<String> command() {
        List<String> command = new ArrayList<>();
        if (Files.isExecutable(Path.of("/usr/bin/setsid"))) {
            // Out of reach of Ctrl-C, so that the server's clients can be stopped before it.
            command.add("/usr/bin/setsid");
        }
        boolean durable = mode == Mode.DURABLE;
        command.addAll(List.of("sh", "-c", GUARD, "querymark-postgres", durable ? "INT" : "QUIT"));
        command.add(durable ? "" : String.valueOf(SANDBOX_PROCESS_KILOBYTES));
        command.add(mode == Mode.TEMPORARY ? directory.root().toString() : "");
        command.addAll(directory.serverCommand());
        String common = "port=" + port + " listen_addresses=127.0.0.1 unix_socket_directories= jit=off TimeZone=UTC"
                + " io_method=sync shared_buffers=64MB log_checkpoints=off scram_iterations=" + SCRAM_ITERATIONS;
        String particular = durable
                ? " fsync=on synchronous_commit=on max_wal_size=256MB"
                : " fsync=off synchronous_commit=off full_page_writes=off wal_level=minimal max_wal_senders=0"
                        + " max_wal_size=128MB wal_init_zero=off max_logical_replication_workers=0 log_min_messages=fatal";
        Pattern.compile(" ").splitAsStream(common + particular).forEach(setting -> command.add("--" + setting));
        return command;
    }

    private Process launch() throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            directory.clearRemains();
            Path log = directory.log();
            long logged = Files.size(log);
            Process process = ServerAccount.isolated(command())
                    .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                    .start();
            while (process.isAlive() && !closed && System.nanoTime() < deadline) {
                if (answers(superuser)) {
                    return process;
                }
                pause(15);
            }
            stop(process);
            String output = textFrom(log, logged);
            if (closed || System.nanoTime() > deadline || !output.contains("is still in use")) {
                throw new IOException("PostgreSQL did not start in " + directory.root() + ": " + output.strip());
            }
            pause(250);
        }
    }

    private static String textFrom(Path file, long offset) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(offset);
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static boolean answers(Login login) {
        try {
            login.connect(Map.of("socketTimeout", "10")).close();
            return true;
        } catch (SQLException e) {
            return false;
        }
    }

    private void supervise() {
        while (!closed) {
            guard.onExit().join();
            try {
                pause(200);
                restart();
            } catch (IOException e) {
                LOG.log(Level.SEVERE, "PostgreSQL could not be started again; trying once more", e);
            }
        }
    }

    private synchronized void restart() throws IOException {
        if (!closed) {
            LOG.warning("PostgreSQL in " + directory.root() + " has died; starting it again");
            guard = launch();
        }
    }

    static void pause(long milliseconds) throws InterruptedIOException {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for PostgreSQL");
        }
    }

    private static void stop(Process process) throws IOException {
        process.getOutputStream().close();
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    /** Stops the server and waits for its end. */
    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            try (directory) {
                stop(guard);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
