package org.querymark.repair;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Edit;

/**
 * A repair that a rule proposes and PostgreSQL has yet to confirm.
 *
 * @param focus the tokens to highlight
 * @param what the mistake, in words that rest on the answer and the schema alone
 * @param mistake changes that name the same mistake are charged once; empty for one that is always charged
 * @param doubt moves a change in the order of trial, and is never charged; below 0 for one that is surely right
 */
record Change(
        Edit.Kind kind,
        Range focus,
        List<Splice> splices,
        Charge charge,
        String what,
        String how,
        String mistake,
        double doubt) {
    /** The doubt of a change that nothing in the text speaks for, so that only its success can justify it. */
    static final double GUESS = 0.4;

    Change costing(Charge other) {
        return new Change(kind, focus, splices, other, what, how, mistake, doubt);
    }

    Change saying(String words) {
        return new Change(kind, focus, splices, charge, what, words, mistake, doubt);
    }

    Change once(String name) {
        return new Change(kind, focus, splices, charge, what, how, name, doubt);
    }

    Change doubted(double more) {
        return new Change(kind, focus, splices, charge, what, how, mistake, doubt + more);
    }

    Change guessed() {
        return doubted(GUESS);
    }

    boolean isGuess() {
        return doubt >= GUESS;
    }

    boolean isSure() {
        return doubt < 0;
    }

    Change and(Splice... more) {
        List<Splice> all = Stream.concat(splices.stream(), Arrays.stream(more)).toList();
        return new Change(kind, focus, all, charge, what, how, mistake, doubt);
    }

    /** One change for all the places of one mistake, which saves asking PostgreSQL about each; none for no place. */
    static List<Change> everywhere(List<Change> places) {
        if (places.size() < 2) {
            return places;
        }
        Change first = places.get(0);
        Splice[] others =
                places.stream().skip(1).flatMap(place -> place.splices.stream()).toArray(Splice[]::new);
        return List.of(first.and(others).saying(first.how + " " + Mend.RECURS));
    }
}
