package org.querymark.edit.diff;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;

/** Turns an inner join into an outer one and back, taking the conditions along to where they then belong. */
public final class JoinDiff implements ClauseDiff {

    @Override
    public List<Change> between(BlockPair pair) {
        List<Relation> from = pair.answer().from();
        Set<Integer> wanted = toBePadded(pair);
        int faults = faults(pair, Joins.padded(from), wanted);
        if (faults == 0) {
            return List.of();
        }
        Change best = rebuild(pair);
        for (Relation join : Joins.within(from)) {
            for (OuterJoin.Kind kind :
                    Arrays.asList(null, OuterJoin.Kind.LEFT, OuterJoin.Kind.RIGHT, OuterJoin.Kind.FULL)) {
                int left = Joins.inputs(join).size() == 2 ? faults(pair, paddedWith(from, join, kind), wanted) : faults;
                if (left < faults) {
                    faults = left;
                    best = changeKind(pair, join, kind);
                }
            }
        }
        return List.of(best);
    }

    /** The ids of the answer's sources whose partners the model answer pads with NULL. */
    static Set<Integer> toBePadded(BlockPair pair) {
        return pair.counterparts(Joins.within(pair.model().from()).stream()
                .flatMap(join -> Joins.paddedBy(join).stream())
                .toList());
    }

    private static int faults(BlockPair pair, Set<Integer> padded, Set<Integer> wanted) {
        return (int) pair.sources().stream()
                .map(both -> both.answer().id())
                .filter(id -> padded.contains(id) != wanted.contains(id))
                .count();
    }

    private static Set<Integer> paddedWith(List<Relation> from, Relation changed, OuterJoin.@Nullable Kind kind) {
        Set<Integer> padded = new TreeSet<>();
        for (Relation join : Joins.within(from)) {
            padded.addAll(Joins.ids(Joins.paddedBy(Origins.identical(join, changed) ? as(kind, join) : join)));
        }
        return padded;
    }

    private static Relation as(OuterJoin.@Nullable Kind kind, Relation join) {
        return Joins.of(kind, Joins.inputs(join), Joins.conditions(join));
    }

    public static Change changeKind(
            Site site, Relation join, OuterJoin.@Nullable Kind kind, UnaryOperator<Draft> then) {
        return site.change(
                Edit.Kind.REPLACE,
                Costs.PART * site.unit(),
                join,
                kind == null ? MistakeKind.SURPLUS_OUTER_JOIN : MistakeKind.MISSING_OUTER_JOIN,
                "Change `" + Joins.words(Joins.kind(join)) + "` to `" + Joins.words(kind) + "`",
                draft -> then.apply(draft.replace(join, Relation.class, now -> as(kind, now))));
    }

    private static Change changeKind(BlockPair pair, Relation join, OuterJoin.@Nullable Kind kind) {
        Site site = pair.site(Clause.FROM).charging(Component.JOIN);
        if (kind == null || misplaced(pair, as(kind, join)).isEmpty()) {
            return changeKind(site, join, kind, UnaryOperator.identity());
        }
        List<Matching.Pair<Placement>> misplaced = misplaced(pair, as(kind, join));
        Change change = changeKind(site, join, kind, draft -> relocate(pair, misplaced, draft));
        return change.saying(change.how() + ", with only the conditions for a match in its ON clause");
    }

    /** The conditions that are in this outer join's ON and should not be, or the reverse. */
    private static List<Matching.Pair<Placement>> misplaced(BlockPair pair, Relation join) {
        Set<Integer> padded = Joins.ids(Joins.paddedBy(join));
        List<Expression> on = And.conjuncts(new And(Joins.conditions(join)));
        return pair.conditions().matching().pairs().stream()
                .filter(both -> both.answer().clause() != Clause.HAVING
                        && (Origins.indexOf(on, both.answer().condition()) >= 0)
                                == Collections.disjoint(
                                        padded, home(pair, both.model()).padded()))
                .toList();
    }

    private static ConditionSlot home(BlockPair pair, Placement inModel) {
        OuterJoin join = inModel.outerJoin();
        return join == null ? ConditionSlot.ROWS : new ConditionSlot(false, pair.counterparts(Joins.paddedBy(join)));
    }

    private static Draft relocate(BlockPair pair, List<Matching.Pair<Placement>> conditions, Draft draft) {
        Draft changed = draft;
        for (Matching.Pair<Placement> both : conditions) {
            changed = home(pair, both.model())
                    .move(changed, pair.answer(), both.answer().condition());
        }
        return changed;
    }

    /** Where no one word can do it, as in a list of tables with commas, the FROM clause takes the model's shape. */
    private static Change rebuild(BlockPair pair) {
        Site site = pair.site(Clause.FROM).charging(Component.JOIN);
        UnaryOperator<Draft> patch = draft -> {
            if (!pair.surplusSources().isEmpty()) {
                throw new InapplicableEditException();
            }
            List<Relation> from = pair.model().from().stream()
                    .map(item -> shaped(item, pair, draft))
                    .toList();
            Draft changed = draft.replace(
                    pair.answer(),
                    Select.class,
                    select -> select.withFrom(from)
                            .withWhere(Placement.within(select.withHaving(List.of())).stream()
                                    .map(Placement::condition)
                                    .toList()));
            List<Matching.Pair<Placement>> outer = pair.conditions().matching().pairs().stream()
                    .filter(both -> both.model().outerJoin() != null)
                    .toList();
            changed = relocate(pair, outer, changed);
            for (Expression condition :
                    changed.current(pair.answer(), Select.class).where()) {
                changed = ConditionSlot.ROWS.move(changed, pair.answer(), condition);
            }
            return changed.placing(changed.current(pair.answer(), Select.class).from());
        };
        return site.change(
                Edit.Kind.REPLACE,
                Costs.PART * site.unit(),
                pair.answer(),
                toBePadded(pair).isEmpty() ? MistakeKind.SURPLUS_OUTER_JOIN : MistakeKind.MISSING_OUTER_JOIN,
                "Join the tables as {new}",
                patch);
    }

    private static Relation shaped(Relation inModel, BlockPair pair, Draft draft) {
        if (inModel instanceof Source) {
            return pair.sources().stream()
                    .filter(both -> Origins.identical(both.model(), inModel))
                    .map(both -> draft.current(both.answer(), Source.class))
                    .findFirst()
                    .orElseThrow(InapplicableEditException::new);
        }
        List<Relation> inputs = Joins.inputs(inModel).stream()
                .map(input -> shaped(input, pair, draft))
                .toList();
        return Joins.of(Joins.kind(inModel), inputs, List.of());
    }
}
