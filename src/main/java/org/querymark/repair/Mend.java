package org.querymark.repair;

import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.query.Span;

/**
 * A change that was made, as it is charged and explained.
 *
 * @param reach the stretch of the submitted text that holds every place of the mistake
 * @param steps what to do at those places, each wording once
 * @param recurs whether there are more places than steps
 */
record Mend(Change change, double cost, Span span, Span reach, String where, List<String> steps, boolean recurs) {
    private static final int MAX_STEPS_SHOWN = 2;

    Edit edit() {
        String how = String.join(" ", steps) + (recurs ? " Do the same wherever it recurs." : "");
        return new Edit(change.kind(), change.charge().component(), cost, span, new Hint(where, change.what(), how));
    }

    /** This mend, after its mistake was found in one more place. */
    Mend alsoAt(Span place, String how) {
        boolean shown = !steps.contains(how) && steps.size() < MAX_STEPS_SHOWN;
        List<String> all = shown ? Stream.concat(steps.stream(), Stream.of(how)).toList() : steps;
        return new Mend(change, cost, span, reach.cover(place), where, all, recurs || !shown);
    }

    /** Whether this mended only syntax, and only in a part that the later mend removes. */
    boolean isUndoneBy(Mend later) {
        return later.change.kind() == Edit.Kind.REMOVE
                && change.charge().component() == Component.SYNTAX
                && isWithin(later.span);
    }

    /** Whether the later edit changes what this guessed, or puts a part of its kind in the place of one that this gave up. */
    boolean isCorrectedBy(Edit later) {
        if (change.isGuess() && change.kind() == Edit.Kind.REMOVE) {
            Component removed = change.charge().component();
            return later.kind() == Edit.Kind.INSERT
                    && (later.component() == removed
                            || (removed == Component.SELECTION && later.component() == Component.JOIN));
        }
        return change.isGuess()
                && change.kind() == Edit.Kind.REPLACE
                && later.kind() != Edit.Kind.INSERT
                && later.span() != null
                && isWithin(later.span());
    }

    /** An answer with a part that cannot be read is a little worse than one without that part. */
    double leastCost() {
        return change.kind() == Edit.Kind.REMOVE
                ? cost * Math.min(1, Charge.TYPO.units() / change.charge().units())
                : 0;
    }

    private boolean isWithin(Span outer) {
        return outer.cover(reach).equals(outer);
    }
}
