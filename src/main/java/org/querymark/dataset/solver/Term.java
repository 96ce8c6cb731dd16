package org.querymark.dataset.solver;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.dataset.rows.Datum;

/**
 * An unknown SQL value, as terms of a {@link Formula}. A number stands for itself; any other value for its rank among
 * the {@link Ranks}, so that comparisons hold alike for both.
 *
 * @param value a real number, which means nothing where {@code isNull} holds
 * @param choices all the values that it can have, if they are few and known; otherwise empty
 */
record Term(String value, String isNull, List<Datum> choices) {
    Term(String value, String isNull) {
        this(value, isNull, List.of());
    }

    /** A row that is there only if {@code present} holds. */
    record Tuple(String present, List<Term> terms) {}

    /** A condition: NULL where neither holds. */
    record Truth(String holds, String fails) {
        Truth negated() {
            return new Truth(/* holds= */ fails, /* fails= */ holds);
        }
    }

    /** The two are equal or both NULL, as rows are compared for DISTINCT and GROUP BY. */
    String sameAs(Term other, Formula formula) {
        return formula.either(
                isNull, other.isNull, formula.and(formula.not(other.isNull), formula.test("=", value, other.value)));
    }

    static String same(List<Term> first, List<Term> second, Formula formula) {
        return formula.and(IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i).sameAs(second.get(i), formula))
                .toList());
    }

    static Term choose(String condition, Term then, Term otherwise, Formula formula) {
        return new Term(
                formula.choose(condition, then.value, otherwise.value),
                formula.either(condition, then.isNull, otherwise.isNull));
    }
}
