package org.querymark.edit;

/** How the cheapest edits are sought. */
public enum SearchMode {
    /** At each step, the edit whose benefit most exceeds its cost. */
    GREEDY,
    /** The shortest path over all guided edits, within a budget of steps. */
    EXHAUSTIVE
}
