package org.querymark.edge;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.edge.premise.Allowance;
import org.querymark.support.Lists;

/**
 * How an answer's result on one database differs from the model answer's.
 *
 * @param closers each a set of allowances under which the two are the same
 */
record Gap(List<Set<Allowance>> closers) {
    /** The same, or no evidence either way. */
    static final Gap NONE = new Gap(List.of(Set.of()));

    /** A difference that nothing overlooks. */
    static final Gap OPEN = new Gap(List.of());

    boolean isClosedBy(Set<Allowance> allowances) {
        return closers.stream().anyMatch(allowances::containsAll);
    }

    /** Of a difference. {@code closes} is asked only about sets of the offered allowances. */
    static Gap of(Set<Allowance> offered, Predicate<Set<Allowance>> closes) {
        List<Set<Allowance>> closers = Lists.filter(Lists.map(offered, Set::of), closes);
        Set<Allowance> both = EnumSet.of(Allowance.REPEATS, Allowance.ROUNDING);
        if (offered.containsAll(both) && !new Gap(closers).isClosedBy(both) && closes.test(both)) {
            closers.add(both);
        }
        return new Gap(closers);
    }
}
