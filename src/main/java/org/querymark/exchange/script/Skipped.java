package org.querymark.exchange.script;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.querymark.exchange.Notes;

/** What one file had that was skipped or changed, by kind, with its lines. */
final class Skipped {
    private static final int LINES_NAMED = 4;

    private final Map<String, Set<Integer>> lines = new LinkedHashMap<>();

    void skip(int line, String what) {
        change(line, "skipped " + what);
    }

    void change(int line, String note) {
        lines.computeIfAbsent(note, absent -> new TreeSet<>()).add(line);
    }

    void report(String file, Notes notes) {
        lines.forEach((note, places) -> {
            String named =
                    places.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
            String more = places.size() > LINES_NAMED ? " and " + (places.size() - LINES_NAMED) + " more" : "";
            notes.add(file + (places.size() == 1 ? ", line " : ", lines ") + named + more, note + ".");
        });
    }
}
