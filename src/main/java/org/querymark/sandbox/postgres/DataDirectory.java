package org.querymark.sandbox.postgres;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The folder of one server: its cluster, its superuser's password and its log. One process at a time holds it. */
final class DataDirectory implements AutoCloseable {
    static final String SUPERUSER = "postgres";

    private final Path root;
    private final Path binaries;
    private final ServerAccount account;
    private final FileChannel lock;

    DataDirectory(Path folder) throws IOException {
        binaries = Binaries.home();
        root = Files.createDirectories(folder).toRealPath();
        // Others may pass through, as the server's account must, but all that is inside is closed to them.
        Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx--x--x"));

        account = ServerAccount.reaching(root, binaries);
        lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new IOException("Another Querymark is using " + root + ". Stop it, or choose another folder.");
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    Path root() {
        return root;
    }

    Path cluster() {
        return root.resolve("cluster");
    }

    Path log() throws IOException {
        return secretFile("postgres.log");
    }

    /** The command that runs the server on this cluster. */
    List<String> serverCommand() {
        return account.command(List.of(program("postgres"), "-D", cluster().toString()));
    }

    /** Makes the cluster unless it is there, and returns its superuser's password. */
    String keepOrCreate() throws IOException {
        Folders.createOnce(cluster(), staging -> {
            initialize(staging, account, "--data-checksums");
            setNewPassword(staging, "on");
        });
        account.take(cluster());
        if (Files.size(secretFile("password")) == 0) {
            setNewPassword(cluster(), "on");
        }
        return Files.readString(secretFile("password")).strip();
    }

    /** Replaces the cluster by a copy of a cached one, which is far quicker than initdb, and returns the password. */
    String recreate() throws IOException {
        Path pristine = binaries.resolveSibling(binaries.getFileName() + "-cluster");
        Folders.createOnce(pristine, staging -> {
            initialize(
                    staging, ServerAccount.reaching(binaries), "--no-sync", "--no-data-checksums", "--wal-segsize=1");
        });
        Folders.delete(cluster());
        ServerAccount.CURRENT.run("", "cp", "-R", pristine.toString(), cluster().toString());
        account.take(cluster());
        setNewPassword(cluster(), "off");
        return Files.readString(secretFile("password"));
    }

    private void initialize(Path folder, ServerAccount owner, String... options) throws IOException {
        owner.take(folder);
        List<String> command = new ArrayList<>(List.of(program("initdb"), "-D", folder.toString(), "-U", SUPERUSER));
        command.addAll(List.of("--auth=reject", "--encoding=UTF8", "--no-locale"));
        // The built-in locale sorts by code point and knows the cases of all letters, alike on every machine.
        command.addAll(List.of("--locale-provider=builtin", "--builtin-locale=C.UTF-8"));
        command.addAll(List.of(options));
        owner.run("", command.toArray(String[]::new));
        Files.writeString(folder.resolve("pg_hba.conf"), "host all all 127.0.0.1/32 scram-sha-256\n");
    }

    private void setNewPassword(Path folder, String fsync) throws IOException {
        String password = Login.randomPassword();
        account.run(
                "ALTER ROLE " + SUPERUSER + " PASSWORD '" + password + "'\n",
                program("postgres"),
                "--single",
                "-D",
                folder.toString(),
                "-c",
                "exit_on_error=on",
                "-c",
                "shared_buffers=1MB",
                "-c",
                "fsync=" + fsync,
                "-c",
                "scram_iterations=" + PostgresServer.SCRAM_ITERATIONS,
                "postgres");
        Files.writeString(
                secretFile("password"), password, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.SYNC);
    }

    private Path secretFile(String name) throws IOException {
        Path file = root.resolve(name);
        return Files.exists(file)
                ? file
                : Files.createFile(
                        file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }

    /** The server that runs on this cluster, whoever started it. A number that another program has taken is not it. */
    Optional<ProcessHandle> postmaster() throws IOException {
        Path file = cluster().resolve("postmaster.pid");
        String number =
                Files.exists(file) ? Files.readString(file).lines().findFirst().orElse("") : "";
        if (!number.matches("\\d{1,18}")) {
            return Optional.empty();
        }
        return ProcessHandle.of(Long.parseLong(number))
                .filter(process -> process.info().commandLine().orElse("").contains("postgres -D " + cluster() + " "));
    }

    /** The port and the superuser's password of the server that runs in the folder, if one seems to. */
    static Optional<Map.Entry<Integer, String>> announced(Path folder) throws IOException {
        Path file = folder.resolve("cluster/postmaster.pid");
        List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of();
        return lines.size() > 3 && lines.get(3).matches("\\d{1,5}")
                ? Optional.of(Map.entry(
                        Integer.valueOf(lines.get(3)),
                        Files.readString(folder.resolve("password")).strip()))
                : Optional.empty();
    }

    /** Stops a server that an earlier process left on this cluster, and removes its lock. */
    void clearRemains() throws IOException {
        Optional<ProcessHandle> orphan = postmaster();
        if (orphan.isPresent()) {
            ServerAccount.CURRENT.run(
                    "", "sh", "-c", "kill -INT " + orphan.get().pid() + " || true");
            for (int waits = 0; postmaster().isPresent(); waits++) {
                if (waits == 600) {
                    orphan.get().destroyForcibly();
                }
                PostgresServer.pause(50);
            }
        }
        // PostgreSQL still refuses to start while a process of the old server holds its shared memory.
        Files.deleteIfExists(cluster().resolve("postmaster.pid"));
    }

    private String program(String name) {
        return binaries.resolve("bin").resolve(name).toString();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
