package org.querymark.exchange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder on disk. */
record DiskFolder(Path directory) implements Folder {
    @Override
    public String name() {
        return directory.toString().isEmpty() ? "." : directory.toString();
    }

    @Override
    public List<String> paths() {
        try {
            Path root = directory.toRealPath();
            try (Stream<Path> files = Files.walk(root)) {
                List<String> paths = files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace('\\', '/'))
                        .filter(path -> !Folder.isClutter(path))
                        .limit(FileLimits.FILES_IN_FOLDER + 1)
                        .sorted()
                        .toList();
                if (paths.size() > FileLimits.FILES_IN_FOLDER) {
                    throw FileLimits.tooMany(name(), FileLimits.FILES_IN_FOLDER, "files");
                }
                return paths;
            }
        } catch (IOException e) {
            throw InputFile.unreadable(name(), e);
        } catch (UncheckedIOException e) {
            throw new UnusableFileException(name(), "it cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public InputFile file(String path) {
        try {
            return InputFile.read(directory.resolve(path.replace('\\', '/')));
        } catch (InvalidPathException e) {
            throw new UnusableFileException(path, "this is not a file's name.", e);
        }
    }
}
