package org.querymark.edit;

import org.querymark.query.Query;

/** Judges an edited answer by running it. The searches ask it little, and always a bounded number of times. */
public interface Oracle {
    /** Whether the query is sure to be wrong. It takes far less time than a proof, and false says nothing. */
    boolean refutes(Query query);

    /** The cheap test: the query agrees with a model answer on the datasets at hand. */
    boolean agrees(Query query);

    /**
     * The final test: the text is valid, and is proved right or survives datasets that are aimed at it. What it fails for is
     * tested by the other two from then on.
     */
    boolean confirms(String sql);
}
