package org.querymark.edge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;

/** The cheapest set of premises that excuses all of some failures, by branch and bound. */
final class LeastSet {
    /** An answer that needs more is not right on ordinary data, but on a few databases. */
    private static final int MAX_PREMISES = 6;

    private static final int MAX_STEPS = 20_000;

    private final List<Failure> failures;
    private final List<PremiseSet> refused;
    private @Nullable PremiseSet best;
    private int steps;

    private LeastSet(List<Failure> failures, List<PremiseSet> refused) {
        this.failures = failures;
        this.refused = refused;
    }

    /** Its members come in the order of {@code offered}. It includes none of the {@code refused} sets. */
    static Optional<PremiseSet> of(List<Failure> failures, PremiseSet offered, List<PremiseSet> refused) {
        List<Failure> hardestFirst = new ArrayList<>(failures);
        hardestFirst.sort(
                Comparator.comparingInt(failure -> failure.broken().members().size()));
        LeastSet search = new LeastSet(hardestFirst, refused);
        search.extend(PremiseSet.EMPTY, offered);
        return Optional.ofNullable(search.best).map(found -> offered.filter(found::contains));
    }

    private void extend(PremiseSet chosen, PremiseSet left) {
        if (steps++ > MAX_STEPS
                || (best != null && chosen.cost() >= best.cost())
                || refused.stream().anyMatch(chosen::includes)) {
            return;
        }
        Optional<Failure> open = failures.stream()
                .filter(failure -> !failure.isExcusedBy(chosen))
                .findFirst();
        if (open.isEmpty()) {
            best = chosen;
        } else if (chosen.members().size() < MAX_PREMISES) {
            PremiseSet untried = left;
            for (Premise premise : left.filter(open.get()::isHelpedBy).members()) {
                untried = untried.without(premise);
                extend(chosen.with(premise), untried);
            }
        }
    }
}
