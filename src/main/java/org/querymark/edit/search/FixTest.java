package org.querymark.edit.search;

import java.util.List;
import org.querymark.mistake.Mistake;
import org.querymark.query.Query;
import org.querymark.schema.Assumptions.Assumption;

/** Tells whether an edited answer is right, in stages from the cheapest. For the edits of one answer, on one thread. */
public interface FixTest {

    /**
     * An edge case, but for which a wrong answer is right.
     *
     * @param when completes "Right, except when ..."
     * @param assumptions the constraints that would rule it out, if any can
     */
    record Excuse(Mistake mistake, String when, List<Assumption> assumptions) {}

    /** Whether a difference shows in memory, on the answer's counterexamples first. False says nothing. */
    boolean refutes(Query query);

    /** For a query that is not refuted: whether it agrees on the datasets at hand, by PostgreSQL where need be. */
    boolean agrees(Query query);

    /** For the winner: the text is valid, and is proved right or survives a search for a counterexample. */
    boolean confirms(String sql);

    /** Whether a wrong query is seen in memory to be right on ordinary data, so that {@link #edgeCases} may find some. */
    default boolean mayExcuse(Query query) {
        return false;
    }

    /** The least edge cases but for which a wrong query is right; none if it is wrong on ordinary data too. */
    default List<Excuse> edgeCases(String sql) {
        return List.of();
    }

    /** Whether a wrong answer is right on the sample data, and on the datasets that catch the usual mistakes. */
    default boolean isMostlyRight(String sql) {
        return false;
    }

    /** Whether a wrong answer gives rows on the sample data, and the right ones. */
    default boolean isRightOnSample(String sql) {
        return false;
    }

    /** How far the query's results are from the right ones. It is infinite if unknown, and may be if it reaches the limit. */
    default double distance(Query query, double limit) {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the two are seen to give the same rows on all the datasets at hand, and not none. */
    default boolean sameResults(Query one, Query other) {
        return false;
    }

    /** The work on drafts so far, without the final tests, in the steps of the search's budget. */
    default long steps() {
        return 0;
    }
}
