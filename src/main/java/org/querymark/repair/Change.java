package org.querymark.repair;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Edit;

/**
 * A repair that a rule proposes and PostgreSQL has yet to confirm.
 *
 * @param places the tokens at fault, in each place that the change mends; the first is highlighted
 * @param what the mistake, in words that rest on the answer and the schema alone
 * @param mistake changes that name the same mistake are charged once; empty for one that is always charged
 * @param doubt moves a change in the order of trial, and is never charged; below 0 for one that is surely right
 */
record Change(
        Edit.Kind kind,
        List<Range> places,
        List<Splice> splices,
        Charge charge,
        String what,
        String how,
        String mistake,
        double doubt) {
    /** The doubt of a change that nothing in the text speaks for, so that only its success can justify it. */
    static final double GUESS = 0.4;

    /** A change that costs as much as a typo. */
    static Change of(Edit.Kind kind, Range focus, String what, String how, Splice... splices) {
        return new Change(kind, List.of(focus), List.of(splices), Charge.TYPO, what, how, "", 0);
    }

    /** One change for all the places of one mistake, which saves asking PostgreSQL about each; none for no place. */
    static List<Change> everywhere(List<Change> changes) {
        if (changes.isEmpty()) {
            return changes;
        }
        Change first = changes.get(0);
        List<Range> places = changes.stream().map(Change::focus).toList();
        List<Splice> splices =
                changes.stream().flatMap(change -> change.splices.stream()).toList();
        return List.of(new Change(
                first.kind, places, splices, first.charge, first.what, first.how, first.mistake, first.doubt));
    }

    Range focus() {
        return places.get(0);
    }

    boolean isGuess() {
        return doubt >= GUESS;
    }

    boolean isSure() {
        return doubt < 0;
    }

    Change costing(Charge other) {
        return new Change(kind, places, splices, other, what, how, mistake, doubt);
    }

    Change saying(String words) {
        return new Change(kind, places, splices, charge, what, words, mistake, doubt);
    }

    Change once(String name) {
        return new Change(kind, places, splices, charge, what, how, name, doubt);
    }

    Change doubted(double more) {
        return new Change(kind, places, splices, charge, what, how, mistake, doubt + more);
    }

    Change guessed() {
        return doubted(GUESS);
    }

    Change and(Splice... more) {
        List<Splice> all = Stream.concat(splices.stream(), Arrays.stream(more)).toList();
        return new Change(kind, places, all, charge, what, how, mistake, doubt);
    }
}
