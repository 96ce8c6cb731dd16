package org.querymark.edit.diff;

import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Use;
import org.querymark.edit.goal.Alignment;

/**
 * Where two queries that are being compared stand.
 *
 * @param branch whether they are branches of a set operation, where every column matters and no order does
 */
record Context(Alignment alignment, Costs costs, Use use, boolean branch) {
    Context asBranch() {
        return new Context(alignment, costs, use == Use.EXISTENCE ? Use.VALUES : use, true);
    }

    boolean isResult() {
        return use == Use.RESULT && !branch;
    }
}
