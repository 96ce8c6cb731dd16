package org.querymark.edge.premise;

import org.querymark.dataset.rows.MemoryDatabase;

/** A condition on a database that its schema does not enforce. Thread-safe. */
public interface Rule {
    boolean holdsIn(MemoryDatabase database);

    /** Brings the bender's database nearer to the rule, with few changes. It may break other rules on the way. */
    void bend(Bender bender);
}
