package org.querymark.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.query.Span;
import org.querymark.repair.search.PartialRepair;
import org.querymark.repair.search.RepairStep;
import org.querymark.repair.search.TracedText;
import org.querymark.repair.text.SchemaNames;
import org.querymark.repair.text.Scopes;
import org.querymark.repair.text.Tokens;

/** A valid text that was reached from an invalid answer, and the edits that led there. */
public final class Repair {
    private final TracedText text;
    private final List<RepairStep> steps;
    private final SchemaNames schema;
    private final Weights weights;

    Repair(PartialRepair complete, SchemaNames schema, Weights weights) {
        this.text = complete.text();
        this.steps = complete.steps();
        this.schema = schema;
        this.weights = weights;
    }

    /** The student's own text with the repairs made. */
    public String sql() {
        return text.text();
    }

    /** In the order in which they were made, with weighted costs and with spans in the submitted text. */
    public List<Edit> edits() {
        return followedBy(List.of());
    }

    public double cost() {
        return edits().stream().mapToDouble(Edit::cost).sum();
    }

    /**
     * All that is charged to the answer: the repairs, then the edits that {@link #sql} still needs, with their own
     * mistakes and with their spans moved to the submitted text. A repair that a later edit corrects or completes takes
     * that edit's mistake, so the two are charged as one.
     */
    public List<Edit> followedBy(List<Edit> further) {
        List<Edit> needed = new ArrayList<>(further);
        List<RepairStep> lasting = new ArrayList<>();
        for (RepairStep step : steps) {
            needed.stream()
                    .filter(edit -> needed.size() > 1 && undoes(edit, step))
                    .findFirst()
                    .ifPresentOrElse(needed::remove, () -> lasting.add(step));
        }
        List<Edit> later = inSubmittedText(needed);
        List<Edit> all = new ArrayList<>();
        for (RepairStep step : lasting) {
            Edit own = step.edit(weights);
            // An earlier repair counts too: to add GROUP BY, and then a column to it, is one idea.
            Optional<Edit> same = Stream.concat(
                            later.stream(), all.stream().filter(edit -> edit.component() == Component.GROUP_BY))
                    .filter(step::isContinuedBy)
                    .findFirst();
            all.add(same.map(edit -> chargedWith(edit, own)).orElse(own));
        }
        all.addAll(later);
        return List.copyOf(all);
    }

    /** Whether the edit takes out just what the step put in. The student wrote neither, and pays for neither. */
    private boolean undoes(Edit edit, RepairStep step) {
        Span span = edit.span();
        if (span == null || edit.kind() != Edit.Kind.REMOVE) {
            return false;
        }
        Span submitted = text.toSubmitted(span);
        return submitted.start() == submitted.end() && step.added(span.of(sql()));
    }

    /** The two together cost as much as the dearer. */
    private static Edit chargedWith(Edit other, Edit own) {
        return new Edit(
                own.kind(),
                own.component(),
                Math.max(0, own.cost() - other.cost()),
                own.span(),
                own.hint(),
                other.mistake() == null ? own.mistake() : other.mistake());
    }

    /**
     * A name that a repair brought in may have been chosen for its place in a model answer, and any later hint may quote
     * it. If there is one, the first two levels are made anew from the edit's place and its kind of mistake.
     */
    private List<Edit> inSubmittedText(List<Edit> edits) {
        if (edits.isEmpty()) {
            return edits;
        }
        Tokens tokens = new Tokens(sql(), schema.dialect());
        Scopes secret = text.bringsInName(tokens, tokens.all(), schema) ? new Scopes(tokens, schema) : null;
        List<Edit> moved = new ArrayList<>();
        for (Edit edit : edits) {
            Span span = edit.span() == null ? null : text.toSubmitted(edit.span());
            Hint hint = edit.hint();
            if (secret != null) {
                int token =
                        edit.span() == null ? -1 : tokens.indexAt(edit.span().end() - 1);
                String what = edit.mistake() == null
                        ? "This is not right yet"
                        : edit.mistake().kind().label();
                hint = new Hint(
                        text.where(span == null ? new Span(0, 0) : span, secret, token), what + ".", hint.how());
            }
            moved.add(new Edit(edit.kind(), edit.component(), edit.cost(), span, hint, edit.mistake()));
        }
        return moved;
    }
}
