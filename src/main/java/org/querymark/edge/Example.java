package org.querymark.edge;

import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.sandbox.Database;
import org.querymark.support.Lazy;

/**
 * A database with the model answer's result on it in memory. Thread-safe.
 *
 * @param handle the same rows for PostgreSQL
 */
record Example(MemoryDatabase rows, SimulatedResult expected, Lazy<Database> handle) {
    /** Whether only PostgreSQL can tell what the model answer gives. */
    boolean needsPostgres() {
        return expected.stop() == SimulationStop.Reason.UNSUPPORTED || rows.holdsOtherTypes();
    }
}
