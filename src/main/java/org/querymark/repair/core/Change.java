package org.querymark.repair.core;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.TYPO;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Splice;

/**
 * A repair that a rule proposes and PostgreSQL has yet to confirm.
 *
 * @param places the tokens at fault, in each place that the change fixes; the first is highlighted
 * @param what the mistake, in words that rest on the answer and the schema alone
 * @param charge changes with equal mistakes are charged once
 * @param doubt moves a change in the order of trial, and is never charged; below 0 for one that is surely right
 */
public record Change(
        Edit.Kind kind,
        List<Range> places,
        List<Splice> splices,
        Charge charge,
        String what,
        String how,
        double doubt) {
    /** The doubt of a change that nothing in the text speaks for, so that only its success can justify it. */
    public static final double GUESS = 0.4;

    private static final Charge TYPING = new Charge(new Mistake(TYPO, ""), Component.SYNTAX, Charge.SLIGHT, null);

    /** The doubt of a change that gives up a part of the answer. It is made only where no text without it is valid. */
    public static final double LAST_RESORT = 5;

    /** A change whose mistake is still to be named, by {@link #as}. */
    public static Change of(Edit.Kind kind, Range focus, String what, String how, Splice... splices) {
        return new Change(kind, List.of(focus), List.of(splices), TYPING, what, how, 0);
    }

    /** One change for all the places of one mistake, which saves asking PostgreSQL about each; none for no place. */
    public static List<Change> everywhere(List<Change> changes) {
        if (changes.isEmpty()) {
            return changes;
        }
        Change first = changes.get(0);
        List<Range> places = changes.stream().map(Change::focus).toList();
        List<Splice> splices =
                changes.stream().flatMap(change -> change.splices.stream()).toList();
        return List.of(new Change(first.kind, places, splices, first.charge, first.what, first.how, first.doubt));
    }

    public Range focus() {
        return places.get(0);
    }

    public boolean isGuess() {
        return doubt >= GUESS;
    }

    public boolean isLastResort() {
        return doubt >= LAST_RESORT;
    }

    public boolean isSure() {
        return doubt < 0;
    }

    public Mistake mistake() {
        return charge.mistake();
    }

    /** Names a mistake of writing. */
    public Change as(MistakeKind mistake, String subject) {
        return as(mistake, subject, Component.SYNTAX, mistake == SQL_RULE ? 1 : Charge.SLIGHT);
    }

    /** Names any mistake. The subject never holds an alias, and holds names in lower case. */
    public Change as(MistakeKind mistake, String subject, Component component, double cost) {
        return charged(new Charge(new Mistake(mistake, subject), component, cost, charge.leaves()));
    }

    public Change leaving(Component part) {
        return charged(new Charge(mistake(), charge.component(), charge.cost(), part));
    }

    private Change charged(Charge other) {
        return new Change(kind, places, splices, other, what, how, doubt);
    }

    /** With another place to highlight. */
    public Change at(Range focus) {
        return new Change(kind, List.of(focus), splices, charge, what, how, doubt);
    }

    public Change saying(String words) {
        return new Change(kind, places, splices, charge, what, words, doubt);
    }

    public Change doubted(double more) {
        return new Change(kind, places, splices, charge, what, how, doubt + more);
    }

    public Change guessed() {
        return doubted(GUESS);
    }

    public Change and(Splice... more) {
        List<Splice> all = Stream.concat(splices.stream(), Arrays.stream(more)).toList();
        return new Change(kind, places, all, charge, what, how, doubt);
    }
}
