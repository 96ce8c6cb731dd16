package org.querymark.statement.fix;

import java.util.List;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Splice;

/** One change that may make a rejected script valid, with the edit that tells it. */
record Slip(List<Splice> splices, Edit edit) {
    static Slip replacing(Phrase old, String text, MistakeKind kind) {
        return new Slip(
                List.of(new Splice(old.span(), text)),
                Edits.of(
                        text.isEmpty() ? Edit.Kind.REMOVE : Edit.Kind.REPLACE,
                        new Mistake(kind, old.spelling()),
                        old.span(),
                        old.shortened(),
                        text.isEmpty()
                                ? "Remove " + old.shortened()
                                : "Change " + old.shortened() + " to `" + text + "`"));
    }
}
