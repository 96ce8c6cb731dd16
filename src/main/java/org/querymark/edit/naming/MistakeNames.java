package org.querymark.edit.naming;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Goal;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** Names the mistake that each edit fixes, from its kind and from where it stands. */
public final class MistakeNames {
    /** A student makes each of these once in an answer, however many places show it. */
    private static final Set<MistakeKind> WITHOUT_SUBJECT = EnumSet.of(
            MistakeKind.UNSORTED,
            MistakeKind.WRONG_ORDER,
            MistakeKind.WINDOW_ORDER,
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
            MistakeKind.MISSING_TABLE);

    private final Draft answer;
    private final Goal goal;
    private final IdleConditions idle;

    public MistakeNames(Draft answer, Goal goal, IdleConditions idle) {
        this.answer = answer;
        this.goal = goal;
        this.idle = idle;
    }

    public boolean ignoresData() {
        return Nonsense.ignoresData(answer.query()) && !Nonsense.ignoresData(goal.written());
    }

    /** The kind of an answer that no edits fix. */
    public MistakeKind ofWhole() {
        if (ignoresData()) {
            return MistakeKind.NO_ATTEMPT;
        } else if (Collections.disjoint(
                answer.outline().storedTables(answer.query()),
                goal.flattest().storedTables(goal.flattest().root()))) {
            return MistakeKind.UNRELATED;
        }
        return doesWork(answer, List.of()) ? MistakeKind.OTHER_APPROACH : MistakeKind.NO_CORE;
    }

    /** The mistake of each step taken by itself. */
    public List<Mistake> of(Route route) {
        return Lists.map(route.steps(), step -> of(step, route));
    }

