package org.querymark.canonical.facts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A set of values of one type, as the places where membership changes.
 *
 * @param fromStart whether the values below the first cut belong to it
 */
public record ValueSet(boolean fromStart, List<Cut> cuts, boolean withNull) {
    public static final ValueSet ANYTHING = new ValueSet(true, List.of(), true);
    public static final ValueSet NOTHING = new ValueSet(false, List.of(), false);
    static final ValueSet NOT_NULL = new ValueSet(true, List.of(), false);
    static final ValueSet ONLY_NULL = new ValueSet(false, List.of(), true);

    /** The place just before or just after a value, which is a number or a text. */
    public record Cut(BigDecimal number, String text, boolean after) implements Comparable<Cut> {
        private static final Comparator<Cut> ORDER =
                Comparator.comparing(Cut::number).thenComparing(Cut::text).thenComparing(Cut::after);

        public Cut {
            number = number.stripTrailingZeros();
        }

        @Override
        public int compareTo(Cut other) {
            return ORDER.compare(this, other);
        }
    }

    public ValueSet {
        cuts = List.copyOf(cuts);
    }

    static ValueSet below(Cut cut) {
        return new ValueSet(true, List.of(cut), false);
    }

    static ValueSet above(Cut cut) {
        return new ValueSet(false, List.of(cut), false);
    }

    public ValueSet intersection(ValueSet other) {
        return combine(other, /* needsBoth= */ true);
    }

    public ValueSet union(ValueSet other) {
        return combine(other, /* needsBoth= */ false);
    }

    /** The other values, without NULL. */
    ValueSet complement() {
        return new ValueSet(!fromStart, cuts, false);
    }

    ValueSet withoutNull() {
        return new ValueSet(fromStart, cuts, false);
    }

    public boolean contains(ValueSet other) {
        return intersection(other).equals(other);
    }

    /** Whether the values above the last cut belong to it. */
    boolean toEnd() {
        return fromStart == (cuts.size() % 2 == 0);
    }

    private ValueSet combine(ValueSet other, boolean needsBoth) {
        BiPredicate<Boolean, Boolean> member = (first, second) -> needsBoth ? first && second : first || second;
        List<Cut> merged = new ArrayList<>();
        boolean inThis = fromStart;
        boolean inOther = other.fromStart;
        int i = 0;
        int j = 0;
        while (i < cuts.size() || j < other.cuts.size()) {
            int order = i == cuts.size()
                    ? 1
                    : j == other.cuts.size() ? -1 : cuts.get(i).compareTo(other.cuts.get(j));
            Cut cut = order <= 0 ? cuts.get(i) : other.cuts.get(j);
            boolean before = member.test(inThis, inOther);
            if (order <= 0) {
                inThis = !inThis;
                i++;
            }
            if (order >= 0) {
                inOther = !inOther;
                j++;
            }
            if (member.test(inThis, inOther) != before) {
                merged.add(cut);
            }
        }
        return new ValueSet(member.test(fromStart, other.fromStart), merged, member.test(withNull, other.withNull));
    }
}
