package org.querymark.repair;

import org.querymark.edit.Edit;
import org.querymark.edit.Hint;

/** A change that was made, as it is charged and explained. */
record Mend(Edit edit, String mistake, boolean guess) {
    static final String RECURS = "Do the same wherever it recurs.";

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
