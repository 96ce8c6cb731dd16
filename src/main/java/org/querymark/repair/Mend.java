package org.querymark.repair;

import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.query.Span;

/** A change that was made, as it is charged and explained. */
record Mend(Edit edit, String mistake, boolean guess) {
    static final String RECURS = "Do the same wherever it recurs.";

    /** Whether the edit removes the only place that this mend changed. */
    boolean isUndoneBy(Edit later) {
        return later.kind() == Edit.Kind.REMOVE
                && isWithin(later)
                && !edit.hint().how().endsWith(RECURS)
                && edit.component() == Component.SYNTAX;
    }

    boolean isWithin(Edit other) {
        Span outer = other.span();
        Span inner = edit.span();
        return outer != null && inner != null && outer.cover(inner).equals(outer);
    }

    /** This mend, after its mistake was found in one more place. */
    Mend recurring() {
        Hint hint = edit.hint();
        if (hint.how().endsWith(RECURS)) {
            return this;
        }
        Hint wider = new Hint(hint.where(), hint.what(), hint.how() + " " + RECURS);
        return new Mend(new Edit(edit.kind(), edit.component(), edit.cost(), edit.span(), wider), mistake, guess);
    }
}
