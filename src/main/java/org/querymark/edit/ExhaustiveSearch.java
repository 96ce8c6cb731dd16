package org.querymark.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Node;

/** The shortest path over all guided edits, by Dijkstra's algorithm. Routes as dear as a known fix are not followed. */
final class ExhaustiveSearch {
    /** In the units of {@link Guide#work()}. */
    private static final int BUDGET = 150_000;

    /** A route that waits its turn. The number keeps equal ones in the order in which they were found. */
    private record Waiting(Route route, int number) {}

    private final Guide guide;
    private boolean finished = true;

    ExhaustiveSearch(Guide guide) {
        this.guide = guide;
    }

    /** The cheapest route below the bound that arrives and is confirmed; null if there is none, or the budget is spent. */
    @Nullable
    Route cheaperThan(double bound, Route start, Predicate<Draft> confirmed) {
        Queue<Waiting> waiting = new PriorityQueue<>(
                Comparator.<Waiting>comparingDouble(each -> each.route().rank()).thenComparingInt(Waiting::number));
        Map<Node, Double> cheapest = new HashMap<>(Map.of(start.draft().fingerprint(), 0.0));
        waiting.add(new Waiting(start, 0));
        int allowed = guide.work() + BUDGET;
        int found = 0;
        while (!waiting.isEmpty()) {
            Route route = waiting.remove().route();
            if (route.rank() > cheapest.getOrDefault(route.draft().fingerprint(), 0.0)) {
                continue;
            }
            if (route.length() > 0 && guide.hasArrived(route.draft()) && confirmed.test(route.draft())) {
                return route;
            }
            if (!guide.mayWork(allowed)) {
                finished = false;
                return null;
            }
            for (Change change : guide.candidates(route.draft())) {
                Route next = route.cost() + change.cost() < bound - Change.TOLERANCE ? guide.step(route, change) : null;
                if (next != null && isCheapest(next, cheapest)) {
                    waiting.add(new Waiting(next, ++found));
                }
            }
        }
        return null;
    }

    /** False if the search spent its budget before it knew that nothing is cheaper. */
    boolean finished() {
        return finished;
    }

    private static boolean isCheapest(Route route, Map<Node, Double> cheapest) {
        Node place = route.draft().fingerprint();
        boolean cheaper = route.rank() < cheapest.getOrDefault(place, Double.POSITIVE_INFINITY) - Change.TOLERANCE;
        if (cheaper) {
            cheapest.put(place, route.rank());
        }
        return cheaper;
    }
}
