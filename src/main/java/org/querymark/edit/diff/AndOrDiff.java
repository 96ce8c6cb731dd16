package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.support.Lists;

/** Fixes AND for OR, and missing parentheses, as the one mistake that they are: the tests stay and are joined anew. */
final class AndOrDiff {
    private AndOrDiff() {}

    /** The changes, if the conditions that differ have an OR and share a test. */
    static Optional<List<Change>> of(BlockPair pair) {
        Matching<Placement> matching = pair.conditions().matching();
        List<Placement> ours = new ArrayList<>(matching.surplus());
        List<Placement> theirs = new ArrayList<>(matching.missing());
        for (Matching.Pair<Placement> both : matching.pairs()) {
            if (!both.changes().isEmpty()) {
                ours.add(both.answer());
                theirs.add(both.model());
            }
        }
        List<Placement> all = Lists.concat(ours, theirs);
        boolean onePlace = all.stream().allMatch(Placement::filtersRows)
                || all.stream().allMatch(each -> each.clause() == Clause.HAVING);
        if (ours.isEmpty() || !onePlace || all.stream().noneMatch(each -> each.condition() instanceof Or)) {
            return Optional.empty();
        }
        Matching<Placement> tests = Matching.of(tests(ours), tests(theirs), pair.conditions());
        if (tests.pairs().isEmpty()) {
            return Optional.empty();
        }
        if (tests.surplus().isEmpty() && tests.missing().isEmpty()) {
            return Optional.of(Lists.concat(List.of(regroup(pair, ours, theirs, tests)), tests.changes()));
        }
        List<Change> changes = new ArrayList<>();
        tests.surplus().forEach(surplus -> changes.add(ConditionDiff.remove(pair.site(surplus.clause()), surplus)));
        // A test that is one alternative of several is no filter, so it is of no use to an answer of another shape.
        tests.missing()
                .forEach(missing ->
                        changes.add(ConditionDiff.insert(pair, missing).needed(false)));
        changes.addAll(tests.changes());
        changes.add(regroup(pair, ours, theirs, tests));
        return Optional.of(changes);
    }

    private static List<Placement> tests(List<Placement> conditions) {
        return conditions.stream().flatMap(Placement::tests).toList();
    }

    private static Change regroup(
            BlockPair pair, List<Placement> ours, List<Placement> theirs, Matching<Placement> tests) {
        Placement first = ours.get(0);
        ConditionSlot home = pair.conditions().homeFor(theirs.get(0));
        Site site = pair.site(first.clause()).charging(home.having() ? Component.HAVING : Component.SELECTION);
        UnaryOperator<Draft> patch = draft -> {
            if (!tests.surplus().isEmpty() || !tests.missing().isEmpty()) {
                // It is worked out again once both sides have the same tests.
                throw new InapplicableEditException();
            }
            List<Expression> regrouped = theirs.stream()
                    .map(each -> (Expression) rebuilt(each.condition(), tests, draft))
                    .toList();
            Draft changed = draft;
            for (Placement each : ours) {
                changed = changed.remove(each.condition());
            }
            for (Expression each : regrouped) {
                changed = home.add(changed, pair.answer(), each);
            }
            return changed.placing(List.of(And.of(regrouped)));
        };
        return site.change(
                Edit.Kind.REPLACE,
                Costs.SLIP * site.unit(),
                first.condition(),
                MistakeKind.AND_OR,
                "Combine the conditions as {new}",
                patch);
    }

    private static Node rebuilt(Node inModel, Matching<Placement> tests, Draft draft) {
        for (Matching.Pair<Placement> both : tests.pairs()) {
            if (Origins.identical(both.model().condition(), inModel)) {
                return draft.current(both.answer().condition(), Expression.class);
            }
        }
        return inModel.mapChildren(child -> rebuilt(child, tests, draft));
    }
}
