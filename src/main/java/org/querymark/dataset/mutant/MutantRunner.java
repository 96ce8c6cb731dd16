package org.querymark.dataset.mutant;

import java.util.BitSet;
import java.util.Optional;
import org.querymark.dataset.rows.MemoryDatabase;

/** Runs mutants and their model answer on one database after another, and compares the results. */
interface MutantRunner {
    /**
     * What a database did.
     *
     * @param killed positions of the mutants that differ from the model answer on it
     * @param novel whether it made the model answer do something new
     */
    record Round(BitSet killed, boolean hasRows, boolean novel) {}

    /** Tries these mutants. Nothing if the database is no evidence. */
    Optional<Round> run(MemoryDatabase database, BitSet mutants);

    /** Like {@link #run}, but it may try only some of the mutants where the database is costly. */
    default Optional<Round> probe(MemoryDatabase database, BitSet mutants) {
        return run(database, mutants);
    }

    /** Whether the budget for this model answer is used up. */
    boolean isSpent();
}
