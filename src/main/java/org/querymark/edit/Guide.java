package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.canonical.Canonicalizer;
import org.querymark.query.Query;

/** What one search knows of the way from a draft to one model answer. Not thread-safe. */
final class Guide {
    private final Target target;
    private final Canonicalizer canonicalizer;
    private final Costs costs;
    private final boolean checksGrouping;
    private final IdentityHashMap<Outline, Meanings> meanings = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, List<List<Change>>> plans = new IdentityHashMap<>();
    private final Map<Query, Boolean> arrivals = new HashMap<>();

    Guide(Target target, Canonicalizer canonicalizer, Costs costs) {
        this.target = target;
        this.canonicalizer = canonicalizer;
        this.costs = costs;
        // PostgreSQL accepted the model answer; if our own check does not, the check is too strict for this question.
        checksGrouping = Grouping.isLegal(target.written());
    }

    Target target() {
        return target;
    }

    Costs costs() {
        return costs;
    }

    /**
     * Whether the draft is proved right, or differs from the model answer in spelling alone. The rules do not know every
     * spelling, so the second must still be confirmed by running it.
     */
    boolean hasArrived(Draft draft) {
        return isProved(draft) || (plan(draft).isEmpty() && isLegal(draft.query()));
    }

    private boolean isLegal(Query query) {
        return query.width() == target.written().width() && (!checksGrouping || Grouping.isLegal(query));
    }

    boolean isProved(Draft draft) {
        return arrivals.computeIfAbsent(
                draft.query(),
                query -> isLegal(query) && canonicalizer.canonicalize(query).provesRightAgainst(target.form()));
    }

    /** Changes that together make the draft into the model answer, in an order in which to try them. */
    List<Change> plan(Draft draft) {
        return plans(draft).stream()
                .min(Comparator.comparingDouble(Change::rank))
                .orElseThrow();
    }

    private List<List<Change>> plans(Draft draft) {
        return plans.computeIfAbsent(
                draft,
                unused -> target.spellings().stream()
                        .map(model -> difference(draft.outline(), model).between(draft.query(), model.query()))
                        .toList());
    }

    private Difference difference(Outline answer, Target.Spelling model) {
        return new Difference(
                new Meanings(answer),
                meanings.computeIfAbsent(model.outline(), Meanings::new),
                costs,
                canonicalizer.options().columnOrderCounts());
    }

    /** Whether the draft has other tables or subqueries than the model answer, so that the plan may be a detour. */
    boolean shapesDiffer(Draft draft) {
        return plan(draft).stream().anyMatch(Change::reshapes);
    }

    /** All guided edits of the draft: the plan, and then edits that need no likeness of shape. */
    List<Change> candidates(Draft draft) {
        List<Change> all = new ArrayList<>(plan(draft));
        if (!shapesDiffer(draft)) {
            return all;
        }
        plans(draft).forEach(all::addAll);
        Target.Spelling flattest = target.spellings().get(target.spellings().size() - 1);
        Difference difference = difference(draft.outline(), flattest);
        all.addAll(new LooseEdits(difference).all());
        return Difference.distinct(all);
    }

    /**
     * The canonicalized edit distance. Canonicalizing can also take a query further away, by dropping a part that an
     * edit is about to need; so the cost of the plan is a bound on it.
     */
    double distance(Draft draft) {

        Query compact = canonicalizer.compact(draft.query());
        List<Change> canonical = difference(new Outline(compact), target.compact())
                .between(compact, target.compact().query());
        return Math.min(Change.rank(plan(draft)), Change.rank(canonical));
    }
}
