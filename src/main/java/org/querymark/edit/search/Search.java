package org.querymark.edit.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.SearchMode;
import org.querymark.edit.change.Budget;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.diff.Comparer;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.rules.Doubt;
import org.querymark.edit.rules.EditRule;
import org.querymark.edit.rules.EditRules;
import org.querymark.edit.rules.Scene;
import org.querymark.edit.rules.Suggestion;
import org.querymark.edit.rules.Suggestions;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Query;

/**
 * The search for the cheapest edits that make one draft right: one queue of tasks, each of which asks a rule, tries a
 * suggestion or measures a draft. The greedy order takes the least doubt first, and stops where the doubt exceeds what
 * the best fix leaves to suspect. The exhaustive order takes the least cost first, which is Dijkstra's algorithm.
 */
final class Search {
    private static final Logger LOG = Logger.getLogger(Search.class.getName());
    private static final int MAX_EDITS = 24;

    /** A draft that is wrong, from which the search goes on. */
    private record Start(Route route, List<Goal> goals, double doubt) {}

    /** @param least the least rank of a fix that can come of it */
    private record Task(double priority, int number, double least, Runnable work) {}

    private final Comparer comparer;
    private final DraftTests tests;
    private final Budget budget;
    private final RuleCounts counts;
    private final Fixes fixes;
    private final boolean exhaustive;
    private final Queue<Task> queue =
            new PriorityQueue<>(Comparator.comparingDouble(Task::priority).thenComparingInt(Task::number));
    private final Set<Query> reached = new HashSet<>();
    private final IdentityHashMap<Route, Double> distances = new IdentityHashMap<>();
    private int tasks;

    Search(Comparer comparer, DraftTests tests, RuleCounts counts, Fixes fixes, SearchMode mode) {
        this.comparer = comparer;
        this.tests = tests;
        this.budget = comparer.budget();
        this.counts = counts;
        this.fixes = fixes;
        this.exhaustive = mode == SearchMode.EXHAUSTIVE;
    }

    /** Offers the fixes all routes from this one that pass. Says whether it ended with nothing cheaper left to try. */
    boolean run(Route from, List<Goal> goals) {
        expand(new Start(from, goals, Doubt.NONE));
        seekRivals(fixes.best(), goals);
        while (!queue.isEmpty() && !budget.isSpent() && (exhaustive || queue.element().priority <= fixes.patience())) {
            Task task = queue.remove();
            if (fixes.mayKeep(task.least)) {
                task.work.run();
            }
        }
        return queue.stream().noneMatch(task -> fixes.mayKeep(task.least));
    }

    private void later(double doubt, double least, Runnable work) {
        if (fixes.mayKeep(least)) {
            queue.add(new Task(exhaustive ? least : doubt, tasks++, least, work));
        }
    }

    /** The least rank of this route with one more edit. */
    private double further(Route route) {
        return Fixes.rank(route.cost() + comparer.costs().cheapestEdit(), route.length() + 1);
    }

    private void expand(Start start) {
        Scene scene = new Scene(start.route.draft(), start.goals, comparer);
        Start own = new Start(start.route, start.goals, start.doubt + doubtOfOwnEdits(start.route, scene));
        for (EditRule rule : EditRules.ALL) {
            Start from = rule.leastDoubt() == Doubt.NONE ? start : own;
            later(
                    from.doubt + rule.leastDoubt(),
                    further(from.route),
                    () -> counted(rule, 0, () -> ask(rule, scene, from)));
        }
    }

    /** Edits beside the plan are for an answer in a shape of its own: not one in the goal's, or halfway there. */
    private static double doubtOfOwnEdits(Route route, Scene scene) {
        if (route.changes().stream()
                .anyMatch(change -> change.reshapes()
                        && !change.movesTables()
                        && (change.mistake() != MistakeKind.MISSING_TABLE || change.isSlip()))) {
            return Doubt.POSSIBLE;
        }
        return route.length() > 0 || scene.hasOwnShape(scene.goal()) ? Doubt.NONE : Doubt.LIKELY;
    }

