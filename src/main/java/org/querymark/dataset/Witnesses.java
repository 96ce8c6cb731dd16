package org.querymark.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Least databases on which a model answer gives something other than it does on the empty one. Every row of such a
 * witness matters, so an answer that demands too much fails on it, and one that demands too little fails one changed
 * value away. That is the only way to see into a query whose result is a mere count or a yes or no.
 */
final class Witnesses {
    private static final int MAX_WITNESSES = 24;

    /** So many candidates pass between one witness and the search for the next. */
    private static final int INTERVAL = 30;

    private final Simulation model;
    private final Simulated onEmpty;
    private final Shrinker shrinker;
    private final List<Draft> found = new ArrayList<>();
    private int passed;

    Witnesses(Simulation model, Constraints constraints) {
        this.model = model;
        this.onEmpty = model.run(new Draft(constraints.schema()));
        this.shrinker = new Shrinker(constraints, this::shows);
    }

    List<Draft> found() {
        return found;
    }

    /** A new witness within the candidate, if one is due and there is one. */
    Optional<Draft> within(Draft candidate) {
        if (++passed < INTERVAL || found.size() >= MAX_WITNESSES || !shows(candidate)) {
            return Optional.empty();
        }
        passed = 0;
        found.add(shrinker.removeRows(candidate));
        return Optional.of(found.get(found.size() - 1));
    }

    private boolean shows(Draft draft) {
        Simulated result = model.run(draft);
        return result.isEvidence() && !result.rows().equals(onEmpty.rows());
    }
}
