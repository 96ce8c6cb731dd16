package org.querymark.server;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.file.PathUtils;
import org.postgresql.Driver;

/** WildFly's working folder in the data directory. Nothing in it is worth keeping. One process at a time holds it. */
final class WildFlyFolder implements AutoCloseable {
    /** Under this name the application answers at the root of the server. */
    private static final String APPLICATION = "ROOT.war";

    private final Path base;
    private final Path logs;
    private final FileChannel lock;

    WildFlyFolder(Path data) throws IOException {
        try {
            base = closedFolder(data.resolve("wildfly"));
            logs = closedFolder(data.resolve("logs"));
            lock = FileChannel.open(data.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException failure) {
            throw new IOException(
                    "Cannot write to the data directory " + data + ". Choose another with --data.", failure);
        }
        if (!tryLock()) {
            lock.close();
            throw new IOException(
                    "Another Querymark is using " + data + ". Stop it, or choose another folder with --data.");
        }
    }

    private static Path closedFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"))
                .toRealPath();
    }

    /** The system frees this lock when its holder ends, so none is ever stale. */
    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        }
    }

    Path base() {
        return base;
    }

    Path logs() {
        return logs;
    }

    /** Makes the folder anew, so that nothing left by a crash or an older version is in the way. */
    void prepare(Installation installation) throws IOException {
        PathUtils.deleteDirectory(base);
        closedFolder(base);
        PathUtils.copyDirectory(installation.configuration(), base.resolve("configuration"));
        Path deployments = Files.createDirectory(base.resolve("deployments"));
        Files.createDirectory(base.resolve("tmp"));
        Files.copy(driver(), deployments.resolve("postgresql.jar"));
        if (Files.isDirectory(installation.application())) {
            PathUtils.copyDirectory(installation.application(), deployments.resolve(APPLICATION));
        } else {
            Files.copy(installation.application(), deployments.resolve(APPLICATION));
        }
        Files.createFile(marker("dodeploy"));
    }

    private static Path driver() throws IOException {
        try {
            return Path.of(Driver.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException failure) {
            throw new IOException("The PostgreSQL driver was not found", failure);
        }
    }

    boolean isDeployed() {
        return Files.exists(marker("deployed"));
    }

    boolean hasFailed() {
        return Files.exists(marker("failed"));
    }

    private Path marker(String state) {
        return base.resolve("deployments").resolve(APPLICATION + "." + state);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
