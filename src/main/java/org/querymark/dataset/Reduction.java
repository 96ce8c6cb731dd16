package org.querymark.dataset;

import java.util.Optional;

/** Turns a find into a counterexample that a student can read. */
final class Reduction {
    /** A find that shrinks no further than this is worth some search for a smaller one. */
    private static final int SMALL = 4;

    private static final int RIVAL_CANDIDATES = 60;
    private static final int MAX_RIVALS = 5;

    private final Workshop workshop;
    private final Trial trial;
    private final boolean visible;
    private Find least;

    private Reduction(Workshop workshop, Trial trial, Find found) {
        this.workshop = workshop;
        this.trial = trial;
        this.visible = trial.isVisible(found);
        this.least = found;
    }

    /** Shrinks in memory as far as PostgreSQL then confirms, and lets PostgreSQL say that no further row can go. */
    static Evidence of(Workshop workshop, Trial trial, Find found) {
        Reduction reduction = new Reduction(workshop, trial, found);
        Shrinker onPostgres = new Shrinker(workshop.constraints(), reduction::adopts);
        if (!reduction.differsInMemory(found.draft()) || !reduction.adopts(reduction.inMemory())) {
            onPostgres.plainer(onPostgres.removeRowsAndParents(found.draft()), trial.stock());
        }
        onPostgres.removeRows(reduction.least.draft());
        return new Evidence(reduction.least.draft().toDataset(), reduction.least.difference());
    }

    private boolean differsInMemory(Draft draft) {
        return trial.screen(draft).forecast() == Trial.Forecast.DIFFERENT;
    }

    private Draft inMemory() {
        Shrinker shrinker = new Shrinker(workshop.constraints(), this::differsInMemory);
        Draft smallest = shrinker.removeRowsAndParents(least.draft());
        Candidates candidates = trial.candidates();
        candidates.keep(smallest);
        for (int tried = 0, rivals = 0;
                smallest.rowCount() > SMALL && tried < RIVAL_CANDIDATES && rivals < MAX_RIVALS;
                tried++) {
            Draft candidate = candidates.next();
            if (differsInMemory(candidate)) {
                rivals++;
                Draft rival = shrinker.removeRowsAndParents(candidate);
                smallest = rival.rowCount() < smallest.rowCount() ? rival : smallest;
            }
        }
        return shrinker.plainer(smallest, trial.stock());
    }

    /** Takes the draft as the least so far if PostgreSQL shows a difference on it, and as clear a one. */
    private boolean adopts(Draft draft) {
        if (trial.screen(draft).forecast() == Trial.Forecast.UNFAIR) {
            return false;
        }
        Optional<Find> still = trial.judge(draft).filter(find -> trial.isVisible(find) || !visible);
        still.ifPresent(find -> least = find);
        return still.isPresent();
    }
}
