package org.querymark.statement.change;

import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.edit.search.FixTest;
import org.querymark.mistake.Mistake;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Splice;

/** A change to the text of one statement, with the edits that tell it. It is made whole or not at all. */
record Patch(List<Splice> splices, List<Edit> edits, List<FixTest.Excuse> edgeCases) {
    static Patch of(List<Splice> splices, Edit edit) {
        return new Patch(splices, List.of(edit), List.of());
    }

    static Patch replacing(Phrase old, String text, Mistake mistake) {
        return of(
                List.of(new Splice(old.span(), text)),
                Edits.of(
                        Edit.Kind.REPLACE,
                        mistake,
                        old.span(),
                        old.shortened(),
                        "Change " + old.shortened() + " to `" + text.replaceAll("\\s+", " ") + "`"));
    }
}
