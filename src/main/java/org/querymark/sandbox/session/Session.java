package org.querymark.sandbox.session;

import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.sandbox.install.Loader;
import org.querymark.sandbox.install.ScratchDatabase;
import org.querymark.sandbox.install.Site;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.wire.Wire;

/**
 * The reader's connection to the sample database or to a workbench, or the writer's to a scratch database. One thread
 * uses it at a time.
 */
public final class Session {
    /** Allows for a loaded machine, and for functions that notice a cancellation late. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    /** A transaction's {@code now()} stands still, so it is not kept for long. */
    private static final Duration TRANSACTION_AGE = Duration.ofSeconds(5);

    private static final Wire.Command ROLLBACK = new Wire.Command("ROLLBACK", true);
    private static final Wire.Command BEGIN_READING = new Wire.Command("BEGIN READ ONLY", true);
    private static final Wire.Command BEGIN_LOADING = new Wire.Command("BEGIN READ WRITE", true);

    final Site.Generation generation;
    final Wire wire;
    final @Nullable ScratchDatabase scratch;

    /** For a scratch database: it reaches 1 when the dead rows are due to be dropped. */
    double wear = 1;

    private final @Nullable String workbench;
    private @Nullable Content entered;
    private long enteredAt;

    /** What the rows loaded since the last reset take in each table; null if a reset is due. */
    private int @Nullable [] tableBytes;

    private boolean released;

    /** With neither a workbench nor a scratch database, it is in the sample database. */
    Session(Site.Generation generation, @Nullable String workbench, @Nullable ScratchDatabase scratch, Limits limits)
            throws SQLException {
        this.scratch = scratch;
        this.generation = generation;
        this.workbench = workbench;
        List<String> settings = new ArrayList<>(
                List.of(Layout.setSearchPath(generation.layout.schema().searchPath())));
        if (workbench != null || scratch != null) {
            // An index's size, and with it the plan and the order of the rows, would depend on the dead rows.
            Stream.of("indexscan", "indexonlyscan", "bitmapscan")
                    .forEach(scan -> settings.add("SET enable_" + scan + " = off"));
        }
        Login login = scratch != null
                ? scratch.login()
                : workbench == null ? generation.reader : generation.reader.in(workbench);
        wire = new Wire(login, limits.time().plus(GRACE), limits.bytes(), settings);
    }

    boolean isOpen() {
        return wire.isOpen();
    }

    boolean isWorkbench() {
        return workbench != null;
    }

    /** Whether a query sent now would run on that database. */
    boolean isIn(Content content) {
        return content.equals(entered);
    }

    /** Called between round trips only, so that the queries of one see the same time. */
    void leaveIfStale() {
        if (System.nanoTime() - enteredAt > TRANSACTION_AGE.toNanos()) {
            leave();
        }
    }

    /** The commands that take the session into the database. It counts as being there unless {@link #leave} follows. */
    List<Wire.Command> enter(Content content) {
        entered = content;
        enteredAt = System.nanoTime();
        Loader.Load load = content.load();
        if (load == null) {
            return List.of(ROLLBACK, BEGIN_READING);
        }
        List<Wire.Command> commands = new ArrayList<>(List.of(ROLLBACK, BEGIN_LOADING));
        int[] used = tableBytes;
        boolean reset = used == null || !fits(load, used);
        if (used == null || reset) {
            commands.addAll(
                    List.of(new Wire.Command(Loader.RESET, true), new Wire.Command("COMMIT", true), BEGIN_LOADING));
            used = new int[load.tableBytes().size()];
        }
        for (int i = 0; i < used.length; i++) {
            used[i] += load.tableBytes().get(i);
        }
        tableBytes = used;
        commands.add(new Wire.Command(load.sql(!content.isKnownValid(), !reset), false));
        return commands;
    }

    private static boolean fits(Loader.Load load, int[] used) {
        for (int i = 0; i < used.length; i++) {
            int more = load.tableBytes().get(i);
            if (more > Loader.LARGE_TABLE_BYTES || used[i] + more > Loader.TABLE_BYTES_BEFORE_RESET) {
                return false;
            }
        }
        return true;
    }

    /** Notes that an error has ended the transaction. */
    void leave() {
        entered = null;
    }

    /** Has the tables emptied before the next load. */
    void requireReset() {
        tableBytes = null;
    }

    void close() {
        wire.close();
        if (workbench != null && !released) {
            released = true;
            generation.freeWorkbenches.push(workbench);
        } else if (scratch != null && !released) {
            released = true;
            scratch.release();
        }
    }
}
