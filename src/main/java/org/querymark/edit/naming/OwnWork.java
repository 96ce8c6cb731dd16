package org.querymark.edit.naming;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Route;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.edit.goal.Goal;
import org.querymark.edit.goal.Ingredients;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/** Tells how much of the question's work an answer does itself. A part counts only if it bears on the rows. */
public final class OwnWork {
    /** An answer that lacks this much of the model answer lacks its core. */
    private static final double MOST = 0.7;

    /** Each of these is work where the model answer has the like. */
    private static final List<Predicate<Node>> CONSTRUCTS = List.of(
            OwnWork::sumsUp,
            node -> node instanceof Operation || node instanceof FunctionCall || node instanceof Case,
            SetOperation.class::isInstance,
            SortKey.class::isInstance);

    private final Draft answer;
    private final Goal goal;
    private final IdleConditions idle;

    public OwnWork(Draft answer, Goal goal, IdleConditions idle) {
        this.answer = answer;
        this.goal = goal;
        this.idle = idle;
    }

    public boolean ignoresData() {
        return Nonsense.ignoresData(answer.query()) && !Nonsense.ignoresData(goal.written());
    }

    /** Whether the answer has a subquery or a second branch that does some work. */
    public boolean isNested() {
        return answer.outline().blocks().stream().skip(1).anyMatch(block -> !isWithinIdle(block.select()));
    }

    public boolean isNestedOrGrouped() {
        return isNested() || hasOutsideConditions(answer.query(), OwnWork::sumsUp);
    }

    /** The kind of an answer that no edits fix. */
    public MistakeKind ofWhole() {
        Ingredients has = new Ingredients(new Meanings(answer.outline()));
        if (ignoresData()) {
            return MistakeKind.NO_ATTEMPT;
        } else if (Collections.disjoint(
                answer.outline().storedTables(answer.query()),
                goal.flattest().storedTables(goal.flattest().root()))) {
            return MistakeKind.UNRELATED;
        } else if (has.shareOf(goal.ingredients()) < (isNestedOrGrouped() ? 0.3 : 0.5)
                || (!hasConstruct()
                        && workingTests(answer, List.of())
                                .allMatch(test -> !test.equated().isEmpty()))) {
            return MistakeKind.NO_CORE;
        }
        // A text or a number that the question names is needed in any shape; 0 and 1 are not.
        boolean whole = answer.query().width() == goal.written().width()
                && !lacksGroups(goal.written())
                && goal.ingredients().of(Literal.class).stream()
                        .filter(constant -> constant.text().length() > 1
                                && (constant.kind() == Literal.Kind.STRING || constant.kind() == Literal.Kind.NUMBER))
                        .allMatch(has.of(Literal.class)::contains);
        return whole ? MistakeKind.OTHER_APPROACH : MistakeKind.PARTIAL_APPROACH;
    }

    /** Whether the answer tests a column or an aggregate against a constant that the goal lacks, as one that was fitted to the sample rows would. */
    public boolean namesOwnValues() {
        return Trees.find(answer.query(), Condition.class).stream()
                .map(Node::children)
                .filter(operands -> operands.stream()
                        .anyMatch(operand -> operand instanceof ColumnRef || operand instanceof Aggregate))
                .flatMap(List::stream)
                .anyMatch(operand -> operand instanceof Literal constant
                        && !constant.text().matches("[012]")
                        && goal.ingredients().of(Literal.class).stream()
                                .noneMatch(known -> known.text().equals(constant.text())));
    }

    /** Whether the steps that supply what was missing do most of the work, or all of it. */
    boolean lacksCore(Route route, List<Route.Step> supplying) {
        return Costs.sum(supplying, step -> step.change().cost()) > MOST * goal.size()
                || (!hasConstruct()
                        && workingTests(route.draft(), supplying).findAny().isEmpty());
    }

