package org.querymark.parse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.function.Supplier;
import net.sf.jsqlparser.statement.select.Select;
import org.querymark.schema.Schema;

/**
 * The trees of recent outlines. Answers to one assignment differ far more in names and constants than in structure.
 * The readers never change a tree, so threads share them.
 */
final class Outlines {
    private static final int CHARACTERS = 100_000;

    /** @param installation tells one loaded schema from an equal one, so that a new installation starts with nothing */
    private record Key(int installation, String outline) {}

    private static final Cache<Key, Select> TREES = Caffeine.newBuilder()
            .maximumWeight(CHARACTERS)
            .weigher((Key key, Select tree) -> key.outline().length())
            .executor(Runnable::run)
            .build();

    private Outlines() {}

    static Select recall(Schema schema, String outline, Supplier<Select> parse) {
        Key key = new Key(System.identityHashCode(schema), outline);
        Select tree = TREES.getIfPresent(key);
        if (tree == null) {
            tree = parse.get();
            TREES.put(key, tree);
        }
        return tree;
    }
}
