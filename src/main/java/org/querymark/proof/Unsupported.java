package org.querymark.proof;

/** A query holds something that has no formula. The message names it, as in "a window function". */
final class Unsupported extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unsupported(String what) {
        super(what, null, false, false);
    }
}
