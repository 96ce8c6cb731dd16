package org.querymark.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.Weights;
import org.querymark.query.Span;

/**
 * The answer after some changes.
 *
 * @param rank what the search minimises: the changes' unweighted costs and their doubts
 */
record Draft(TracedText text, List<Mend> mends, double rank) {
    static Draft of(String submitted) {
        return new Draft(TracedText.of(submitted), List.of(), 0);
    }

    long guesses() {
        return mends.stream().filter(Mend::guess).count();
    }

    boolean hasCharged(Change change) {
        return !change.mistake().isEmpty()
                && mends.stream().anyMatch(mend -> mend.mistake().equals(change.mistake()));
    }

    /** The rank of the draft that the change would lead to. */
    double rankAfter(Change change) {
        return rank
                + (hasCharged(change)
                        ? Math.max(0, change.doubt())
                        : change.charge().units() + change.doubt());
    }

    /** The draft with the change made, or nothing if the change contradicts itself. */
    Optional<Draft> after(Change change, Site site, double newRank, Weights weights) {
        List<Mend> all = hasCharged(change)
                ? mends.stream()
                        .map(mend -> mend.mistake().equals(change.mistake()) ? mend.recurring() : mend)
                        .toList()
                : withNew(mend(change, site, weights));
        return text.with(change.splices()).map(changed -> new Draft(changed, all, newRank));
    }

    /** What was mended in a part that then had to go was no help to the student, and is not charged. */
    private List<Mend> withNew(Mend added) {
        return Stream.concat(mends.stream().filter(mend -> !mend.isUndoneBy(added.edit())), Stream.of(added))
                .toList();
    }

    private Mend mend(Change change, Site site, Weights weights) {
        Charge charge = change.charge();
        Hint hint = new Hint(where(change.focus(), site), change.what(), change.how());
        Span span = text.toSubmitted(site.tokens().span(change.focus()));
        double cost = charge.units() * weights.of(charge.component());
        return new Mend(
                new Edit(change.kind(), charge.component(), cost, span, hint), change.mistake(), change.isGuess());
    }

    /** Quotes the place as it was submitted, whatever earlier changes have made of it. */
    private String where(Range focus, Site site) {
        Span span = site.tokens().span(focus);
        Span origin = text.toSubmitted(span);
        String place = origin.end() > origin.start() ? Editor.quote(origin.of(text.submitted())) : "";
        String clause = site.outline().around(focus.from()).stream()
                .findFirst()
                .map(block -> block.clauseAt(focus.from()))
                .filter(around -> around.body().contains(focus.from()))
                .map(around -> "the " + around.kind().keyword() + " clause")
                .orElse("");
        if (place.isEmpty()) {
            return "Look at " + (clause.isEmpty() ? "the query as a whole" : clause) + ".";
        }
        return "Look at " + place + (clause.isEmpty() ? "" : " in " + clause) + ".";
    }

    Repair toRepair() {
        return new Repair(text, mends);
    }
}
