package org.querymark.sandbox.postgres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Operations on whole folders. */
final class Folders {
    /** Fills an empty folder. */
    interface Filling {
        void fill(Path folder) throws IOException;
    }

    private Folders() {}

    /** Makes the folder unless it is there. It appears whole or not at all, even if several processes race for it. */
    static void createOnce(Path folder, Filling filling) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Path staging = Files.createTempDirectory(folder.getParent(), folder.getFileName() + ".partial");
        try {
            filling.fill(staging);
            Files.move(staging, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (!Files.isDirectory(folder)) {
                throw e;
            }
        } finally {
            delete(staging);
        }
    }

    /** The folder and all that is in it, each folder before its content. */
    static List<Path> contents(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.toList();
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            List<Path> files = contents(folder);
            for (int i = files.size() - 1; i >= 0; i--) {
                Files.deleteIfExists(files.get(i));
            }
        }
    }
}
