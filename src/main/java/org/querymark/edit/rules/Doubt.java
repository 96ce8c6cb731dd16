package org.querymark.edit.rules;

/** The scale of how unlikely it is that an edit fixes a mistake. The doubts of a route's edits add up. */
public final class Doubt {
    /** It is a difference from the nearest goal. */
    public static final double NONE = 0;

    /** It brings in what the goal has, and the answer has nowhere. */
    public static final double NEEDED = 0.5;

    public static final double LIKELY = 1;
    public static final double POSSIBLE = 2;
    public static final double UNLIKELY = 3;
    public static final double REMOTE = 4;

    private Doubt() {}
}