    private void ask(EditRule rule, Scene scene, Start start) {
        Suggestions suggestions = new Suggestions();
        rule.suggest(scene, suggestions);
        List<Suggestion> all = suggestions.all(scene.meanings());
        budget.spend(all.size() + scene.outline().size());
        for (Suggestion suggestion : all) {
            // Of several edits, all but one may prove needless.
            double cheapest = Collections.min(suggestion.changes(), Comparator.comparingDouble(Change::cost))
                    .cost();
            later(
                    start.doubt + suggestion.doubt(),
                    Fixes.rank(start.route.cost() + cheapest, start.route.length() + 1),
                    () -> counted(rule, 1, () -> follow(suggestion, rule, start)));
        }
    }

    /** A fault in one rule may cost an answer a cheaper fix, but not its grade. */
    private void counted(EditRule rule, int tried, Runnable work) {
        long before = budget.spent();
        try {
            work.run();
        } catch (ClassCastException | IndexOutOfBoundsException | NullPointerException fault) {
            LOG.log(
                    Level.SEVERE,
                    fault,
                    () -> "The rule " + rule.name() + " failed, a fault in Querymark. Its edit is left out.");
        }
        counts.add(rule.name(), tried, budget.spent() - before, 0);
    }

    private void follow(Suggestion suggestion, EditRule rule, Start start) {
        boolean guided = suggestion.goal() != null;
        Route route = start.route;
        for (Change change : suggestion.changes()) {
            budget.spendOnBuilding(route.draft().outline());
            Route next = route.length() < MAX_EDITS && (guided || !Tricks.editsAgain(route, change))
                    ? route.then(change, rule.name(), guided)
                    : null;
            if (next != null) {
                route = next;

                if (tests.isRight(route.draft())) {
                    offer(route, start.goals);
                    return;
                } else if (change.reshapes() && suggestion.doubt() <= Doubt.NEEDED) {
                    // What remains of the plan was worked out for another shape.
                    break;
                }
            }
        }
        if (route.length() > start.route.length() && reached.add(route.draft().query())) {
            goOn(route, suggestion, start);
        }
    }

    /** An edit that a goal calls for is progress in itself. Any other must bring the results nearer to the right ones. */
    private void goOn(Route route, Suggestion suggestion, Start start) {
        Goal goal = suggestion.goal();
        List<Goal> goals = goal == null || !goal.own() ? start.goals : List.of(goal);
        double doubt = start.doubt + suggestion.doubt();
        Change last = Objects.requireNonNull(route.last()).change();
        offer(route, goals);
        if (exhaustive || suggestion.doubt() <= Doubt.NEEDED || last.movesTables()) {
            later(doubt, further(route), () -> expand(new Start(route, goals, doubt)));
            return;
        }
        later(doubt + Doubt.LIKELY, further(route), () -> {
            double before = distances.computeIfAbsent(
                    start.route, from -> tests.distance(from.draft(), Double.POSITIVE_INFINITY));
            double after = tests.distance(route.draft(), before + Costs.TOLERANCE);
            boolean nearer = after < before - Costs.TOLERANCE;
            if (nearer) {
                distances.put(route, after);
            }
            double onwards = start.doubt
                    + suggestion.doubt() / 2
                    + Doubt.POSSIBLE * (nearer ? after / before : Double.isFinite(after) ? 2 : 3);
            later(onwards + Doubt.NEEDED, further(route), () -> expand(new Start(route, goals, onwards)));
        });
    }

    private void offer(Route route, List<Goal> goals) {
        seekRivals(fixes.offer(route), goals);
    }

    /** One dear edit of the best fix may have a cheaper rival, with all the others left as they are. */
    private void seekRivals(@Nullable Route kept, List<Goal> goals) {
        for (Change change : kept == null || kept.length() < 2 ? List.<Change>of() : fixes.editsOf(kept)) {
            if (!change.isSlip()) {
                double doubt = change.needed() ? Doubt.LIKELY : Doubt.NEEDED;
                later(
                        doubt,
                        0,
                        () -> Optional.ofNullable(Objects.requireNonNull(kept).without(change))
                                .filter(rest -> reached.add(rest.draft().query()))
                                .ifPresent(rest -> expand(new Start(rest, goals, doubt))));
            }
        }
    }
}
