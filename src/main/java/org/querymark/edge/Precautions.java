package org.querymark.edge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.edge.premise.MatchRule;
import org.querymark.edge.premise.Premise;
import org.querymark.edge.premise.PremiseSet;
import org.querymark.parse.Syntax;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Identities;
import org.querymark.query.InnerJoin;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Notation;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.query.With;
import org.querymark.schema.Table;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;

/**
 * What a model answer does for the sake of an edge case: its DISTINCT, its outer join, its COALESCE. A case that one of
 * these is there for is a point of the question. Thread-safe.
 */
final class Precautions {
    private static final Set<String> CAUTIOUS_FUNCTIONS =
            Set.of("coalesce", "nullif", "lower", "upper", "trim", "btrim");

    private static final Set<Comparison.Operator> EXCLUDING =
            Set.of(Comparison.Operator.GREATER, Comparison.Operator.NOT_EQUAL);

    private final Model model;
    private final Notation notation;
    private final Lazy<List<Query>> careless;

    Precautions(Model model) {
        this.model = model;
        Syntax syntax = Syntax.of(model.schema());
        this.notation = syntax.notation();
        Query root = model.tree();
        this.careless = new Lazy<>(() -> Trees.find(root, Node.class).stream()
                .flatMap(node -> dropped(node).map(plainer -> (Query) Trees.replace(root, node, plainer)))
                .distinct()
                // What the reader of a dialect has spelt out, the instructor did not write.
                .filter(plainer -> !syntax.print(plainer).equals(syntax.print(root)))
                .toList());
    }

    /** Whether the query is the model answer with one precaution left out, or with another way to tell NULLs apart. */
    boolean areAllThatChanged(Query query) {
        return careless.get().contains(query)
                || (Trees.anyMatch(model.tree(), Precautions::sortsOutNulls)
                        && withoutNullCases(query).equals(withoutNullCases(model.tree())));
    }

    private static Node withoutNullCases(Query query) {
        return Trees.rewrite(query, node -> sortsOutNulls(node) ? Literal.TRUE : node);
    }

    private static boolean sortsOutNulls(Node node) {
        return node instanceof Case choice
                && choice.branches().stream().allMatch(branch -> testsForNull(branch.test()));
    }

    private static boolean testsForNull(Node test) {
        return test instanceof IsNull
                || ((test instanceof And || test instanceof Or)
                        && test.children().stream().allMatch(Precautions::testsForNull));
    }

