package org.querymark.repair.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.query.Span;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;

/**
 * The answer after some changes. It need not be valid yet.
 *
 * @param rank what the search minimises: the changes' unweighted costs and their doubts
 */
public record PartialRepair(TracedText text, List<RepairStep> steps, double rank) {
    public static PartialRepair of(String submitted) {
        return new PartialRepair(TracedText.of(submitted), List.of(), 0);
    }

    long guesses() {
        return steps.stream().filter(step -> step.change().isGuess()).count();
    }

    boolean givesUpPart() {
        return steps.stream().anyMatch(step -> step.change().isLastResort());
    }

    double rankAfter(Change change) {
        return rank
                + (hasCharged(change)
                        ? Math.max(0, change.doubt())
                        : change.charge().cost() + change.doubt());
    }

    /** This with the change made, or nothing if the change contradicts itself. */
    public Optional<PartialRepair> after(Change change, ErrorSite site, double newRank) {
        return text.with(change.splices())
                .map(changed ->
                        new PartialRepair(changed, stepsWith(RepairStep.of(change, site, text), changed), newRank));
    }

    private List<RepairStep> stepsWith(RepairStep made, TracedText changed) {
        Change change = made.change();
        if (hasCharged(change)) {
            return steps.stream()
                    .map(step -> step.change().mistake().equals(change.mistake()) ? step.and(made) : step)
                    .toList();
        }
        // What was repaired in a part that then has to go was no help to the student, and is not charged.
        List<RepairStep> kept = new ArrayList<>(
                steps.stream().filter(step -> !step.isRemovedBy(made)).toList());
        for (RepairStep step : kept) {
            Span place = step.placeRefilledBy(change, text);
            if (place != null) {
                kept.set(kept.indexOf(step), made.toldAsChangeOf(place, changed));
                return kept;
            }
        }
        kept.add(made);
        return kept;
    }

    private boolean hasCharged(Change change) {
        return steps.stream().anyMatch(step -> step.change().mistake().equals(change.mistake()));
    }
}
