package org.querymark.sandbox.result;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Outcome;

/**
 * A result as the comparison sees it, wherever it was computed.
 *
 * @param rows each value as PostgreSQL prints it
 * @param singlePrecision whether the query computes with {@code real}, so that only six digits of a fraction are sure
 */
public record ResultTable(List<List<@Nullable String>> rows, List<Kind> kinds, boolean singlePrecision) {
    /** How the values of a column compare. */
    public enum Kind {
        NUMBER,
        /** {@code char(n)}. */
        PADDED,
        /** A date or a timestamp. */
        DATE,
        OTHER
    }

    public static ResultTable of(Outcome.Result result, boolean singlePrecision) {
        List<Kind> kinds = new ArrayList<>();
        for (Outcome.Family family : result.families()) {
            kinds.add(
                    switch (family) {
                        case NUMBER -> Kind.NUMBER;
                        case PADDED -> Kind.PADDED;
                        case OTHER -> result.dateColumns().contains(kinds.size()) ? Kind.DATE : Kind.OTHER;
                    });
        }
        return new ResultTable(result.rows().values(), kinds, singlePrecision);
    }

    int width() {
        return kinds.size();
    }

    /** The rows in forms that are equal where the values count as the same, to compare results of one query. */
    public List<List<@Nullable String>> keys() {
        return new ValueKeys(this, new Precision(singlePrecision, null)).rows();
    }
}
