package org.querymark.edit;

/** Counts the steps of a search, so that it stops at the same point on any machine and under any load. */
final class Effort {
    private int spent;

    void spend(int steps) {
        spent += steps;
    }

    int spent() {
        return spent;
    }
}
