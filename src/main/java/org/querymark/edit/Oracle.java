package org.querymark.edit;

import org.querymark.query.Query;

/** Judges an edited answer by running it. The searches ask it little, and always a bounded number of times. */
public interface Oracle {
    /** The cheap test: the query is valid, and agrees with a model answer on the datasets at hand. */
    boolean agrees(Query query);

    /** The final test: it also survives datasets that are aimed at it. */
    boolean confirms(String sql);
}
