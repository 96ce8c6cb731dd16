package org.querymark.dataset.engine;

import java.util.BitSet;

/**
 * What the parts of one query have been seen to do: which outcomes each condition had, how near a comparison came to
 * its boundary, how many rows a block gave. A database that shows something new is worth varying.
 */
final class Coverage {
    static final int OBSERVATIONS = 32;

    private final BitSet seen = new BitSet();
    private boolean grew;

    void observe(int probe, int observation) {
        int feature = probe * OBSERVATIONS + Math.min(observation, OBSERVATIONS - 1);
        if (!seen.get(feature)) {
            seen.set(feature);
            grew = true;
        }
    }

    /** How many different things were observed at the probe. */
    int outcomes(int probe) {
        return seen.get(probe * OBSERVATIONS, (probe + 1) * OBSERVATIONS).cardinality();
    }

    /** Whether anything new was seen since the last call. */
    boolean takeGrowth() {
        boolean result = grew;
        grew = false;
        return result;
    }
}