    /**
     * Whether the model answer plainly deals with the case: one of its precautions is at work where the case shows, and
     * is needless on databases that honour the premises.
     *
     * @param shown databases that break no other of {@code all} than this premise
     */
    boolean areFor(Premise premise, PremiseSet all, List<Example> shown, List<Example> honouring) {
        if (premise.rule() instanceof MatchRule match && listsForItsOwnSake(match.link())) {
            return true;
        }
        PremiseSet others = all.without(premise);
        for (Query query : careless.get()) {
            AnswerCheck check = new AnswerCheck(model, model.subject(query), all.allowances());
            if (shown.stream().anyMatch(example -> check.failsOn(example, others))
                    && honouring.stream().noneMatch(example -> check.failsOn(example, all))
                    && !check.postgres().isSpent()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the last step of the query leaves each row, or each group, once. */
    static boolean dropsRepeats(Query query) {
        return query instanceof With with
                ? dropsRepeats(with.body())
                : (query instanceof SetOperation operation && !operation.all())
                        || (query instanceof Select select && (select.distinct() || select.grouped()));
    }

    /** A block that takes nothing but ids from the parent table is there for the parents that have no child. */
    private boolean listsForItsOwnSake(ForeignKeyLink link) {
        Table parent = model.schema().tables().get(link.parent());
        return Trees.find(model.tree(), Select.class).stream()
                .anyMatch(block -> block.from().size() == 1
                        && block.from().get(0) instanceof TableScan scan
                        && scan.table().equals(parent)
                        && Trees.find(block, ColumnRef.class).stream()
                                .allMatch(column -> column.source() != scan.id()
                                        || link.parentColumns().contains(column.index())));
    }

    /** The node without a precaution that it takes, in each way. */
    private Stream<Node> dropped(Node node) {
        if (node instanceof Select select) {
            return ofBlock(select);
        }
        if (node instanceof SetOperation union && union.operator() == SetOperation.Operator.UNION) {
            return Stream.of(
                    new SetOperation(union.operator(), !union.all(), union.branches(), union.orderBy(), union.limit()));
        }
        if (node instanceof OuterJoin join) {
            return Stream.of(new InnerJoin(List.of(join.left(), join.right()), join.on()));
        }
        if (node instanceof InnerJoin join) {
            return withoutGuards(join.on()).map(on -> new InnerJoin(join.inputs(), on));
        }
        if (node instanceof Limit limit && limit.withTies()) {
            return Stream.of(new Limit(limit.count(), limit.offset(), false));
        }
        if (node instanceof SortKey key && key.nullsFirst() != notation.sortsNullsFirst(key.descending())) {
            return Stream.of(new SortKey(key.expression(), key.descending(), !key.nullsFirst()));
        }
        return (node instanceof Expression expression
                        && notation.written(expression).equals(expression))
                ? ofExpression(expression)
                : Stream.empty();
    }

    private Stream<Node> ofBlock(Select select) {
        List<Node> found = new ArrayList<>();
        if (select.distinct()) {
            found.add(select.withDistinct(false));
        }
        if (select.orderBy().size() > 1) {
            found.add(select.withOrderBy(
                    Lists.without(select.orderBy(), select.orderBy().size() - 1)));
        }
        withoutGuards(select.where())
                .map(select::withWhere)
                .filter(plainer -> guardsAnotherUse(select, plainer))
                .forEach(found::add);
        // A subquery in the select list keeps the rows that it finds nothing for, as an outer join does.
        for (Expression value : select.outputExpressions()) {
            if (value instanceof ScalarSubquery scalar
                    && scalar.query() instanceof Select inner
                    && !select.grouped()
                    && !Trees.freeColumns(inner).isEmpty()) {
                Query rows =
                        (Query) Identities.after(model.tree()).copy(Select.of(List.of(), inner.from(), inner.where()));
                found.add(select.withWhere(Lists.plus(select.where(), new Exists(rows, false))));
            }
        }
        return found.stream();
    }

    /** In "list those who have a phone" the test is the question itself, and guards nothing. */
    private boolean guardsAnotherUse(Select select, Select plainer) {
        boolean outermost = select.equals(model.tree());
        Select rest = plainer.withOutputs(
                Lists.filter(plainer.outputs(), output -> !outermost || !(output.expression() instanceof ColumnRef)));
        return select.where().stream()
                .filter(condition -> !plainer.where().contains(condition))
                .flatMap(test -> Trees.freeColumns(test).stream())
                .anyMatch(column -> Trees.anyMatch(rest, column::equals));
    }

    private static Stream<List<Expression>> withoutGuards(List<Expression> conditions) {
        return without(conditions, Precautions::keepsOutOddValues);
    }

    /** {@code a IS NOT NULL}, {@code a > 0}, {@code a <> ''}. */
    private static boolean keepsOutOddValues(Expression condition) {
        return (condition instanceof IsNull test && test.negated())
                || (condition instanceof Comparison bound
                        && EXCLUDING.contains(bound.operator())
                        && bound.left() instanceof ColumnRef
                        && bound.right() instanceof Literal value
                        && value.text().matches("0?"));
    }

    private static Stream<List<Expression>> without(List<Expression> conditions, Predicate<Expression> dropped) {
        return IntStream.range(0, conditions.size())
                .filter(i -> dropped.test(conditions.get(i)))
                .mapToObj(i -> Lists.without(conditions, i));
    }

    private static Stream<Node> ofExpression(Expression expression) {
        if (expression instanceof Aggregate call && call.distinct()) {
            return Stream.of(new Aggregate(call.name(), false, call.arguments(), call.orderBy(), call.filter()));
        }
        if (expression instanceof FunctionCall call && CAUTIOUS_FUNCTIONS.contains(call.name())) {
            return call.arguments().stream().limit(1).map(Node.class::cast);
        }
        if (expression instanceof WindowCall call && Readings.isRank(call)) {
            return Stream.of("row_number", call.name().equals("rank") ? "dense_rank" : "rank")
                    .map(name -> Readings.renamed(call, name));
        }
        if (expression instanceof Like like && like.ignoresCase()) {
            return Stream.of(new Like(like.operand(), like.pattern(), false, like.negated()));
        }
        if (expression instanceof Comparison test && test.operator() == Comparison.Operator.DISTINCT) {
            return Stream.of(new Comparison(Comparison.Operator.NOT_EQUAL, test.left(), test.right()));
        }
        if (expression instanceof Comparison test && test.operator() == Comparison.Operator.NOT_DISTINCT) {
            return Stream.of(Comparison.equal(test.left(), test.right()));
        }
        if (expression instanceof Or or) {
            return without(or.operands(), part -> part instanceof IsNull test && !test.negated())
                    .map(Or::of);
        }
        if (expression instanceof And and) {
            return withoutGuards(and.operands()).map(And::of);
        }
        if (expression instanceof Case choice && choice.branches().size() == 1) {
            Case.When only = choice.branches().get(0);
            return only.test() instanceof IsNull test
                    ? Stream.ofNullable(test.negated() ? only.result() : choice.otherwise())
                    : Stream.empty();
        }
        return Stream.empty();
    }
}
