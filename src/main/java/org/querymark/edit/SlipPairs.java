package org.querymark.edit;

import java.util.List;

/** Tries two slips at a time. A result that is one count or one truth value comes no nearer by mending either alone. */
final class SlipPairs {
    private static final int MOST_SLIPS = 20;

    private SlipPairs() {}

    static void offer(Route start, Guide guide, Trials trials) {
        List<Change> slips = guide.probes(start.draft()).stream()
                .filter(Change::isSlip)
                .limit(MOST_SLIPS)
                .toList();
        for (int i = 0; i < slips.size(); i++) {
            Route first = start.then(slips.get(i));
            for (Change second : slips.subList(i + 1, slips.size())) {
                Route both = first != null
                                && !Guesswork.editsAgain(first, second)
                                && trials.mayKeep(first.cost() + second.cost())
                        ? first.then(second)
                        : null;
                if (both != null && trials.offerGuess(both, guide)) {
                    return;
                }
            }
        }
    }
}
