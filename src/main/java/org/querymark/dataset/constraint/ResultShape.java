package org.querymark.dataset.constraint;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Outcome;

/** A coarse summary of a real result, to tell whether a database made a query do something new. */
public final class ResultShape {
    private ResultShape() {}

    /** The number of rows, of different rows, and whether there are NULLs; for a lone value, a little of the value. */
    public static List<Integer> of(Outcome outcome) {
        if (!(outcome instanceof Outcome.Result result)) {
            return List.of();
        }
        List<List<@Nullable String>> rows = result.rows().values();
        boolean lone = rows.size() == 1 && rows.get(0).size() == 1;
        return List.of(
                Math.min(rows.size(), 6),
                Math.min(rows.size() - new HashSet<>(rows).size(), 1),
                rows.stream().flatMap(List::stream).anyMatch(Objects::isNull) ? 1 : 0,
                lone ? Math.floorMod(rows.hashCode(), 5) : 0);
    }
}
