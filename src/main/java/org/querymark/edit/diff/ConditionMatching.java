package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.change.Change;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.ConditionSlot;
import org.querymark.edit.draft.EqualColumns;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.goal.Alignment;
import org.querymark.edit.goal.Respelling;
import org.querymark.query.ColumnRef;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/**
 * The conditions of two blocks, paired. Equalities between columns go by the classes that they form, and those that
 * join a missing or surplus table come and go with that table.
 */
final class ConditionMatching implements Matching.Prices<Placement> {
    private final BlockPair pair;
    private final Map<Integer, List<Placement>> joining = new LinkedHashMap<>();
    private final Map<List<Object>, ExpressionPair> slips = new HashMap<>();
    private final Alignment established;
    private final Matching<Placement> matching;

    ConditionMatching(BlockPair pair, List<Placement> inAnswer, List<Placement> inModel) {
        this.pair = pair;
        EqualColumns equal = pair.context().alignment().equal();
        List<Placement> ours = new ArrayList<>();
        for (Placement placement : inAnswer) {
            List<ColumnRef> images = placement.equated().stream()
                    .flatMap(column -> image(column, inModel).stream())
                    .toList();
            if (placement.filtersRows()
                    && images.size() == 2
                    && pair.alignment().equal().equal(images.get(0), images.get(1))) {
                equal = equal.with(images.get(0), images.get(1));
            } else if (!goesWithSurplus(placement)) {
                ours.add(placement);
            }
        }
        established = pair.alignment().with(equal);
        List<Placement> theirs = withoutJoinsOfMissing(notImplied(inModel, equal));
        matching = Matching.of(ours, Respelling.like(ours, theirs, pair.alignment()), this);
    }

    private Optional<ColumnRef> image(ColumnRef column, List<Placement> inModel) {
        Alignment alignment = pair.alignment();
        return Optional.ofNullable(alignment.images().get(column))
                .or(() -> inModel.stream()
                        .flatMap(placement -> placement.equated().stream())
                        .filter(other -> !isMissing(other) && alignment.same(column, other))
                        .findFirst());
    }

    private boolean isMissing(ColumnRef inModel) {
        return Joins.ids(pair.missingSources()).contains(inModel.source());
    }

    private boolean goesWithSurplus(Placement placement) {
        Set<Integer> surplus = Joins.ids(pair.surplusSources());
        OuterJoin join = placement.outerJoin();
        return placement.equated().stream().anyMatch(column -> surplus.contains(column.source()))
                || (join != null && surplus.containsAll(Joins.ids(Joins.paddedBy(join))));
    }

    private static List<Placement> notImplied(List<Placement> inModel, EqualColumns given) {
        List<Placement> needed = new ArrayList<>();
        EqualColumns equal = given;
        for (Placement placement : inModel) {
            List<ColumnRef> columns = placement.equated();
            if (columns.isEmpty() || !placement.filtersRows() || !equal.equal(columns.get(0), columns.get(1))) {
                needed.add(placement);
                equal = equal.with(List.of(placement));
            }
        }
        return needed;
    }

    /** Gives each missing source the conditions that join it, taking first those that join what is there. */
    private List<Placement> withoutJoinsOfMissing(List<Placement> inModel) {
        List<Placement> rest = new ArrayList<>(inModel);
        List<Source> absent = new ArrayList<>(pair.missingSources());
        while (!absent.isEmpty()) {
            Source next = absent.stream()
                    .filter(source -> rest.stream().anyMatch(each -> joins(each, source, absent)))
                    .findFirst()
                    .orElse(absent.get(0));
            List<Placement> own =
                    rest.stream().filter(each -> joins(each, next, absent)).toList();
            joining.put(next.id(), own);
            rest.removeAll(own);
            absent.remove(next);
        }
        return rest;
    }

    private static boolean joins(Placement placement, Source source, List<Source> absent) {
        Set<Integer> needed = Joins.sourcesRead(placement.condition());
        needed.retainAll(Joins.ids(absent));
        OuterJoin join = placement.outerJoin();
        return needed.equals(Set.of(source.id()))
                && (join == null
                        ? placement.filtersRows() && !placement.equated().isEmpty()
                        : Joins.paddedBy(join).equals(List.of(source)));
    }

    /** For the id of each missing source, in the order in which to add them, the conditions that come with it. */
    Map<Integer, List<Placement>> joining() {
        return joining;
    }

    Matching<Placement> matching() {
        return matching;
    }

    /** Where the model answer's condition belongs in the answer as it is: with its rows, if the outer join is lacking. */
    ConditionSlot homeFor(Placement inModel) {
        OuterJoin join = inModel.outerJoin();
        if (join == null) {
            return inModel.clause() == Clause.HAVING ? ConditionSlot.GROUPS : ConditionSlot.ROWS;
        }
        Relation ours = new ConditionSlot(false, pair.counterparts(Joins.paddedBy(join))).outerJoin(pair.answer());
        return ours == null ? ConditionSlot.ROWS : new ConditionSlot(false, Joins.ids(Joins.paddedBy(ours)));
    }

    /** Where the answer's condition is; with the rows, if its outer join is to become an inner one. */
    private ConditionSlot homeOf(Placement inAnswer) {
        OuterJoin join = inAnswer.outerJoin();
        if (join == null) {
            return inAnswer.clause() == Clause.HAVING ? ConditionSlot.GROUPS : ConditionSlot.ROWS;
        }
        Set<Integer> padded = Joins.ids(Joins.paddedBy(join));
        return Collections.disjoint(padded, JoinDiff.toBePadded(pair))
                ? ConditionSlot.ROWS
                : new ConditionSlot(false, padded);
    }

    ExpressionPair slips(Placement inAnswer, Placement inModel) {
        // An equality that is still to be made cannot stand in for its own columns.
        boolean equality = !inModel.equated().isEmpty();
        Component component = inModel.component();
        return slips.computeIfAbsent(
                List.of(inAnswer.clause(), component, equality),
                unused -> pair.slips(
                        pair.site(inAnswer.clause()).charging(component), equality ? established : pair.alignment()));
    }

    @Override
    public boolean alike(Placement answer, Placement model) {
        return pair.alignment().alike(answer.condition(), model.condition());
    }

    @Override
    public @Nullable List<Change> changes(Placement answer, Placement model) {
        ExpressionPair within = slips(answer, model);
        List<Change> changes = within.between(answer.condition(), model.condition());
        ConditionSlot home = homeFor(model);
        if (home.equals(homeOf(answer))) {
            return changes;
        }
        return within.areRelated(changes, model.condition())
                ? Lists.concat(
                        List.of(ConditionDiff.move(within.site(), pair.answer(), answer.condition(), home)), changes)
                : null;
    }

    @Override
    public double removal(Placement answer) {
        return pair.context().costs().removal(answer.condition(), answer.component());
    }

    @Override
    public double insertion(Placement model) {
        return pair.context().costs().size(model.condition(), model.component());
    }
}
