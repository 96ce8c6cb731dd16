package org.querymark.grading;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;

/**
 * One mistake of an answer, with the edits that fix it.
 *
 * @param mistake null for an edit that was stored without one
 * @param deduction the marks that it took off
 */
public record ChargedMistake(@Nullable Mistake mistake, List<Edit> edits, BigDecimal deduction) {
    public ChargedMistake {
        edits = List.copyOf(edits);
    }

    /** The name of its kind, which gives nothing of a model answer away. Without a mistake, that of its component. */
    public String name() {
        return mistake != null
                ? mistake.kind().label()
                : edits.get(0).component().label();
    }

    /** The mistake's key or, without one, the edit in words. */
    public String key() {
        return mistake != null ? mistake.key() : edits.get(0).hint().how();
    }
}
