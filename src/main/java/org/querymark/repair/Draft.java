package org.querymark.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
        return mends.stream().filter(mend -> mend.change().isGuess()).count();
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
        Mend made = mend(change, site, weights);
        // What was mended in a part that then has to go was no help to the student, and is not charged.
        Stream<Mend> all = hasCharged(change)
                ? mends.stream()
                        .map(mend -> isSameMistake(mend, change) ? mend.alsoAt(made.reach(), change.how()) : mend)
                : Stream.concat(mends.stream().filter(mend -> !mend.isUndoneBy(made)), Stream.of(made));
        return text.with(change.splices()).map(changed -> new Draft(changed, all.toList(), newRank));
    }

    Repair toRepair() {
        return new Repair(text, mends);
    }

    private boolean hasCharged(Change change) {
        return mends.stream().anyMatch(mend -> isSameMistake(mend, change));
    }

    private static boolean isSameMistake(Mend mend, Change change) {
        return !change.mistake().isEmpty() && mend.change().mistake().equals(change.mistake());
    }

    private Mend mend(Change change, Site site, Weights weights) {
        List<Span> places = change.places().stream()
                .map(place -> text.toSubmitted(site.tokens().span(place)))
                .toList();
        Span span = places.get(0);
        double cost = change.charge().units() * weights.of(change.charge().component());
        return new Mend(
                change,
                cost,
                span,
                places.stream().reduce(span, Span::cover),
                where(span, change.focus().from(), site),
                List.of(change.how()),
                places.size() > 1);
    }

    /** Quotes the place as it was submitted, whatever earlier changes have made of it. */
    private String where(Span submitted, int token, Site site) {
        Optional<String> clause = site.outline().around(token).stream()
                .findFirst()
                .map(block -> block.clauseAt(token))
                .filter(around -> around.body().contains(token))
                .map(around -> "the " + around.kind().keyword() + " clause");
        if (submitted.start() == submitted.end()) {
            return "Look at " + clause.orElse("the query as a whole") + ".";
        }
        return "Look at " + Editor.quote(submitted.of(text.submitted()))
                + clause.map(name -> " in " + name).orElse("") + ".";
    }
}
