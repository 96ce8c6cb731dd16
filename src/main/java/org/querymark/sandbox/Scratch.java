package org.querymark.sandbox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.TableDefinition;

/** A throw-away copy of a database, which untrusted statements may change. Nothing outlasts it. For one thread. */
public interface Scratch {
    /**
     * What came of some statements.
     *
     * @param results one for each that ran to its end
     * @param failure the error or the broken limit of the next, if there is one
     */
    record Run(List<Outcome.Result> results, @Nullable Outcome failure) {
        public Run {
            results = List.copyOf(results);
        }

        /** Why it stopped; empty if it did not. */
        public String message() {
            return failure instanceof Outcome.Failed failed
                    ? failed.error().message()
                    : failure instanceof Outcome.Stopped stopped ? stopped.message() : "";
        }
    }

    /**
     * Runs the statements, checks the constraints that they deferred, and runs the queries. It stops at the first
     * failure; that of a deferred constraint is the last statement's. After one, only {@link #restore} is of use.
     *
     * @throws OutOfTimeException if the answer's time is spent
     */
    Run run(List<String> statements, List<String> queries);

    /** The tables as they are now, in the order of their creation. */
    List<TableDefinition> tables();

    /** Marks the state that {@link #restore} goes back to. */
    void save();

    /** Once a limit is broken there is no way back, and every further run gives that failure. */
    void restore();
}
