package org.querymark.edit;

/**
 * Where two queries that are being compared stand.
 *
 * @param branch whether they are branches of a set operation, where every column matters and no order does
 */
record Setting(Alignment alignment, Costs costs, Use use, boolean branch) {
    Setting asBranch() {
        return new Setting(alignment, costs, use == Use.EXISTENCE ? Use.VALUES : use, true);
    }

    boolean isResult() {
        return use == Use.RESULT && !branch;
    }
}
