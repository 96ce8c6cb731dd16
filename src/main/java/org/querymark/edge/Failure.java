package org.querymark.edge;

import org.querymark.edge.premise.Allowance;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;

/**
 * A database on which an answer differs from the model answer.
 *
 * @param broken the premises that the database does not honour
 */
record Failure(Example example, PremiseSet broken, Gap gap) {
    static Failure of(Example example, Gap gap, PremiseSet offered) {
        return new Failure(example, offered.filter(premise -> !premise.rule().holdsIn(example.rows())), gap);
    }

    boolean isExcusedBy(PremiseSet premises) {
        return premises.members().stream().anyMatch(broken::contains) || gap.isClosedBy(premises.allowances());
    }

    /** Whether the premise excuses it, alone or with another. */
    boolean isHelpedBy(Premise premise) {
        return broken.contains(premise)
                || (premise.rule() instanceof Allowance allowance
                        && gap.closers().stream().anyMatch(closer -> closer.contains(allowance)));
    }
}
