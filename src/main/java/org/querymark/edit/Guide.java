package org.querymark.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.Canonicalizer;
import org.querymark.query.Query;
import org.querymark.support.Lists;

/** What one search knows of the way from a draft to one model answer. Not thread-safe. */
final class Guide {
    /** The effort of a proof, for each node of the query. */
    private static final int PROOF_EFFORT = 3;

    private static final int DISTANCE_EFFORT = 2;
    private static final int NODES_REBUILT_IN_A_STEP = 4;

    private static final int PRUNING_BUDGET = 3000;

    private final Effort effort = new Effort();
    private final Allowance allowance;
    private final Target target;
    private final Canonicalizer canonicalizer;
    private final Costs costs;
    private final Predicate<Query> refuted;
    private final boolean checksGrouping;
    private final IdentityHashMap<Outline, Meanings> meanings = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, List<List<Change>>> plans = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, List<List<Change>>> blockPlans = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, List<Change>> candidates = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, List<Change>> probes = new IdentityHashMap<>();
    private final Map<Query, Boolean> arrivals = new HashMap<>();

    /** {@code refuted} tells drafts that are sure to be wrong, and so not worth the attempt at a proof. */
    Guide(Target target, Canonicalizer canonicalizer, Costs costs, Predicate<Query> refuted, Allowance allowance) {
        this.allowance = allowance;
        this.refuted = refuted;
        this.target = target;
        this.canonicalizer = canonicalizer;
        this.costs = costs.remembering();
        // PostgreSQL accepted the model answer; if our own check does not, the check is too strict for this question.
        checksGrouping = Grouping.isLegal(target.written());
    }

    Target target() {
        return target;
    }

    /** How much has been computed so far, in steps that are the same on every machine. */
    int work() {
        return effort.spent();
    }

    /** Whether there is work left below that mark, and in the answer's allowance. */
    boolean mayWork(int allowed) {
        return work() < allowed && !allowance.isSpent();
    }

    /** The route one edit further, or null if the edit cannot be made. */
    @Nullable
    Route step(Route route, Change change) {
        effort.spend(route.draft().size() / NODES_REBUILT_IN_A_STEP);
        return route.then(change);
    }

    Costs costs() {
        return costs;
    }

    /**
     * Whether the draft is proved right, or differs from the model answer in spelling alone. The rules do not know every
     * spelling, so the second must still be confirmed by running it.
     */
    boolean hasArrived(Draft draft) {
        return (plan(draft).isEmpty() && isLegal(draft.query())) || isProved(draft);
    }

    boolean isLegal(Query query) {
        return query.width() == target.written().width() && (!checksGrouping || Grouping.isLegal(query));
    }

    boolean isProved(Draft draft) {
        return arrivals.computeIfAbsent(draft.query(), query -> {
            if (!target.essentials().areIn(query) || !isLegal(query)) {
                return false;
            }
            effort.spend(draft.size() / NODES_REBUILT_IN_A_STEP);
            if (refuted.test(query)) {
                return false;
            }
            effort.spend(PROOF_EFFORT * draft.size());
            return canonicalizer.canonicalize(query).provesRightAgainst(target.form());
        });
    }

    /** The route without the edits that a proof can do without. */
    Route pruned(Route route) {
        int allowed = work() + PRUNING_BUDGET;
        return route.pruned(() -> work() < allowed, this::isProved);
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
                        .map(model -> difference(draft.outline(), model).between(draft.query(), model.root()))
                        .toList());
    }

    private Difference difference(Outline answer, Outline model) {
        return new Difference(
                meanings(answer),
                meanings(model),
                costs,
                effort,
                allowance,
                canonicalizer.options().columnOrderCounts());
    }

    Meanings meanings(Outline outline) {
        return meanings.computeIfAbsent(outline, Meanings::new);
    }

    boolean isNonsense(Draft answer) {
        return Nonsense.ignoresData(answer.query()) && !Nonsense.ignoresData(target.written());
    }

    /** Whether the draft has other tables or subqueries than the model answer, so that the plan may be a detour. */
    boolean shapesDiffer(Draft draft) {
        return plan(draft).stream().anyMatch(Change::reshapes);
    }

    /** All guided edits of the draft: the plan, and then edits that need no likeness of shape. */
    List<Change> candidates(Draft draft) {
        return candidates.computeIfAbsent(draft, this::findCandidates);
    }

    private List<Change> findCandidates(Draft draft) {
        List<Change> all = new ArrayList<>(plan(draft));
        if (!shapesDiffer(draft)) {
            return all;
        }
        plans(draft).forEach(all::addAll);
        LooseEdits loose = looseEdits(draft);
        all.addAll(loose.missingFilters());
        all.addAll(loose.missingLinks());
        blockPlans(draft).forEach(all::addAll);
        all.addAll(reshapings(draft));
        return Difference.distinct(all);
    }

    /** The edits of every kind of {@link Probe}. */
    List<Change> probes(Draft draft) {
        return probes.computeIfAbsent(draft, unused -> List.copyOf(Probe.all(draft, this)));
    }

    /** The candidates and then the probes, in a new list. */
    List<Change> edits(Draft draft) {
        return Lists.concat(candidates(draft), probes(draft));
    }

    /** See {@link LooseEdits#blockPlans()}. */
    List<List<Change>> blockPlans(Draft draft) {
        return blockPlans.computeIfAbsent(draft, unused -> looseEdits(draft).blockPlans());
    }

    private LooseEdits looseEdits(Draft draft) {
        return new LooseEdits(difference(draft.outline(), target.flattest()));
    }

    List<Change> reshapings(Draft draft) {
        List<Change> all = new ArrayList<>();
        for (Reshaping kind : Reshaping.KINDS) {
            draft.outline().blocks().forEach(block -> all.addAll(kind.of(block, target.flattest(), costs)));
        }
        return all;
    }

    /** The canonicalized edit distance. */
    double distance(Draft draft) {

        effort.spend(DISTANCE_EFFORT * draft.size());
        Query compact = canonicalizer.compact(draft.query());
        List<Change> canonical = difference(new Outline(compact), target.compact())
                .between(compact, target.compact().root());
        return Change.rank(canonical);
    }
}
