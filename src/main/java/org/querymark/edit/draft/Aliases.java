package org.querymark.edit.draft;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** Renames a table where an edit has made its alias hide another table that is read there. */
public final class Aliases {
    private Aliases() {}

    static Draft keptApart(Draft draft) {
        Outline outline = draft.outline();
        Map<Integer, String> renamed = new HashMap<>();
        Set<String> taken = new HashSet<>();
        outline.sources().forEach(source -> taken.add(source.alias()));
        if (taken.size() == outline.sources().size()) {
            return draft;
        }
        for (Block block : outline.blocks()) {
            Set<String> needed = new HashSet<>();
            for (int id : Joins.sourcesRead(block.select())) {
                Source outer = outline.findSource(id);
                if (outer != null && hidesRead(block, outer, outline)) {
                    needed.add(renamed.getOrDefault(id, outer.alias()));
                }
            }
            for (Source source : Trees.sources(block.select().from())) {
                if (!source.alias().isEmpty() && !needed.add(source.alias())) {
                    renamed.put(source.id(), unused(source.alias(), taken));
                }
            }
        }
        return renamed.isEmpty()
                ? draft
                : draft.rewrite(node -> node instanceof Source source && renamed.containsKey(source.id())
                        ? source.renamed(source.id(), Objects.requireNonNull(renamed.get(source.id())))
                        : node);
    }

    /** A column of the outer table can do without its alias only if no table of the block has one of that name. */
    private static boolean hidesRead(Block block, Source outer, Outline outline) {
        Set<String> own = new HashSet<>();
        Trees.sources(block.select().from()).forEach(source -> own.addAll(outline.columnNames(source)));
        return !Collections.disjoint(own, outline.columnNames(outer));
    }

    public static String unused(String wanted, Set<String> taken) {
        String alias = wanted;
        for (int number = 2; !taken.add(alias); number++) {
            alias = wanted + number;
        }
        return alias;
    }
}
