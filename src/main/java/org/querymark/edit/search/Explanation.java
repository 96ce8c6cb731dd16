package org.querymark.edit.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.goal.Ingredients;
import org.querymark.edit.naming.MistakeNames;
import org.querymark.edit.naming.OwnWork;
import org.querymark.edit.text.Hints;
import org.querymark.edit.text.Original;
import org.querymark.edit.text.Techniques;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Span;

/** Tells what the search found as edits: each with its mistake, its cost and its three hints. */
final class Explanation {
    private final Original original;
    private final OwnWork work;
    private final MistakeNames names;
    private final Goal goal;

    Explanation(Original original, OwnWork work, Goal goal) {
        this.work = work;
        this.original = original;
        this.names = new MistakeNames(work);
        this.goal = goal;
    }

    /**
     * @param near the edits that make the answer right but for the edge cases
     * @param whole the same, followed by those that fix the edge cases, if any were found
     */
    List<Edit> of(Route near, Route whole, List<FixTest.Excuse> cases) {
        Route told = cases.isEmpty() ? near.inReadingOrder() : near;
        List<Mistake> own = names.of(told);
        List<Edit> edits = new Hints(original).of(told.steps(), own, names.ideas(told, own));
        if (!cases.isEmpty()) {
            List<Route.Step> further = whole.steps().subList(near.length(), whole.length());
            List<Mistake> kinds = names.of(whole).subList(near.length(), whole.length());
            List<Edit> fixing = new Hints(original).of(further, kinds, kinds);
            edits.addAll(EdgeCaseEdits.of(original.text(), cases, fixing, edits.isEmpty(), rebuildingCost()));
        }
        double cost = Costs.sum(edits, Edit::cost);
        return charging(edits, cost <= Rebuilding.MAX_KEPT * goal.size() ? cost : Math.min(cost, rebuildingCost()));
    }

    /** @param found a route that rebuilds the answer, if there is one */
    Fix ofAnotherApproach(@Nullable Route found, FixTest test) {
        MistakeKind whole = work.ofWhole();
        boolean earnest =
                whole == MistakeKind.OTHER_APPROACH || (whole != MistakeKind.NO_ATTEMPT && work.isNestedOrGrouped());
        MistakeKind kind = earnest && !work.namesOwnValues() && test.isRightOnSample(original.text())
                ? MistakeKind.NEAR_MISS
                : orNearMiss(whole, original.text(), test);
        double cost = kind == MistakeKind.NO_ATTEMPT
                ? goal.size()
                : Math.min(rebuildingCost(), found == null ? goal.size() : Costs.rounded(found.cost()));
        return new Fix(
                List.of(anotherApproach(
                        original.text(),
                        kind,
                        cost,
                        Techniques.advice(original.draft().query(), goal.written()))),
                List.of(),
                goal.size(),
                goal.sql(),
                true);
    }

    static MistakeKind orNearMiss(MistakeKind kind, String answer, FixTest test) {
        return (kind == MistakeKind.OTHER_APPROACH || kind == MistakeKind.PARTIAL_APPROACH)
                        && test.isMostlyRight(answer)
                ? MistakeKind.NEAR_MISS
                : kind;
    }

    private double rebuildingCost() {
        return Rebuilding.cost(
                goal.size(), new Ingredients(new Meanings(original.draft().outline())).sharedWith(goal.ingredients()));
    }

    /** The new text is a model answer, which no level of hint may give away whole. */
    static Edit anotherApproach(String answer, MistakeKind kind, double cost, String advice) {
        Hint hint = new Hint(
                "Look at your query as a whole.",
                kind.label() + ".",
                "Use another approach: no small edits lead from this one to a right query." + advice);
        return new Edit(
                Edit.Kind.REPLACE,
                Component.OUTER_QUERY,
                cost,
                new Span(0, answer.length()),
                hint,
                new Mistake(kind, ""));
    }

    /** No answer pays more for its edits than it would for another approach, so their costs may all be scaled down alike. */
    private static List<Edit> charging(List<Edit> edits, double charge) {
        double cost = Costs.sum(edits, Edit::cost);
        double scale = cost > charge ? charge / cost : 1;
        List<Edit> charged = new ArrayList<>();
        double sum = 0;
        for (Edit edit : edits) {
            // Rounding the running sum keeps the parts adding up to the whole.
            double paid = Costs.rounded(sum * scale);
            sum += edit.cost();
            charged.add(new Edit(
                    edit.kind(),
                    edit.component(),
                    Costs.rounded(Costs.rounded(sum * scale) - paid),
                    edit.span(),
                    edit.hint(),
                    edit.mistake()));
        }
        return charged;
    }
}