    /** The same, with one mistake for all steps that serve one idea. */
    public List<Mistake> ideas(Route route, List<Mistake> own) {
        List<Mistake> ideas = Ideas.of(route.steps(), own);
        List<Node> supplied = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            Route.Step step = route.steps().get(i);
            if (SUPPLYING.contains(own.get(i).kind())) {
                supplied.addAll(step.after().placed());
                supplied.addAll(conditionAround(
                                step.before().draft().pathTo(step.change().focus()))
                        .stream()
                        .toList());
            }
        }
        if (supplied.isEmpty()) {
            return ideas;
        } else if (!doesWork(route.draft(), supplied)) {
            return Lists.map(
                    ideas,
                    idea -> SUPPLYING.contains(idea.kind())
                            ? new Mistake(MistakeKind.NO_CORE, "", idea.block())
                            : idea);
        }
        boolean lone = ideas.stream()
                                .filter(idea -> idea.kind() == MistakeKind.MISSING_CONDITION)
                                .distinct()
                                .count()
                        == 1
                && working(route.draft(), supplied).noneMatch(each -> each.component() != Component.JOIN);
        return Lists.map(
                ideas,
                idea -> lone && idea.kind() == MistakeKind.MISSING_CONDITION
                        ? new Mistake(MistakeKind.NO_FILTER, idea.subject(), idea.block())
                        : idea);
    }

    private boolean doesWork(Draft draft, List<Node> supplied) {
        Stream<Predicate<Node>> constructs = Stream.of(
                node -> node instanceof Aggregate
                        || node instanceof WindowCall
                        || node instanceof Limit
                        || (node instanceof Select select && !select.groupBy().isEmpty()),
                node -> node instanceof Operation || node instanceof FunctionCall || node instanceof Case,
                SetOperation.class::isInstance,
                SortKey.class::isInstance);
        return constructs.anyMatch(construct ->
                        hasOutsideConditions(answer.query(), construct) && Trees.anyMatch(goal.written(), construct))
                || hasOutsideConditions(answer.query(), ScalarSubquery.class::isInstance)
                || working(draft, supplied).findAny().isPresent();
    }

    private static boolean hasOutsideConditions(Node node, Predicate<Node> construct) {
        return construct.test(node)
                || (!(node instanceof Condition) && node.anyChild(child -> hasOutsideConditions(child, construct)));
    }

    /** The draft's conditions that the student wrote, and that bear on its rows. */
    private Stream<Placement> working(Draft draft, List<Node> supplied) {
        return draft.outline().blocks().stream()
                .flatMap(block -> Placement.within(block.select()).stream())
                .filter(each -> !answer.pathTo(each.condition()).isEmpty()
                        && supplied.stream().noneMatch(node -> draft.origins().related(node, each.condition()))
                        && !idle.isIdle(each.condition(), draft));
    }

    private Mistake of(Route.Step step, Route route) {
        Change change = step.change();
        List<Node> path = step.before().draft().pathTo(change.focus());
        Optional<Expression> condition = change.kind() == Edit.Kind.REPLACE ? conditionAround(path) : Optional.empty();
        Mistake.Block block =
                Mistake.Block.valueOf(change.site().costs().level().name());
        Optional<Expression> fixed = condition.map(route.draft()::pathTo).flatMap(MistakeNames::conditionAround);
        if (fixed.isPresent() && wasIdle(condition.orElseThrow(), change, route)) {
            Expression missing = fixed.get();
            MistakeKind kind = Queries.hasSubquery(missing)
                    ? MistakeKind.MISSING_STEP
                    : Placement.componentOf(missing) == Component.JOIN
                            ? MistakeKind.MISSING_JOIN_CONDITION
                            : MistakeKind.MISSING_CONDITION;
            return named(kind, missing, route.draft(), block);
        }
        MistakeKind kind = inPlace(step, path);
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

    /** It is tested with all the other edits made, so that no other mistake hides its work. */
    private boolean wasIdle(Expression condition, Change change, Route route) {
        Route rest = route.without(change);
        List<Node> path = rest == null ? List.of() : rest.draft().pathTo(condition);
        return rest != null && !path.isEmpty() && idle.isIdle((Expression) path.get(path.size() - 1), rest.draft());
    }

    /** The same slip of the pen is another mistake in a join, a key or a result column. */
    private static MistakeKind inPlace(Route.Step step, List<Node> path) {
        Change change = step.change();
        MistakeKind kind = change.mistake();
        Node around = path.size() < 2 ? null : path.get(path.size() - 2);
        boolean inWindow =
                path.stream().anyMatch(WindowCall.class::isInstance) && !(change.focus() instanceof WindowCall);
        if (kind == MistakeKind.WRONG_COLUMN && change.focus() instanceof Aggregate) {
            return MistakeKind.WRONG_AGGREGATE;
        } else if (kind == MistakeKind.WRONG_COLUMN
                || kind == MistakeKind.WRONG_CONDITION
                || kind == MistakeKind.WRONG_FORMULA) {
            if (change.component() == Component.JOIN) {
                return MistakeKind.WRONG_JOIN_CONDITION;
            } else if (around instanceof SortKey) {
                return inWindow ? MistakeKind.WINDOW_ORDER : MistakeKind.WRONG_ORDER;
            } else if (change.site().clause() == Clause.GROUP_BY
                    || (around instanceof WindowCall call
                            && Origins.indexOf(call.partitionBy(), path.get(path.size() - 1)) >= 0)) {
                return MistakeKind.WRONG_GROUPING;
            }
            return around instanceof Output
                            && kind == MistakeKind.WRONG_COLUMN
                            && change.site().costs().level() != Component.WHERE_SUBQUERY
                    ? MistakeKind.WRONG_RESULT_COLUMN
                    : kind;
        } else if (kind == MistakeKind.WRONG_ORDER
                && change.kind() == Edit.Kind.REPLACE
                && change.focus() instanceof SortKey
                && around != null) {
            boolean first = Origins.identical(
                    around.children().stream()
                            .filter(SortKey.class::isInstance)
                            .findFirst()
                            .orElse(null),
                    path.get(path.size() - 1));
            boolean cuts =
                    around instanceof WindowCall || (around instanceof Query query && Queries.limit(query) != null);
            return first && cuts ? MistakeKind.WRONG_END : kind;
        } else if (kind == MistakeKind.MISSING_JOIN_CONDITION && change.focus() instanceof Select && !path.isEmpty()) {
            boolean ties = Trees.freeColumns(path.get(path.size() - 1)).isEmpty()
                    && !step.after().pathTo(change.focus()).isEmpty()
                    && !Trees.freeColumns(step.after().current(change.focus(), Node.class))
                            .isEmpty();
            return ties ? MistakeKind.UNCORRELATED_SUBQUERY : kind;
        }
        return kind == MistakeKind.WRONG_CONSTANT && around instanceof Limit
                ? MistakeKind.WRONG_LIMIT
                : inWindow && kind == MistakeKind.WRONG_ORDER ? MistakeKind.WINDOW_ORDER : kind;
    }

    /** The innermost condition of WHERE, ON or HAVING on the path. */
    private static Optional<Expression> conditionAround(List<Node> path) {
        for (int i = path.size() - 1; i > 0; i--) {
            Node holder = path.get(i - 1);
            if (path.get(i) instanceof Condition condition
                    && (holder instanceof Select || holder instanceof Relation)) {
                return Optional.of(condition);
            }
        }
        return Optional.empty();
    }
}
