package org.querymark.exchange.report;

import org.querymark.edit.Hint;

/** How much a student's feedback page gives away about each edit. */
public enum HintLevel {
    /** The place to look at. */
    WHERE,
    /** The kind of mistake too. */
    WHAT,
    /** The edit itself and the mended query, which may quote a model answer. */
    HOW;

    String of(Hint hint) {
        return switch (this) {
            case WHERE -> hint.where();
            case WHAT -> hint.what();
            case HOW -> hint.how();
        };
    }
}
