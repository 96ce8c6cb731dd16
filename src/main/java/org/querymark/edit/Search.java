package org.querymark.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for the edits that mend one answer, towards all its model answers. For one thread. */
final class Search {
    /** The answer's own shape is tried with edits towards so many of the nearest model answers. */
    private static final int MOST_GUIDES = 2;

    /** Each round but the last ends in a fix that the final test refutes, and the next knows that test's database. */
    private static final int MOST_ROUNDS = 6;

    private final Route start;
    private final List<Guide> guides;
    private final Judge judge;
    private final double bound;

    /** Only edits that cost less than {@code bound} are sought; it may be infinite. */
    Search(Draft answer, List<Guide> guides, Judge judge, double bound) {
        this.bound = bound;
        this.start = Route.from(answer);
        this.guides = guides;
        this.judge = judge;
    }

    /** Nothing only if nothing is found under a finite bound. */
    Optional<Fix> cheapest(SearchMode mode) {
        Fix best = greedy();
        if (best == null) {
            return Optional.empty();
        }
        if (mode == SearchMode.EXHAUSTIVE && !best.guide().isNonsense(start.draft())) {
            for (Guide guide : guides) {
                best = undercut(best, guide);
            }
        }
        return Optional.of(best);
    }

    /** Nothing undercuts the cheapest kind of edit, so a likely one that does spares comparing the two queries. */
    private @Nullable Fix likelySlip(Guide guide) {
        Trials trials = new Trials(judge, Math.min(bound, guide.costs().cheapestEdit() + 2 * Change.TOLERANCE));
        for (Change change : guide.probes(start.draft())) {
            Route next = change.portable() && trials.mayKeep(change.cost()) ? start.then(change) : null;
            if (next != null && trials.offer(next, guide) && judge.confirms(next.draft())) {
                return Fix.of(guide, next);
            }
        }
        return null;
    }

    private @Nullable Fix greedy() {
        // With several model answers, the comparison decides whose size the cost is held against.
        Fix slip = guides.size() == 1 && !guides.get(0).isNonsense(start.draft()) ? likelySlip(guides.get(0)) : null;
        if (slip != null) {
            return slip;
        }
        List<Fix> planned = guides.stream()
                .map(guide -> guide.isNonsense(start.draft())
                        ? new Fix(guide, start, guide.target().size(), true, true)
                        : new GreedySearch(guide).follow(start))
                .sorted(Comparator.comparingDouble(Fix::loss))
                .toList();
        Fix first = planned.get(0);
        boolean unchanged = !first.rewritten() && first.route().length() == 0;
        if (first.guide().isNonsense(start.draft()) || (unchanged && judge.confirms(start.draft()))) {
            return first;
        }
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Route found = explore(planned.subList(0, Math.min(MOST_GUIDES, planned.size())));
            if (found == null) {
                break;
            } else if (judge.confirms(found.draft())) {
                return charged(found, first);
            }
        }
        if (bound < Double.POSITIVE_INFINITY) {
            return null;
        }
        // A proof says nothing of types, which PostgreSQL may still refuse; and a mere likeness proves nothing.
        Route proved = first.guide().pruned(first.route());
        return !first.rewritten() && judge.confirms(proved.draft())
                ? Fix.of(first.guide(), proved)
                : Fix.rewriting(first.guide(), first.route());
    }

    /** The cheap ways come first, as each route that is found spares the later ways all that is dearer. */
    private @Nullable Route explore(List<Fix> planned) {
        Trials trials = new Trials(judge, bound);
        boolean planDoes = false;
        for (Fix fix : planned) {
            planDoes |= trials.offerParts(fix.route(), fix.guide());
        }
        for (Fix fix : planned) {
            if (!planDoes || fix.guide().shapesDiffer(start.draft())) {
                new OwnShape(start, fix.guide(), trials).explore();
            }
        }
        Route known = trials.cheapest();
        if (known == null || known.reshapes()) {
            planned.forEach(fix -> new GreedySearch(fix.guide()).weigh(start, trials));
        }
        if (mayBeOvercharged(trials, planned.get(0))) {
            Guide nearest = planned.get(0).guide();
            new Approach(nearest, judge, trials).from(start);
            if (Queries.givesOneRow(nearest.target().written())) {
                SlipPairs.offer(start, nearest, trials);
            }
        }
        Route cheapest = trials.cheapest();
        if (cheapest != null) {
            Softening.offer(cheapest, planned.get(0).guide(), trials);
        }
        return trials.cheapest();
    }

    /** Slips cannot be undercut. Other edits may be, if the plan gives up the student's own way of doing a thing. */
    private boolean mayBeOvercharged(Trials trials, Fix planned) {
        Route route = trials.cheapest();
        Guide guide = planned.guide();
        if (!trials.mayKeep(2 * guide.costs().cheapestEdit())
                || (route != null && route.changes().stream().allMatch(Change::isSlip))) {
            return false;
        }
        return route == null
                || guide.shapesDiffer(start.draft())
                || planned.route().changes().stream().anyMatch(Change::discardsMuch);
    }

    /** The edits are held against the model answer that they lead nearest to, unless the planned one leaves more. */
    private Fix charged(Route route, Fix planned) {
        Guide nearest = guides.stream()
                .min(Comparator.comparingDouble(guide -> Change.rank(guide.plan(route.draft()))))
                .orElseThrow();
        Fix fix = Fix.of(nearest, route);
        return fix.loss() <= planned.loss() + Change.TOLERANCE ? fix : Fix.of(planned.guide(), route);
    }

    private Fix undercut(Fix known, Guide guide) {
        ExhaustiveSearch search = new ExhaustiveSearch(guide);
        Route found = search.cheaperThan(known.loss() * guide.target().size(), start, judge::confirms);
        Fix best = found == null ? known : Fix.of(guide, found);
        return known.finished() && search.finished() ? best : best.unfinished();
    }
}
