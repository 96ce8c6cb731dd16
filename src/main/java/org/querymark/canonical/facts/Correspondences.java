package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Joins;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/** The ways to pair the sources of two blocks, each with one of the same table. */
public final class Correspondences {
    private static final int MAX_PAIRINGS = 64;

    private Correspondences() {}

    /** Pairings by id, from the first side to the second. Those that pair more sources come from. */
    public static List<Map<Integer, Integer>> between(Joins from, Joins to) {
        List<Map<Integer, Integer>> found = new ArrayList<>();
        extend(from.requiredSources(), to.requiredSources(), new LinkedHashMap<>(), found);
        found.sort(Comparator.comparingInt(pairing -> -pairing.size()));
        return found;
    }

    /** The pairings that leave no FROM item of either side out. */
    public static List<Map<Integer, Integer>> complete(Joins from, Joins to) {
        int size = from.required().size();
        return size == to.required().size()
                        && from.optional().isEmpty()
                        && to.optional().isEmpty()
                ? Lists.filter(between(from, to), pairing -> pairing.size() == size)
                : List.of();
    }

    private static void extend(
            List<Source> unpaired,
            List<Source> others,
            Map<Integer, Integer> pairing,
            List<Map<Integer, Integer>> found) {
        if (found.size() >= MAX_PAIRINGS) {
            return;
        }
        if (unpaired.isEmpty()) {
            found.add(new LinkedHashMap<>(pairing));
            return;
        }
        Source source = unpaired.get(0);
        List<Source> rest = unpaired.subList(1, unpaired.size());
        for (Source other : others) {
            if (!pairing.containsValue(other.id()) && Sameness.holds(source, other)) {
                pairing.put(source.id(), other.id());
                extend(rest, others, pairing, found);
                pairing.remove(source.id());
            }
        }
        extend(rest, others, pairing, found);
    }
}
