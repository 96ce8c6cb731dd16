package org.querymark.edit.change;

import org.querymark.edit.draft.Outline;

/** The work that may go into fixing one answer, in steps that are the same on every machine. For one thread. */
public final class Budget {
    /** A step is about what it takes to run a query over one row in memory. */
    private static final int STEPS_TO_BUILD_A_NODE = 4;

    private static final int STEPS_TO_COMPARE_A_NODE = 4;

    private long total;
    private long spent;

    public Budget(long total) {
        this.total = total;
    }

    public void spend(long steps) {
        spent += steps;
    }

    /** On making a draft of that size, and preparing it to be run. */
    public void spendOnBuilding(Outline draft) {
        spend((long) STEPS_TO_BUILD_A_NODE * draft.size());
    }

    /** Each source of a block is held against all the conditions and joins. */
    public void spendOnComparing(int sources, Outline answer) {
        spend((long) STEPS_TO_COMPARE_A_NODE * Math.max(1, sources) * answer.size());
    }

    public long spent() {
        return spent;
    }

    public boolean isSpent() {
        return spent > total;
    }

    /** From now on just so many steps are left. */
    public void leave(long steps) {
        total = spent + steps;
    }
}
