package org.querymark.repair;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The answer after some changes. It need not be valid yet.
 *
 * @param rank what the search minimises: the changes' unweighted costs and their doubts
 */
record PartialRepair(TracedText text, List<RepairStep> steps, double rank) {
    static PartialRepair of(String submitted) {
        return new PartialRepair(TracedText.of(submitted), List.of(), 0);
    }

    long guesses() {
        return steps.stream().filter(step -> step.change().isGuess()).count();
    }

    double rankAfter(Change change) {
        return rank
                + (hasCharged(change)
                        ? Math.max(0, change.doubt())
                        : change.charge().cost() + change.doubt());
    }

    /** This with the change made, or nothing if the change contradicts itself. */
    Optional<PartialRepair> after(Change change, Site site, double newRank) {
        RepairStep made = RepairStep.of(change, site, text);
        // What was repaired in a part that then has to go was no help to the student, and is not charged.
        Stream<RepairStep> all = hasCharged(change)
                ? steps.stream().map(step -> step.change().mistake().equals(change.mistake()) ? step.and(made) : step)
                : Stream.concat(steps.stream().filter(step -> !step.isRemovedBy(made)), Stream.of(made));
        return text.with(change.splices()).map(changed -> new PartialRepair(changed, all.toList(), newRank));
    }

    private boolean hasCharged(Change change) {
        return steps.stream().anyMatch(step -> step.change().mistake().equals(change.mistake()));
    }
}
