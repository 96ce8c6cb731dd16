package org.querymark.edit.diff;

import java.util.IdentityHashMap;
import org.querymark.edit.change.Budget;
import org.querymark.edit.change.Costs;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Outline;

/** Lays the drafts of one answer beside goals. For one thread. */
public final class Comparer {
    private final Costs costs;
    private final Budget budget;
    private final boolean columnOrderCounts;
    private final IdentityHashMap<Outline, Meanings> ofGoals = new IdentityHashMap<>();

    public Comparer(Costs costs, Budget budget, boolean columnOrderCounts) {
        this.costs = costs.remembering();
        this.budget = budget;
        this.columnOrderCounts = columnOrderCounts;
    }

    public Costs costs() {
        return costs;
    }

    public Difference of(Meanings draft, Outline goal) {
        return new Difference(draft, ofGoals.computeIfAbsent(goal, Meanings::new), costs, budget, columnOrderCounts);
    }

    public Budget budget() {
        return budget;
    }
}
