package org.querymark.edit;

import org.querymark.query.Query;

/**
 * Tests an edited answer by running it.
 *
 * @deprecated it only serves to watch the search of {@code QuestionGrader.mend}
 */
@Deprecated
public interface Oracle {
    /** Whether the query is sure to be wrong. It takes far less time than a proof, and false says nothing. */
    boolean refutes(Query query);

    /**
     * How far the query's results are from the right ones, on a scale that starts at 0. It is infinite if the oracle
     * cannot tell, and may be so if it would reach {@code limit}.
     */
    default double discrepancy(Query query, double limit) {
        return Double.POSITIVE_INFINITY;
    }

    /** The steps that it has computed in memory so far, the same on every machine. */
    default long work() {
        return 0;
    }

    /** The cheap test: the query agrees with a model answer on the datasets at hand. */
    boolean agrees(Query query);

    /**
     * The final test: the text is valid, and is proved right or survives datasets that are aimed at it. What it fails for is
     * tested by the other two from then on.
     */
    boolean confirms(String sql);
}
