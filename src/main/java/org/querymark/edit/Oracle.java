package org.querymark.edit;

/** Judges an edited answer by running it. The searches ask it little, and always a bounded number of times. */
public interface Oracle {
    /** The cheap test: the text is valid, and agrees with a model answer on the datasets at hand. */
    boolean agrees(String sql);

    /** The final test: it also survives datasets that are aimed at it. */
    boolean confirms(String sql);
}
