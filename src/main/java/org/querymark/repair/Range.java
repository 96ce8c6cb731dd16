package org.querymark.repair;

import java.util.stream.IntStream;

/** A run of tokens by their indexes; {@code to} is exclusive. */
record Range(int from, int to) {
    Range {
        to = Math.max(from, to);
    }

    static Range of(int index) {
        return new Range(index, index + 1);
    }

    int size() {
        return to - from;
    }

    int last() {
        return to - 1;
    }

    boolean isEmpty() {
        return to == from;
    }

    boolean contains(int index) {
        return from <= index && index < to;
    }

    /** The range without its first and last token, which are brackets. */
    Range inside() {
        return new Range(from + 1, to - 1);
    }

    IntStream indexes() {
        return IntStream.range(from, to);
    }
}
