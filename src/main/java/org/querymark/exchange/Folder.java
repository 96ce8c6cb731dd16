package org.querymark.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Files by their paths: a folder on disk, the content of a zip, or files that were uploaded together. */
public interface Folder {
    /** What messages call it. */
    String name();

    /** The paths of its files, with forward slashes, sorted. Hidden files and those of the system are left out. */
    List<String> paths();

    /** The file at a relative path. */
    InputFile file(String path);

    static Folder of(Path directory) {
        return new DiskFolder(directory);
    }

    static Folder of(String name, List<InputFile> files) {
        return new MemoryFolder(name, files);
    }

    /** The content of a zip, which is never written to disk. */
    static Folder unzip(InputFile zip) {
        return new MemoryFolder(zip.name(), Zips.unpack(zip));
    }

    /** The last part of a path. */
    static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    /** Whether an operating system or an editor left this file behind. */
    static boolean isClutter(String path) {
        return Arrays.stream(path.split("/", -1))
                .anyMatch(part -> part.startsWith(".")
                        || part.startsWith("~$")
                        || Set.of("__MACOSX", "Thumbs.db", "desktop.ini").contains(part));
    }
}
