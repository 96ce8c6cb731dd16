package org.querymark.dataset.solver;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.querymark.dataset.rows.Datum;

/** Gives values that are no numbers a number each, in their order, so that the solver needs only arithmetic. */
final class Ranks {
    private static final int LATECOMER_SCALE = 4;

    private final List<Datum> known;
    private final Map<Datum, BigDecimal> latecomers = new HashMap<>();

    Ranks(Collection<Datum> values) {
        known = List.copyOf(new TreeSet<>(values));
    }

    Term of(Datum value) {
        return value.isNull()
                ? new Term(Formula.number(0), Formula.TRUE)
                : new Term(Formula.number(rank(value)), Formula.FALSE, List.of(value));
    }

    Datum at(int rank) {
        return known.get(rank);
    }

    /** A value that was not known beforehand gets a fraction of its own between its neighbours. */
    private BigDecimal rank(Datum value) {
        if (value instanceof Datum.Decimal) {
            return value.number();
        }
        int position = Collections.binarySearch(known, value);
        if (position >= 0) {
            return BigDecimal.valueOf(position);
        }
        BigDecimal fraction = BigDecimal.valueOf(latecomers.size() + 1L, LATECOMER_SCALE);
        return latecomers.computeIfAbsent(
                value, unused -> BigDecimal.valueOf(-position - 2L).add(fraction));
    }
}
