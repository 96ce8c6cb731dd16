package org.querymark.edit;

/** How the cheapest edits are sought. */
public enum SearchMode {
    /** The likeliest edits first, for as long as a cheaper fix is likely. */
    GREEDY,
    /** The shortest path over the same edits, within a larger budget of steps. */
    EXHAUSTIVE
}
