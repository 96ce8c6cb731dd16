package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;

/**
 * One assignment's roles and databases: the sample database, a blank copy of it, and workbenches copied from that as
 * sessions need them. If the server loses them, they are made again.
 */
public final class Site {

    private static final int ATTEMPTS = 3;

    /** Work that needs the server. */
    public interface Work<T> {
        T on(Generation generation) throws SQLException;
    }

    /** All that one run of the scripts has made. */
    public static final class Generation {
        final String prefix;
        final Login author;
        public final Login reader;
        public final Layout layout;
        public final Deque<String> freeWorkbenches = new ConcurrentLinkedDeque<>();
        final Deque<ScratchDatabase> freeScratches = new ConcurrentLinkedDeque<>();
        private @Nullable Login writer;

        Generation(String prefix, Login author, Login reader, Layout layout) {
            this.prefix = prefix;
            this.author = author;
            this.reader = reader;
            this.layout = layout;
        }
    }

    private final Administrator administrator;
    private final Installer installer;
    private final AtomicInteger copies = new AtomicInteger();
    private volatile @Nullable Generation current;
    private volatile boolean closed;

    public Site(Administrator administrator, Installer installer) {
        this.administrator = administrator;
        this.installer = installer;
    }

    /** Does the work, and does it again if the server fails meanwhile. It waits a while for a server that is down. */
    public <T> T persist(Work<T> work) {

        for (int attempt = 1; ; attempt++) {
            Generation generation = null;
            try {
                generation = generation();
                return work.on(generation);
            } catch (SQLException e) {
                if (attempt == ATTEMPTS
                        || !(Faults.isOutage(e) || Faults.isLoss(e))
                        || !administrator.awaitRecovery()) {
                    throw new SandboxException("The sandbox failed", e);
                }
                if (generation != null && Faults.isLoss(e)) {
                    abandon(generation);
                }
            }
        }
    }

    private Generation generation() throws SQLException {
        Generation known = current;
        return known != null ? known : install();
    }

    private synchronized Generation install() throws SQLException {
        if (closed) {
            throw new SandboxException("The assignment has been removed from the sandbox.");
        }
        Generation known = current;
        if (known != null) {
            return known;
        }
        String prefix = administrator.newPrefix();
        try {
            Login author = administrator.createAuthor(prefix + "author").in(prefix + "sample");
            Login reader = administrator.createReader(prefix + "reader").in(prefix + "sample");
            administrator.createDatabase(prefix + "sample", Administrator.TEMPLATE, author, reader);
            Layout layout;
            try (Wire wire = Wire.trusted(author)) {
                layout = installer.install(wire, reader.user());
            }
            // A database can be copied only while nobody is in it.
            administrator.createDatabase(prefix + "blank", prefix + "sample", author, reader);
            try (Wire wire = Wire.trusted(author.in(prefix + "blank"))) {
                wire.query(new Loader(layout).preparation(reader.user()));
            }
            Generation generation = new Generation(prefix, author, reader, layout);
            current = generation;
            return generation;
        } catch (SQLException | RuntimeException e) {
            administrator.drop(prefix);
            throw e;
        }
    }

    private synchronized void abandon(Generation generation) {
        if (generation.equals(current)) {
            current = null;
            administrator.drop(generation.prefix);
        }
    }

    /** The name of a workbench that nobody uses. It goes back into {@link Generation#freeWorkbenches}. */
    public String takeWorkbench(Generation generation) throws SQLException {
        String free = generation.freeWorkbenches.poll();
        return free != null ? free : copyBlank(generation);
    }

    /** A scratch database that nobody uses. An assignment that only asks for queries never has one. */
    public ScratchDatabase takeScratch(Generation generation) throws SQLException {
        ScratchDatabase free = generation.freeScratches.poll();
        return free != null
                ? free
                : new ScratchDatabase(
                        administrator,
                        generation,
                        generation.prefix + "scratch" + copies.incrementAndGet(),
                        writer(generation));
    }

    private synchronized Login writer(Generation generation) throws SQLException {
        if (generation.writer == null) {
            generation.writer = administrator.createWriter(generation.prefix + "writer", generation.author);
        }
        return generation.writer;
    }

    private String copyBlank(Generation generation) throws SQLException {
        String name = generation.prefix + "bench" + copies.incrementAndGet();
        administrator.createDatabase(name, generation.prefix + "blank", generation.author, generation.reader);
        return name;
    }

    public Dataset sampleRows() {
        return persist(generation -> {
            try (Wire wire = Wire.trusted(generation.author)) {
                return generation.layout.read(wire);
            }
        });
    }

    /** The rows that a script leaves. It may do anything that an author may, so it gets a copy that is then dropped. */
    public Dataset rowsOf(Script script) {
        return persist(generation -> {
            String copy = copyBlank(generation);
            try (Wire wire = Wire.trusted(generation.author.in(copy))) {
                wire.query(Layout.setSearchPath(generation.layout.schema().searchPath()));
                script.run(wire);
                wire.query(Wire.RESET_SETTINGS);
                return generation.layout.read(wire);
            } catch (SQLException e) {
                if (Faults.isTheSandboxes(e)) {
                    throw e;
                }
                throw new ScriptException(
                        ScriptException.Part.DATASET,
                        0,
                        "the script must leave the tables as they are: "
                                + SqlError.of(e, "", 0).describe());
            } finally {
                administrator.dropDatabase(copy);
            }
        });
    }

    public boolean terminate(int backend) throws SQLException {
        return administrator.terminate(backend);
    }

    public synchronized void close() {
        closed = true;
        Generation known = current;
        if (known != null) {
            abandon(known);
        }
    }
}
