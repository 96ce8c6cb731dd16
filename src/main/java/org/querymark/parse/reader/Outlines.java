package org.querymark.parse.reader;

import java.util.function.Supplier;
import net.sf.jsqlparser.statement.select.Select;
import org.querymark.schema.Schema;
import org.querymark.support.Memo;

/**
 * The trees of recent outlines. Answers to one assignment differ far more in names and constants than in structure.
 * The readers never change a tree, so threads share them.
 */
final class Outlines {
    private static final int CHARACTERS = 100_000;

    /** @param installation tells one loaded schema from an equal one, so that a new installation starts with nothing */
    private record Key(int installation, String outline) {}

    private static final Memo<Key, Select> TREES =
            Memo.ofWeight(CHARACTERS, (key, tree) -> key.outline().length());

    private Outlines() {}

    static Select recall(Schema schema, String outline, Supplier<Select> parse) {
        return TREES.recall(new Key(System.identityHashCode(schema), outline), key -> parse.get());
    }
}
