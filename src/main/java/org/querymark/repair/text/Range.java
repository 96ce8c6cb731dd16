package org.querymark.repair.text;

import java.util.stream.IntStream;

/** A run of tokens by their indexes; {@code to} is exclusive. */
public record Range(int from, int to) {
    public Range {
        to = Math.max(from, to);
    }

    public static Range of(int index) {
        return new Range(index, index + 1);
    }

    public int size() {
        return to - from;
    }

    public int last() {
        return to - 1;
    }

    public boolean isEmpty() {
        return to == from;
    }

    public boolean contains(int index) {
        return from <= index && index < to;
    }

    /** The range without its first and last token, which are brackets. */
    public Range inside() {
        return new Range(from + 1, to - 1);
    }

    public IntStream indexes() {
        return IntStream.range(from, to);
    }
}
