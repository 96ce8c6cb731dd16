package org.querymark.exchange;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Files held in memory. No path leads outside them. */
final class MemoryFolder implements Folder {
    private final String name;
    private final Map<String, InputFile> files = new TreeMap<>();

    MemoryFolder(String name, List<InputFile> files) {
        this.name = name;
        for (InputFile file : files) {
            if (this.files.put(normalized(file.name()), file) != null) {
                throw new UnusableFileException(name, "it has two files called " + file.name() + ".");
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> paths() {
        return files.keySet().stream().filter(path -> !Folder.isClutter(path)).toList();
    }

    @Override
    public InputFile file(String path) {
        InputFile file = files.get(normalized(path));
        if (file == null) {
            throw new UnusableFileException(path, "there is no such file in " + name + ".");
        }
        return file;
    }

    private static String normalized(String path) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : path.split("[/\\\\]", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.addLast(part);
            }
        }
        return String.join("/", parts);
    }
}
