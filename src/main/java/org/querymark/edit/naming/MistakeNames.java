package org.querymark.edit.naming;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.support.Lists;

/** Names the mistake that each edit fixes, from its kind and from where it stands. */
public final class MistakeNames {
    /** A student makes each of these once in an answer, however many places show it. */
    private static final Set<MistakeKind> WITHOUT_SUBJECT = EnumSet.of(
            MistakeKind.NAMESAKES,
            MistakeKind.TIES,
            MistakeKind.UNSORTED,
            MistakeKind.WRONG_ORDER,
            MistakeKind.WINDOW_ORDER,
            MistakeKind.WRONG_TOP,
            MistakeKind.WRONG_END,
            MistakeKind.MISSING_LIMIT,
            MistakeKind.WRONG_LIMIT,
            MistakeKind.UNHANDLED_TIES,
            MistakeKind.UNHANDLED_NULL,
            MistakeKind.SURPLUS_COLUMN,
            MistakeKind.ALL_COLUMNS,
            MistakeKind.MISSING_COLUMN,
            MistakeKind.COLUMN_ORDER,
            MistakeKind.COLUMN_PUNCTUATION,
            MistakeKind.MISSING_DISTINCT,
            MistakeKind.SURPLUS_DISTINCT,
            MistakeKind.WRONG_GROUPING,
            MistakeKind.ILLEGAL_GROUPING,
            MistakeKind.MISSING_OUTER_JOIN,
            MistakeKind.SURPLUS_OUTER_JOIN,
            MistakeKind.AND_OR,
            MistakeKind.WRONG_SET_OPERATION,
            MistakeKind.INTEGER_DIVISION,
            MistakeKind.WRONG_COUNT,
            MistakeKind.MISSING_CASE,
            MistakeKind.WRONG_FUNCTION,
            MistakeKind.MISSING_AGGREGATE,
            MistakeKind.MISSING_STEP,
            MistakeKind.UNCORRELATED_SUBQUERY,
            MistakeKind.NULL_COMPARISON);

    /** Edits of these kinds supply work that the answer does not do. */
    private static final Set<MistakeKind> SUPPLYING = EnumSet.of(
            MistakeKind.MISSING_CONDITION,
            MistakeKind.MISSING_JOIN_CONDITION,
            MistakeKind.MISSING_STEP,
            MistakeKind.MISSING_AGGREGATE,
            MistakeKind.HARD_CODED,
            MistakeKind.MISSING_TABLE,
            MistakeKind.MISSING_OUTER_TABLE);

    /** What it takes to make a list of rows into figures for groups. */
    private static final Set<MistakeKind> GROUPING =
            EnumSet.of(MistakeKind.MISSING_AGGREGATE, MistakeKind.WRONG_GROUPING, MistakeKind.MISSING_COLUMN);

    private final OwnWork work;

    public MistakeNames(OwnWork work) {
        this.work = work;
    }

    /** The mistake of each step taken by itself. */
    public List<Mistake> of(Route route) {
        return Lists.map(route.steps(), step -> of(step, route));
    }

    /** The same, with one mistake for all steps that serve one idea. */
    public List<Mistake> ideas(Route route, List<Mistake> own) {
        List<Mistake> ideas = Ideas.of(route.steps(), own);

        List<Route.Step> supplying = IntStream.range(0, own.size())
                .filter(i -> SUPPLYING.contains(own.get(i).kind()))
                .mapToObj(route.steps()::get)
                .toList();
        if (!supplying.isEmpty() && work.lacksCore(route, supplying)) {
            // An answer that edits can fix is no worse than one that they cannot.
            MistakeKind whole = work.ofWhole();
            return asOne(
                    ideas,
                    SUPPLYING,
                    whole.deduction() < MistakeKind.NO_CORE.deduction() && work.isNestedOrGrouped()
                            ? whole
                            : MistakeKind.NO_CORE);
        }
        if (work.lacksGroups(route.draft().query())) {
            ideas = asOne(ideas, GROUPING, MistakeKind.NO_GROUPS);
        }
        long filters = ideas.stream()
                .filter(idea -> idea.kind() == MistakeKind.MISSING_CONDITION)
                .distinct()
                .count();
        return filters != 1 || work.filtersRows(route, supplying)
                ? ideas
                : Lists.map(
                        ideas,
                        idea -> idea.kind() == MistakeKind.MISSING_CONDITION
                                ? new Mistake(MistakeKind.NO_FILTER, idea.subject(), idea.block())
                                : idea);
    }

    private static List<Mistake> asOne(List<Mistake> ideas, Set<MistakeKind> parts, MistakeKind whole) {
        return Lists.map(ideas, idea -> parts.contains(idea.kind()) ? new Mistake(whole, "", idea.block()) : idea);
    }

    private Mistake of(Route.Step step, Route route) {
        Change change = step.change();
        List<Node> path = step.before().draft().pathTo(change.focus());
        Mistake.Block block =
                Mistake.Block.valueOf(change.site().costs().level().name());
        Expression missing = work.completed(step, route);
        if (missing != null && !KindInPlace.correlates(step)) {
            MistakeKind kind = Queries.hasSubquery(missing)
                    ? MistakeKind.MISSING_STEP
                    : Placement.componentOf(missing) == Component.JOIN
                            ? MistakeKind.MISSING_JOIN_CONDITION
                            : MistakeKind.MISSING_CONDITION;
            return named(kind, missing, route.draft(), block);
        }
        MistakeKind kind = KindInPlace.of(step, path);
        if (change.kind() == Edit.Kind.REMOVE || step.after().placed().isEmpty() || change.kind() == Edit.Kind.MOVE) {
            return named(
                    kind,
                    path.isEmpty() ? change.focus() : path.get(path.size() - 1),
                    step.before().draft(),
                    block);
        }
        Node placed = step.after().placed().get(0);
        boolean byTest = kind != MistakeKind.WRONG_COLUMN
                && kind != MistakeKind.WRONG_AGGREGATE
                && !(placed instanceof Relation);
        List<Node> there = step.after().pathTo(placed);
        return named(
                kind,
                byTest ? Objects.requireNonNullElse(Queries.innermostTest(there), placed) : placed,
                step.after(),
                block);
    }

    private static Mistake named(MistakeKind kind, Node subject, Draft draft, Mistake.Block block) {
        return new Mistake(kind, WITHOUT_SUBJECT.contains(kind) ? "" : Subjects.of(subject, draft.outline()), block);
    }
}
