package org.querymark.edit.naming;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** Finds the edits that serve one idea, and gives them all the gravest of their mistakes. */
final class Ideas {
    /** To get the level of a block right takes an aggregate, its groups and its conditions together. */
    private static final Set<MistakeKind> OF_GROUPS = EnumSet.of(
            MistakeKind.MISSING_AGGREGATE,
            MistakeKind.WRONG_GROUPING,
            MistakeKind.ILLEGAL_GROUPING,
            MistakeKind.WRONG_STAGE,
            MistakeKind.ROWS_FOR_GROUPS,
            MistakeKind.MISSING_STEP,
            MistakeKind.SURPLUS_DISTINCT,
            MistakeKind.HARD_CODED);

    private Ideas() {}

    static List<Mistake> of(List<Route.Step> steps, List<Mistake> own) {
        List<Mistake> ideas = new ArrayList<>(own);
        int[] idea = IntStream.range(0, steps.size()).toArray();
        boolean[] served = new boolean[steps.size()];
        for (int i = 0; i < steps.size(); i++) {
            for (int j = 0; j < steps.size(); j++) {
                boolean table = !served[i]
                        && own.get(j).kind() != MistakeKind.WRONG_AGGREGATE
                        && isFor(steps.get(i), steps.get(j));
                if (idea[i] != idea[j] && (table || goTogether(steps.get(i), own.get(i), steps.get(j), own.get(j)))) {
                    served[i] |= table && steps.get(j).change().component() != Component.GROUP_BY;
                    Mistake graver = ideas.get(i).kind().deduction()
                                    > ideas.get(j).kind().deduction()
                            ? ideas.get(i)
                            : ideas.get(j);
                    int from = idea[i];
                    int to = idea[j];
                    for (int k = 0; k < idea.length; k++) {
                        if (idea[k] == from || idea[k] == to) {
                            idea[k] = to;
                            ideas.set(k, graver);
                        }
                    }
                }
            }
        }
        return ideas;
    }

    /** Whether a table comes or goes for the sake of the other edit, which reads it. */
    private static boolean isFor(Route.Step table, Route.Step other) {
        Change change = table.change();
        if (change.component() != Component.RELATION || Origins.identical(table, other)) {
            return false;
        } else if (change.kind() == Edit.Kind.REMOVE) {
            return change.focus() instanceof Source source
                    && (other.change().component() == Component.RELATION
                            || (other.change().kind() != Edit.Kind.INSERT
                                    && Joins.sourcesRead(other.change().focus()).contains(source.id())));
        }
        return table.after().placed().stream()
                .anyMatch(placed -> placed instanceof Source source
                        && other.after().placed().stream()
                                .anyMatch(node -> !(node instanceof Query)
                                        && Joins.sourcesRead(node).contains(source.id())));
    }

    private static boolean goTogether(Route.Step one, Mistake first, Route.Step other, Mistake second) {
        boolean oneBlock = one.after().origins().related(blockOf(one), blockOf(other));
        boolean swapsCondition = first.kind() == MistakeKind.SURPLUS_CONDITION
                && (second.kind() == MistakeKind.MISSING_STEP
                        || second.kind() == MistakeKind.ROWS_FOR_GROUPS
                        || second.kind() == MistakeKind.UNCORRELATED_SUBQUERY
                        || (second.kind() == MistakeKind.MISSING_JOIN_CONDITION
                                && one.change().component() == Component.JOIN));
        return isCopied(one, first, other, second)
                || swapsOneColumn(one, other)
                || (oneBlock
                        && (swapsCondition || (OF_GROUPS.contains(first.kind()) && OF_GROUPS.contains(second.kind()))));
    }

    /** The block that the edit is written in. It may have been compared as part of another. */
    private static Node blockOf(Route.Step step) {
        return step.before().draft().pathTo(step.change().focus()).stream()
                .filter(Query.class::isInstance)
                .reduce((outer, inner) -> inner)
                .orElse(step.change().site().query());
    }

    /** Whether both put the same column in the place of the same other, as in the select list and in GROUP BY. */
    private static boolean swapsOneColumn(Route.Step one, Route.Step other) {
        return one.change().focus() instanceof ColumnRef written
                && written.equals(other.change().focus())
                && one.change().kind() == Edit.Kind.REPLACE
                && one.after().placed().equals(other.after().placed());
    }

    /** Branches of a set operation are mostly copies of the first, with its mistakes. */
    private static boolean isCopied(Route.Step one, Mistake first, Route.Step other, Mistake second) {
        Site here = one.change().site();
        Site there = other.change().site();
        Origins origins = one.after().origins();
        return first.kind() == second.kind()
                && here.clause() == there.clause()
                && !origins.related(here.query(), there.query())
                && Trees.find(one.after().query(), SetOperation.class).stream()
                        .map(Queries::blocks)
                        .anyMatch(branches -> Stream.of(here, there)
                                .allMatch(site ->
                                        branches.stream().anyMatch(branch -> origins.related(branch, site.query()))));
    }
}
