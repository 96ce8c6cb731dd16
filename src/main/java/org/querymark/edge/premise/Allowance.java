package org.querymark.edge.premise;

import org.querymark.dataset.rows.MemoryDatabase;

/** A difference between two results that can be overlooked. It asks nothing of the database. */
public enum Allowance implements Rule {
    /** One of the queries has to choose among tied rows. */
    TIES,
    /** The results hold the same rows, but not equally often. */
    REPEATS,
    /** The results are the same before they are rounded. */
    ROUNDING,
    /** Both queries find nothing, and say so in different ways: by a NULL, by a zero or by no row. */
    NOTHING_FOUND;

    @Override
    public boolean holdsIn(MemoryDatabase database) {
        return true;
    }

    @Override
    public void bend(Bender bender) {}
}
