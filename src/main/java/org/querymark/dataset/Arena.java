package org.querymark.dataset;

import java.util.BitSet;
import java.util.Optional;

/** A place where mutants are held against their model answer on one draft after another. */
interface Arena {
    /**
     * What a draft did.
     *
     * @param killed positions of the mutants that differ from the model answer on it
     * @param novel whether it made the model answer do something new
     */
    record Round(BitSet killed, boolean hasRows, boolean novel) {}

    /** Tries these mutants. Nothing if the draft is no evidence. */
    Optional<Round> play(Draft draft, BitSet mutants);

    /** Like {@link #play}, but it may try only some of the mutants where the draft is costly. */
    default Optional<Round> probe(Draft draft, BitSet mutants) {
        return play(draft, mutants);
    }

    /** Whether the work that a model answer is worth has been done. */
    boolean isSpent();
}
