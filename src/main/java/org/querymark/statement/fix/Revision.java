package org.querymark.statement.fix;

import org.querymark.edit.Edit;
import org.querymark.edit.search.Fix;
import java.util.List;
import org.querymark.support.Lists;
import org.jspecify.annotations.Nullable;
import org.querymark.statement.text.Patchwork;
import org.querymark.statement.text.Script;
import org.querymark.query.Span;
import org.querymark.statement.text.Splice;
/**
 * An answer after some changes, one upon the other.
 *
 * @param edits they tell the changes, with their places in the submitted text
 */
public record Revision(Script script, List<Edit> edits, List<Patchwork> steps) {
    public static Revision of(Script submitted) {
        return new Revision(submitted, List.of(), List.of());
    }

    /** These edits, then a fix of the revised text. */
    public Fix followedBy(@Nullable Fix further) {
        return further == null ? Edits.fix(edits, script.text()) : further.withEdits(Lists.concat(edits, Lists.map(further.edits(), this::back)));
    }

    /** An edit of the revised text, with its place in the submitted one. */
    private Edit back(Edit edit) {
        return new Edit(edit.kind(), edit.component(), edit.cost(), back(edit.span()), edit.hint(), edit.mistake());
    }

    public @Nullable Span back(@Nullable Span span) {
        for (int i = steps.size() - 1; i >= 0; i--) {
            span = steps.get(i).back(span);
        }
        return span;
    }

    /** The edit has its place in the text before the splices. */
    Revision then(List<Splice> splices, Edit edit) {
        return new Revision(script, Lists.plus(edits, back(edit)), steps).then(splices);
    }

    public Revision then(List<Splice> splices) {
        Patchwork step = Patchwork.spliced(script.text(), splices);
        return new Revision(script.with(step.text()), edits, Lists.plus(steps, step));
    }
}