    /** Whether the right query shows a figure for each group, and the answer only lists rows. */
    boolean lacksGroups(Query right) {
        return Queries.body(right) instanceof Select select
                && !select.groupBy().isEmpty()
                && select.outputs().stream().anyMatch(output -> Trees.anyMatch(output, Aggregate.class::isInstance))
                && !hasOutsideConditions(answer.query(), node -> sumsUp(node) || node instanceof ScalarSubquery);
    }

    private static boolean sumsUp(Node node) {
        return node instanceof Aggregate
                || node instanceof WindowCall
                || node instanceof Limit
                || (node instanceof Select select && !select.groupBy().isEmpty());
    }

    /** Whether the fixed query has a filter of the student's own. */
    boolean filtersRows(Route route, List<Route.Step> supplying) {
        return workingTests(route.draft(), supplying).anyMatch(test -> test.component() != Component.JOIN);
    }

    private boolean hasConstruct() {
        return CONSTRUCTS.stream()
                        .anyMatch(construct -> hasOutsideConditions(answer.query(), construct)
                                && Trees.anyMatch(goal.written(), construct))
                || hasOutsideConditions(answer.query(), ScalarSubquery.class::isInstance);
    }

    private static boolean hasOutsideConditions(Node node, Predicate<Node> construct) {
        return construct.test(node)
                || (!(node instanceof Condition) && node.anyChild(child -> hasOutsideConditions(child, construct)));
    }

    /** The draft's comparisons and the like that the student wrote, and that bear on its rows. */
    private Stream<Placement> workingTests(Draft draft, List<Route.Step> supplying) {
        List<Node> rewritten = supplying.stream()
                .filter(step -> step.change().kind() == Edit.Kind.REPLACE)
                .map(step -> Objects.requireNonNullElse(
                        Queries.innermostTest(draft.pathTo(step.change().focus())),
                        step.change().focus()))
                .toList();
        return draft.outline().blocks().stream()
                .flatMap(block -> Placement.within(block.select()).stream())
                .flatMap(Placement::tests)
                .filter(test -> !answer.pathTo(test.condition()).isEmpty()
                        && rewritten.stream().noneMatch(node -> draft.origins().related(node, test.condition()))
                        && !isWithinIdle(test.condition())
                        && !idle.isIdle(test.condition(), draft));
    }

    private boolean isWithinIdle(Node node) {
        return conditionsOn(answer.pathTo(node)).stream().anyMatch(around -> idle.isIdle(around, answer));
    }

    /** The fixed query's condition, if the step is within one that did no work in the answer. */
    @Nullable
    Expression completed(Route.Step step, Route route) {
        for (Expression condition :
                conditionsOn(step.before().draft().pathTo(step.change().focus()))) {
            // Where another mistake leaves the answer no rows, a condition's work shows only once that is fixed.
            Draft tested = idle.showsIn(answer)
                    ? answer
                    : Objects.requireNonNullElse(route.without(step.change()), route.start())
                            .draft();
            List<Node> typed = tested.pathTo(condition);
            if (!answer.pathTo(condition).isEmpty()
                    && !typed.isEmpty()
                    && typed.get(typed.size() - 1) instanceof Expression written
                    && idle.isIdle(written, tested)) {
                // Where only one operand is left of it, that stands in its place.
                return Stream.concat(written.children().stream(), Stream.of(condition))
                        .flatMap(part -> conditionsOn(route.draft().pathTo(part)).stream())
                        .reduce((earlier, later) -> later)
                        .orElse(null);
            }
        }
        return null;
    }

    /** The conditions of WHERE, ON and HAVING on the path, the outermost first. */
    private static List<Expression> conditionsOn(List<Node> path) {
        return IntStream.range(1, path.size())
                .filter(i -> path.get(i) instanceof Condition
                        && (path.get(i - 1) instanceof Select || path.get(i - 1) instanceof Relation))
                .mapToObj(i -> (Expression) path.get(i))
                .toList();
    }
}
