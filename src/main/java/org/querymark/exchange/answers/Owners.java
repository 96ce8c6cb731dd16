package org.querymark.exchange.answers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides whose each file is where no LMS has named it. A folder is one student's if its files answer different
 * questions. If several answer the same one, it holds several students, whom its files or subfolders name.
 */
final class Owners {
    /**
     * A file.
     *
     * @param names its folders and then its own name, each without the words that name a question; never empty
     * @param titled whether its path names its question
     */
    record Item(String path, List<String> names, Set<String> questions, boolean titled) {}

    private final Map<String, List<String>> owners = new LinkedHashMap<>();
    private boolean doubtful;

    Owners(List<Item> items) {
        divide(items, 0);
    }

    /** Each file's student, by its path. Namesakes in different folders are called by their folders too. */
    Map<String, String> students() {
        Map<String, Set<List<String>>> byName = new HashMap<>();
        owners.values()
                .forEach(owner -> byName.computeIfAbsent(last(owner), name -> new HashSet<>())
                        .add(owner));
        Map<String, String> students = new HashMap<>();
        owners.forEach((path, owner) -> students.put(
                path,
                byName.getOrDefault(last(owner), Set.of()).size() == 1 || owner.size() == 1
                        ? last(owner)
                        : String.join("/", owner.subList(1, owner.size()))));
        return students;
    }

    /** Whether files were taken for students where their folders might have been. */
    boolean isDoubtful() {
        return doubtful;
    }

    private void divide(List<Item> items, int depth) {
        Map<String, List<Item>> folders = new LinkedHashMap<>();
        for (Item item : items) {
            if (item.names.size() <= depth + 1) {
                owners.put(item.path, item.names);
            } else {
                folders.computeIfAbsent(item.names.get(depth), name -> new ArrayList<>())
                        .add(item);
            }
        }
        long calm = folders.values().stream().filter(folder -> !overlap(folder)).count();
        boolean usual = folders.size() > 1 && (calm * 2 > folders.size() || shareNames(folders.values(), depth));
        for (List<Item> folder : folders.values()) {
            boolean flat = folder.stream().allMatch(item -> item.names.size() == depth + 2);
            boolean oneStudent = overlap(folder)
                    ? usual && flat
                    : usual
                            || (folder.stream().anyMatch(Item::titled)
                                    && (folders.size() > 1 || !wraps(folder, depth)));
            if (oneStudent) {
                folder.forEach(item -> owners.put(item.path, item.names.subList(0, depth + 1)));
            } else {
                doubtful |= flat && depth > 0 && folder.size() < items.size();
                divide(folder, depth + 1);
            }
        }
    }

    /** Whether a folder only wraps the student's own: another folder, or files that are all called the same. */
    private static boolean wraps(List<Item> folder, int depth) {
        boolean oneName = folder.stream()
                        .map(item -> item.names.get(depth + 1))
                        .distinct()
                        .count()
                == 1;
        return depth == 0
                ? oneName || folder.stream().anyMatch(item -> item.path.contains("/"))
                : oneName && (folder.size() > 1 || folder.get(0).names.size() > depth + 2);
    }

    private static boolean overlap(List<Item> folder) {
        Set<String> answered = new HashSet<>();
        return !folder.stream().flatMap(item -> item.questions.stream()).allMatch(answered::add);
    }

    /** Whether most files have a namesake in another folder, as where everyone hands in {@code lab.sql}. */
    private static boolean shareNames(Collection<List<Item>> folders, int depth) {
        Map<String, Long> uses = folders.stream()
                .flatMap(folder -> folder.stream()
                        .filter(item -> item.names.size() == depth + 2)
                        .map(item -> last(item.names))
                        .distinct())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        long shared = uses.values().stream().filter(count -> count > 1).reduce(0L, Long::sum);
        return shared * 2 > uses.values().stream().reduce(0L, Long::sum);
    }

    private static String last(List<String> names) {
        return names.get(names.size() - 1);
    }
}
