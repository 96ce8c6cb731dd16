package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.querymark.query.Expression;
import org.querymark.query.Select;

/** Adds, removes, corrects and moves the conditions of WHERE, ON and HAVING. */
final class ConditionEdits implements GuidedEdit {
    @Override
    public List<Change> between(BlockPair pair) {
        Matching<Placement> matching = pair.conditions().matching();
        List<Change> changes = new ArrayList<>();
        for (Matching.Pair<Placement> both : matching.pairs()) {
            if (!both.changes().isEmpty()) {
                boolean portable = isNew(pair.alignment(), both.model()) && isOwn(pair, both.answer());
                both.changes().forEach(change -> changes.add(change.portable(portable || change.portable())));
            }
        }
        matching.missing().forEach(missing -> changes.add(insert(pair, missing)));
        changes.addAll(SurplusNamesakes.removals(matching.surplus(), pair));
        return changes.isEmpty()
                ? changes
                : Regrouping.of(pair)
                        .filter(regrouped -> Change.rank(regrouped) < Change.rank(changes))
                        .orElse(changes);
    }

    /** Whether the answer tests this nowhere. What a subquery tests may be said in too many ways to tell. */
    static boolean isNew(Alignment alignment, Placement inModel) {
        return !Queries.hasSubquery(inModel.condition())
                && !alignment.answer().hasCondition(alignment.model().of(inModel.condition()));
    }

    private static boolean isOwn(BlockPair pair, Placement inAnswer) {
        Alignment alignment = pair.alignment();
        return !Queries.hasSubquery(inAnswer.condition())
                && !alignment.model().hasCondition(alignment.answer().of(inAnswer.condition()));
    }

    static Change insert(BlockPair pair, Placement missing) {
        Home home = pair.conditions().homeFor(missing);
        Component component = missing.component();
        boolean joins = component == Component.JOIN
                && !Joins.within(pair.answer().from()).isEmpty();
        Site site =
                pair.site(joins && !home.having() ? Clause.ON : home.clause()).charging(component);
        boolean fits = !home.having() || pair.answer().grouped();
        return insert(site, home, missing, pair.translation()).portable(fits && isNew(pair.alignment(), missing));
    }

    static Change insert(Site site, Home home, Placement missing, Translation translation) {
        Supplier<Expression> wanted = translation.of(missing.condition(), Expression.class);
        String what = switch (site.component()) {
            case JOIN -> "A condition that links two tables is missing";
            case HAVING -> "A condition on the groups is missing";
            default -> "A condition is missing";
        };
        return site.insert(
                translation.alignment().describe(missing.condition()),
                site.size(missing.condition()),
                what,
                Change.ADD,
                draft -> home.add(draft, (Select) site.query(), wanted.get()));
    }

    static Change remove(Site site, Placement surplus) {
        return site.charging(surplus.component()).remove(surplus.condition(), "This condition does not belong here");
    }

    static Change move(Site site, Select block, Expression condition, Home home) {
        return site.change(
                Edit.Kind.MOVE,
                Costs.MOVE * site.unit(),
                condition,
                "This condition is tested at the wrong stage of the query",
                "Move {old} to the " + home.clause().words() + (home.padded().isEmpty() ? "" : " of the outer join"),
                draft -> home.move(draft, block, condition));
    }
}
