package org.querymark.edit.rules;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.OperatorDiff;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Or;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** {@code a OR b} to {@code a AND b}, and back; {@code a AND b OR c} to {@code a AND (b OR c)}. */
final class RegroupConditions implements EditRule {
    @Override
    public void suggest(Scene scene, Suggestions out) {
        scene.each(
                And.class,
                (all, place) -> out.add(Doubt.POSSIBLE, OperatorDiff.head(all, new Or(all.operands()), place.site())));
        scene.each(Or.class, (any, place) -> {
            out.add(Doubt.LIKELY, OperatorDiff.head(any, new And(any.operands()), place.site()));
            Site site = place.site();
            for (boolean fromLeft : List.of(true, false)) {
                if (any.operands().get(fromLeft ? 0 : any.operands().size() - 1) instanceof And) {
                    out.add(
                            Doubt.LIKELY,
                            site.replace(
                                    any,
                                    Or.class,
                                    Costs.SLIP * site.unit(),
                                    MistakeKind.AND_OR,
                                    now -> bracketed(now, fromLeft)));
                }
            }
        });
        scene.each(Select.class, (select, place) -> {
            alternatives(select.where(), place.in(Clause.WHERE), out);
            alternatives(select.having(), place.in(Clause.HAVING), out);
            Joins.within(select.from()).forEach(join -> alternatives(Joins.conditions(join), place.in(Clause.ON), out));
        });
    }

    /** The AND at one end gives up all but its innermost condition, which then stand outside the OR. */
    private static Expression bracketed(Or any, boolean fromLeft) {
        int end = fromLeft ? 0 : any.operands().size() - 1;
        List<Expression> all = And.conjuncts(any.operands().get(end));
        int inner = fromLeft ? all.size() - 1 : 0;
        return And.of(Lists.replacing(all, inner, new Or(Lists.replacing(any.operands(), end, all.get(inner)))));
    }

    /** The conditions of a clause are a list, so AND for OR there joins two or more neighbours anew. */
    private static void alternatives(List<Expression> conditions, Site site, Suggestions out) {
        for (int first = 0; first < conditions.size(); first++) {
            for (int last = first + 1; last < conditions.size(); last++) {
                List<Expression> run = conditions.subList(first, last + 1);
                boolean filters = run.stream().allMatch(each -> Placement.componentOf(each) != Component.JOIN);
                if (run.size() == 2 || last == conditions.size() - 1 || (first == 0 && filters)) {
                    out.add(filters && run.size() == 2 ? Doubt.POSSIBLE : Doubt.UNLIKELY, either(run, site));
                }
            }
        }
    }

    private static Change either(List<Expression> run, Site site) {
        return site.change(
                Edit.Kind.REPLACE,
                Costs.SLIP * site.unit(),
                run.get(0),
                MistakeKind.AND_OR,
                "Combine the conditions as {new}",
                draft -> {
                    Or any = new Or(Lists.map(run, each -> draft.current(each, Expression.class)));
                    Draft rest = draft;
                    for (Expression other : run.subList(1, run.size())) {
                        rest = rest.remove(other);
                    }
                    return rest.replace(run.get(0), Expression.class, unused -> any);
                });
    }
}
