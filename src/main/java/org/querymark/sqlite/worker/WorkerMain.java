package org.querymark.sqlite.worker;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import org.sqlite.core.Codes;
import org.sqlite.core.CoreStatement;
import org.sqlite.core.DB;

/** What a worker process runs: one command at a time, on connections that can attach no file and load no extension. */
public final class WorkerMain {
    /** Allows for a loaded machine, and for functions that notice an interrupt late. */
    private static final long GRACE_NANOSECONDS = TimeUnit.SECONDS.toNanos(5);

    private static final int MAX_MESSAGE = 1000;

    private record Running(DB database, long deadline) {}

    private final DataOutputStream out;
    private final Map<String, SQLiteConnection> connections = new HashMap<>();
    private final Random chance = new Random(0);
    private @Nullable Running running;

    private WorkerMain(DataOutputStream out) {
        this.out = out;
    }

    /** Serves until Querymark has gone. It ends its workers otherwise, so then nobody else will clear the folder. */
    public static void serve(DataInputStream in, DataOutputStream out, Path folder) throws IOException {
        WorkerMain worker = new WorkerMain(out);
        Thread watchdog = new Thread(worker::watch, "watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
        try {
            while (true) {
                // The request is read whole before any class that it needs is asked for.
                out.write(Frames.END);
                out.flush();
                worker.obey(new DataInputStream(new ByteArrayInputStream(in.readNBytes(in.readInt()))));
            }
        } catch (IOException gone) {
            if (isOrphaned()) {
                clear(folder);
            }
        }
    }

    /** A killed process closes its pipes a moment before it is gone. */
    private static boolean isOrphaned() {
        LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        return ProcessHandle.current()
                .parent()
                .map(ProcessHandle::pid)
                .filter(Long.getLong("querymark.parent", 0)::equals)
                .isEmpty();
    }

    static void clear(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        }
    }

    private void watch() {
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
            interruptIfLate();
        }
    }

    private synchronized void interruptIfLate() {
        long late = running == null ? -1 : System.nanoTime() - running.deadline;
        try {
            if (late > GRACE_NANOSECONDS) {
                Runtime.getRuntime().halt(Frames.STUCK);
            } else if (running != null && late > 0) {
                running.database.interrupt();
            }
        } catch (SQLException e) {
            Runtime.getRuntime().halt(Frames.STUCK);
        }
    }

    private synchronized void start(@Nullable Running next) {
        running = next;
    }

    /** The commands after one that fails are not run. */
    private void obey(DataInputStream request) throws IOException {
        while (request.available() > 0) {
            try {
                obey(Command.read(request));
                out.write(Frames.END);
            } catch (SQLException e) {
                // The driver puts its own words around SQLite's.
                String message =
                        String.valueOf(e.getMessage()).replaceFirst("(?s)^\\[SQLITE_\\w+] .*? \\((.*)\\)$", "$1");
                out.write(Frames.FAILURE);
                out.writeInt(
                        e.getErrorCode() == 0 ? 1 : e.getErrorCode() < 0 ? e.getErrorCode() : e.getErrorCode() & 0xff);
                out.writeUTF(message.substring(0, Math.min(message.length(), MAX_MESSAGE)));
                return;
            } finally {
                start(null);
            }
        }
    }

    private void obey(Command command) throws IOException, SQLException {
        if (command.kind() == Command.Kind.OPEN || command.kind() == Command.Kind.CLOSE) {
            SQLiteConnection earlier = connections.remove(command.database());
            if (earlier != null) {
                earlier.close();
            }
            if (command.kind() == Command.Kind.OPEN) {
                connections.put(command.database(), open(command.text()));
            }
            return;
        }
        SQLiteConnection connection = Objects.requireNonNull(connections.get(command.database()));
        DB database = connection.getDatabase();
        start(new Running(database, System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(command.milliseconds())));

        connection.setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, command.bytes());
        chance.setSeed(0);
        // Unlike a plain Statement, it has none of the driver's own commands, such as `backup to`.
        try (PreparedStatement statement = connection.prepareStatement(command.text())) {
            if (command.kind() == Command.Kind.RUN) {
                send(
                        database,
                        ((CoreStatement) statement).pointer.<SQLException>safeRunLong((unused, pointer) -> pointer),
                        command);
            }
        }
    }

    private SQLiteConnection open(String address) throws SQLException {
        SQLiteConfig settings = new SQLiteConfig();
        settings.setTempStore(SQLiteConfig.TempStore.MEMORY);
        SQLiteConnection connection = JDBC.createConnection(JDBC.PREFIX + address, settings.toProperties());
        connection.setLimit(SQLiteLimits.SQLITE_LIMIT_ATTACHED, 0);
        connection.setLimit(SQLiteLimits.SQLITE_LIMIT_WORKER_THREADS, 0);
        org.sqlite.Function.create(
                connection,
                "random",
                new org.sqlite.Function() {
                    @Override
                    protected void xFunc() throws SQLException {
                        result(chance.nextLong());
                    }
                },
                0,
                0);
        return connection;
    }

    private void send(DB database, long statement, Command command) throws IOException, SQLException {
        int code = database.step(statement);
        String[] columns = database.column_names(statement);
        out.write(Frames.COLUMNS);
        out.writeShort(columns.length);
        for (String column : columns) {
            Frames.writeText(out, column);
        }
        int[] kinds = new int[columns.length];
        String[] values = new String[columns.length];
        long bytes = 0;
        for (int rows = 0; code == Codes.SQLITE_ROW; code = database.step(statement)) {
            if (rows++ == command.rows()) {
                throw new SQLException("too many rows", "", Reply.TOO_MANY_ROWS);
            }
            for (int i = 0; i < columns.length; i++) {
                int type = database.column_type(statement, i);
                kinds[i] = type == Codes.SQLITE_NULL
                        ? Frames.NULL
                        : type <= Codes.SQLITE_FLOAT ? Frames.NUMBER : Frames.TEXT;
                values[i] = type == Codes.SQLITE_NULL
                        ? ""
                        : type == Codes.SQLITE_BLOB
                                ? "X'" + HexFormat.of().withUpperCase().formatHex(database.column_blob(statement, i))
                                        + "'"
                                : database.column_text(statement, i);
                bytes += Integer.BYTES + values[i].length();
                if (bytes > command.bytes()) {
                    throw new SQLException("too many bytes", "", Reply.TOO_MANY_BYTES);
                }
            }
            out.write(Frames.ROW);
            for (int i = 0; i < columns.length; i++) {
                out.write(kinds[i]);
                if (kinds[i] != Frames.NULL) {
                    Frames.writeText(out, values[i]);
                }
            }
        }
        if (code != Codes.SQLITE_DONE) {
            database.throwex(code);
        }
    }
}
