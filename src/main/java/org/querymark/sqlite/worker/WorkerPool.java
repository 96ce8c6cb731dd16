package org.querymark.sqlite.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.SandboxException;
import org.sqlite.util.LibraryLoaderUtil;

/** Lends out workers in the order in which they were asked for, and keeps a temporary folder for their files. */
public final class WorkerPool implements AutoCloseable {
    /** For SQLite as much as for a process of PostgreSQL's, and the rest for Java. macOS does not enforce it. */
    private static final int PROCESS_KILOBYTES = 448 * 1024;

    /** Most turns are far shorter than a worker's start, so a thread waits this long for one that is busy. */
    private static final long PATIENCE_MILLISECONDS = 400;

    private static final String LIMITED = "ulimit -c 0; ulimit -d " + PROCESS_KILOBYTES + "; exec \"$@\"";
    private static final List<String> JAVA_OPTIONS = List.of(
            "-Xms8m",
            "-Xmx96m",
            "-Xss4m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable");

    private final int size;
    private final Semaphore turns;
    private final Path folder;
    private final UserPrincipal owner;
    private final Thread cleaner = new Thread(this::clear, "sqlite-cleaner");
    private final Set<Worker> all = ConcurrentHashMap.newKeySet();

    /** The most recently used first. */
    private final Deque<Worker> idle = new ArrayDeque<>();

    private int starting;
    private volatile boolean closed;

    public WorkerPool(int size) {
        this.size = size;
        turns = new Semaphore(size, true);
        try {
            folder = Files.createTempDirectory("querymark-sqlite-");
            owner = Files.getOwner(folder);
        } catch (IOException e) {
            throw new SandboxException("SQLite has no temporary folder", e);
        }
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** Makes the folder again, with what a worker starts from, if the system has cleared any of it away. */
    public synchronized void restoreFolder() {
        try {
            if (!Files.exists(folder)) {
                Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            if (!Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(owner)) {
                throw new IOException(folder + " now belongs to another user");
            }
            String bootstrap = Bootstrap.class.getName().replace('.', '/') + ".class";
            unpack("/" + bootstrap, folder.resolve(bootstrap));
            String library = LibraryLoaderUtil.getNativeLibName();
            unpack(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + library, folder.resolve(library));
        } catch (IOException e) {
            throw new SandboxException("SQLite could not be unpacked", e);
        }
    }

    private static void unpack(String resource, Path file) throws IOException {
        if (Files.exists(file)) {
            return;
        }
        try (InputStream content = WorkerPool.class.getResourceAsStream(resource)) {
            if (content == null) {
                throw new IOException("there is no " + resource + " for this machine");
            }
            Files.createDirectories(file.getParent());
            Files.copy(content, file);
        }
    }

    /** Only this account can enter it, and it goes with the pool. */
    public Path folder() {
        return folder;
    }

    /**
     * Does the work with a worker of its own.
     *
     * @throws Worker.DeathException if the worker ends meanwhile
     * @throws SandboxException if none can be started
     */
    public <T> T with(Function<Worker, T> work) {
        Worker worker = borrow();
        try {
            worker.forget(database -> false);
            return work.apply(worker);
        } finally {
            giveBack(worker);
        }
    }

    private Worker borrow() {
        try {
            turns.acquire();
            try {
                Worker worker = takeIdle();
                return worker != null ? worker : start();
            } catch (InterruptedException | RuntimeException e) {
                turns.release();
                throw e;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SandboxException("Interrupted while waiting for the sandbox", e);
        }
    }

    /** Null if the caller is to start one. */
    private synchronized @Nullable Worker takeIdle() throws InterruptedException {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
        while (!closed) {
            all.removeIf(worker -> !worker.isAlive());
            idle.retainAll(all);
            if (!idle.isEmpty()) {
                return idle.pop();
            }
            if (starting == 0
                    && (all.size() < Runtime.getRuntime().availableProcessors()
                            || System.currentTimeMillis() >= deadline)) {
                starting++;
                return null;
            }
            wait(PATIENCE_MILLISECONDS);
        }
        throw new SandboxException("The sandbox is closed.");
    }

    private Worker start() {
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                LIMITED,
                "querymark-sqlite",
                Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(JAVA_OPTIONS);
        command.addAll(List.of(
                "-Dorg.sqlite.lib.path=" + folder,
                "-Djava.io.tmpdir=" + folder,
                "-Dquerymark.parent=" + ProcessHandle.current().pid()));
        command.addAll(List.of(
                "-cp",
                folder.toString(),
                Bootstrap.class.getName(),
                Bootstrap.class.getPackageName() + ".WorkerMain",
                folder.toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().keySet().retainAll(Set.of("PATH", "LD_LIBRARY_PATH"));
        builder.environment().putAll(Map.of("TZ", "UTC", "LC_ALL", "C.UTF-8", "MALLOC_ARENA_MAX", "2"));
        try {
            restoreFolder();
            Worker worker = new Worker(builder.start());
            all.add(worker);
            if (worker.send(List.of(Command.trusted(Command.Kind.OPEN, "", ":memory:")))
                    .get(0)
                    .failed()) {
                worker.end();
                throw new IOException("its library could not be loaded");
            }
            return worker;
        } catch (IOException | Worker.DeathException e) {
            throw new SandboxException("SQLite did not start in " + folder + ", which must allow programs to run", e);
        } finally {
            synchronized (this) {
                starting--;
                notifyAll();
            }
        }
    }

    /** Those that were started beside runaways go again once there are spare ones. */
    private synchronized void giveBack(Worker worker) {
        if (closed || idle.size() > Runtime.getRuntime().availableProcessors()) {
            worker.end();
        } else {
            idle.push(worker);
        }
        turns.release();
        notifyAll();
    }

    /** Has the idle workers close the connections of that kind. The others do so once they have many. */
    public synchronized void forget(Predicate<String> which) {
        for (Worker worker : idle) {
            try {
                worker.forget(which);
            } catch (Worker.DeathException gone) {
                all.remove(worker);
            }
        }
    }

    public int lent() {
        return size - turns.availablePermits();
    }

    public int waiting() {
        return turns.getQueueLength();
    }

    private void clear() {
        closed = true;
        all.forEach(Worker::end);
        try {
            WorkerMain.clear(folder);
        } catch (IOException | UncheckedIOException e) {
            Logger.getLogger(WorkerPool.class.getName()).log(Level.FINE, "Could not clear " + folder, e);
        }
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs too, and finds nothing left.
        }
    }
}
