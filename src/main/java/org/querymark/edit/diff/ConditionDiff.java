package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.Translation;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Select;

/** Adds, removes, corrects and moves the conditions of WHERE, ON and HAVING. */
public final class ConditionDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        Matching<Placement> matching = pair.conditions().matching();
        List<Change> changes = new ArrayList<>();
        for (Matching.Pair<Placement> both : matching.pairs()) {
            if (!both.changes().isEmpty()) {
                boolean needed = isNew(pair.alignment(), both.model()) && isOwn(pair, both.answer());
                both.changes().forEach(change -> changes.add(change.needed(needed || change.needed())));
            }
        }
        matching.missing().forEach(missing -> changes.add(insert(pair, missing)));
        changes.addAll(NaturalJoinDiff.removals(matching.surplus(), pair));
        return changes.isEmpty()
                ? changes
                : AndOrDiff.of(pair)
                        .filter(regrouped -> Change.rank(regrouped) < Change.rank(changes))
                        .orElse(changes);
    }

    /** Whether the answer tests this nowhere, even with {@code >=} for {@code >}. What a subquery tests may be said in too many ways to tell. */
    public static boolean isNew(Alignment alignment, Placement inModel) {
        Expression condition = inModel.condition();
        Expression otherBoundary =
                condition instanceof Comparison test && test.operator().flipped() != test.operator()
                        ? new Comparison(test.operator().negated().flipped(), test.left(), test.right())
                        : condition;
        return !Queries.hasSubquery(condition)
                && Stream.of(condition, otherBoundary)
                        .noneMatch(test -> alignment
                                .answer()
                                .hasCondition(alignment.model().of(test)));
    }

    private static boolean isOwn(BlockPair pair, Placement inAnswer) {
        Alignment alignment = pair.alignment();
        return !Queries.hasSubquery(inAnswer.condition())
                && !alignment.model().hasCondition(alignment.answer().of(inAnswer.condition()));
    }

    public static Change insert(BlockPair pair, Placement missing) {
        ConditionSlot home = pair.conditions().homeFor(missing);
        Component component = missing.component();
        boolean joins = component == Component.JOIN
                && !Joins.within(pair.answer().from()).isEmpty();
        Site site =
                pair.site(joins && !home.having() ? Clause.ON : home.clause()).charging(component);
        boolean fits = !home.having() || pair.answer().grouped();
        return insert(site, home, missing, pair.translation()).needed(fits && isNew(pair.alignment(), missing));
    }

    public static Change insert(Site site, ConditionSlot home, Placement missing, Translation translation) {
        Supplier<Expression> wanted = translation.of(missing.condition(), Expression.class);
        MistakeKind mistake = Queries.hasSubquery(missing.condition())
                ? MistakeKind.MISSING_STEP
                : site.component() == Component.JOIN
                        ? MistakeKind.MISSING_JOIN_CONDITION
                        : MistakeKind.MISSING_CONDITION;
        return site.insert(
                translation.alignment().describe(missing.condition()),
                site.size(missing.condition()),
                mistake,
                Change.ADD,
                draft -> home.add(draft, (Select) site.query(), wanted.get()));
    }

    /** A condition that is already in the draft's terms. */
    public static Change insert(Site site, ConditionSlot slot, Expression condition, MistakeKind mistake) {
        return site.insert(
                "",
                Math.min(site.size(condition), Costs.CONDITION * site.unit()),
                mistake,
                Change.ADD,
                draft -> slot.add(draft, (Select) site.query(), (Expression) Origins.copy(condition)));
    }

    static Change remove(Site site, Placement surplus) {
        return site.charging(surplus.component()).remove(surplus.condition(), MistakeKind.SURPLUS_CONDITION);
    }

    public static Change move(Site site, Select block, Expression condition, ConditionSlot home) {
        return site.change(
                Edit.Kind.MOVE,
                Costs.MOVE * site.unit(),
                condition,
                MistakeKind.WRONG_STAGE,
                "Move {old} to the " + home.clause().words() + (home.padded().isEmpty() ? "" : " of the outer join"),
                draft -> home.move(draft, block, condition));
    }
}
