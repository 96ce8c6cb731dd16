package org.querymark.statement.fix;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Span;
import org.querymark.statement.text.Patchwork;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/**
 * An answer after some changes, one upon the other.
 *
 * @param edits they tell the changes, with their places in the submitted text
 */
public record Revision(String submitted, Script script, List<Edit> edits, List<Patchwork> steps) {
    private static final Map<MistakeKind, String> RESTORED =
            Map.of(MistakeKind.MISSING_CHECK, "check", MistakeKind.MISSING_FOREIGN_KEY, "references");

    public static Revision of(Script submitted) {
        return new Revision(submitted.text(), submitted, List.of(), List.of());
    }

    /** These edits, then a fix of the revised text. */
    public Fix followedBy(@Nullable Fix further) {
        return further == null
                ? Edits.fix(edits, script.text())
                : further.withEdits(Lists.concat(edits, Lists.map(further.edits(), edit -> chargedOnce(back(edit)))));
    }

    /** To put back a constraint that could not be read belongs to that mistake. */
    private Edit chargedOnce(Edit edit) {
        String word =
                edit.mistake() == null ? null : RESTORED.get(edit.mistake().kind());
        return edits.stream()
                .flatMap(each -> Stream.ofNullable(each.mistake()))
                .filter(mistake -> word != null
                        && mistake.kind() == MistakeKind.UNREADABLE_PART
                        && mistake.subject().contains(word)
                        && edit.span() != null
                        && isNear(mistake, edit.span()))
                .findFirst()
                .map(mistake -> new Edit(edit.kind(), edit.component(), 0, edit.span(), edit.hint(), mistake))
                .orElse(edit);
    }

    /** Whether the place is the name of the column, or of the table, that the mistake is in. */
    private boolean isNear(Mistake mistake, Span place) {
        return edits.stream()
                .filter(each -> mistake.equals(each.mistake()))
                .flatMap(each -> Stream.ofNullable(each.span()))
                .anyMatch(span -> place.start() <= span.start()
                        && !submitted.substring(place.start(), span.start()).contains(";")
                        && (submitted
                                        .substring(place.end(), Math.max(place.end(), span.start()))
                                        .strip()
                                        .startsWith("(")
                                || script.phrase(submitted.substring(place.start(), span.start()))
                                                .items()
                                                .size()
                                        == 1));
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
        return new Revision(submitted, script, Lists.plus(edits, back(edit)), steps).then(splices);
    }

    public Revision then(List<Splice> splices) {
        Patchwork step = Patchwork.spliced(script.text(), splices);
        return new Revision(submitted, script.with(step.text()), edits, Lists.plus(steps, step));
    }
}
