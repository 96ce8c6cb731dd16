package org.querymark.edit;

/**
 * Bounds all the work of one search, in steps that are the same on every machine. The other budgets count drafts and
 * comparisons, each of which is a thousand times as dear as usual if the answer has hundreds of tables or conditions.
 * For one thread.
 */
final class Allowance {
    /** A few seconds' work. */
    static final long TOTAL = 8_000_000;

    /** Building a draft and preparing it to be run, for each of its nodes. */
    private static final int STEPS_FOR_A_NODE = 30;

    private final Oracle oracle;
    private final long oracleWorkBefore;
    private long spent;

    Allowance(Oracle oracle) {
        this.oracle = oracle;
        this.oracleWorkBefore = oracle.work();
    }

    /** Each source of a block is held against all the conditions and joins. */
    void spendOnComparing(int sources, Outline answer) {
        spent += (long) Math.max(1, sources) * answer.size();
    }

    void spendOnTrying(Draft draft) {
        spent += (long) STEPS_FOR_A_NODE * draft.size();
    }

    boolean isSpent() {
        return spent + oracle.work() - oracleWorkBefore > TOTAL;
    }
}
