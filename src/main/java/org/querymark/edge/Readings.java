package org.querymark.edge;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edge.premise.Allowance;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** What a query's shape says of the allowances that it can claim, and the forms of it that test for them. */
final class Readings {
    private static final Set<String> RANKS = Set.of("rank", "dense_rank");
    private static final Set<String> EXTREMES = Set.of("min", "max");

    private Readings() {}

    /** Those that may apply to the answer. One without a tree can be told only by its results. */
    static Set<Allowance> allowances(Query model, @Nullable Query answer) {
        Set<Allowance> offered = EnumSet.of(Allowance.NOTHING_FOUND);
        if (answer == null || !Trees.anyMatch(answer, Readings::isProduct)) {
            offered.add(Allowance.REPEATS);
        }
        if (answer != null && (rounds(model) || rounds(answer))) {
            offered.add(Allowance.ROUNDING);
        }
        if (answer != null
                && Trees.anyMatch(model, Readings::ranks)
                && !Trees.anyMatch(answer, Readings::picksBlindly)) {
            offered.add(Allowance.TIES);
        }
        return offered;
    }

    private static boolean ranks(Node node) {
        return node instanceof Limit
                || node instanceof WindowCall
                || (node instanceof Quantified quantified && quantified.all())
                || (node instanceof Aggregate call && EXTREMES.contains(call.name()))
                || (node instanceof Select select && !select.distinctOn().isEmpty())
                || (node instanceof Exists exists
                        && exists.negated()
                        && Trees.anyMatch(exists, Readings::isInequality));
    }

    private static boolean isInequality(Node node) {
        return node instanceof Comparison test
                && test.operator() != test.operator().flipped()
                && !test.anyChild(Literal.class::isInstance);
    }

    /** Where nothing is sorted all rows tie, and that is no edge case. */
    private static boolean picksBlindly(Node node) {
        return (node instanceof Select select
                        && (select.limit() != null || !select.distinctOn().isEmpty())
                        && select.orderBy().size() <= select.distinctOn().size())
                || (node instanceof SetOperation union
                        && union.limit() != null
                        && union.orderBy().isEmpty())
                || (node instanceof WindowCall window
                        && window.orderBy().isEmpty()
                        && !Functions.isAggregate(window.name()))
                || (node instanceof Aggregate call
                        && call.name().endsWith("_agg")
                        && call.orderBy().isEmpty());
    }

    /** A block with a table that nothing links to the others repeats its rows by a fault of its own. */
    private static boolean isProduct(Node node) {
        if (!(node instanceof Select select) || select.distinct()) {
            return false;
        }
        List<Expression> conditions = new ArrayList<>(select.where());
        select.from().forEach(relation -> addJoinConditions(relation, conditions));
        List<Source> sources = Trees.sources(select.from());
        return sources.size() > 1
                && sources.stream()
                        .filter(TableScan.class::isInstance)
                        .anyMatch(table -> conditions.stream().noneMatch(condition -> links(condition, table)));
    }

    private static void addJoinConditions(Node relation, List<Expression> conditions) {
        if (relation instanceof Expression condition) {
            conditions.add(condition);
        } else if (!(relation instanceof Source)) {
            relation.forEachChild(child -> addJoinConditions(child, conditions));
        }
    }

    private static boolean links(Expression condition, Source table) {
        Set<Integer> read = new HashSet<>(Lists.map(Trees.freeColumns(condition), ColumnRef::source));
        return read.size() > 1 && read.contains(table.id());
    }

    /** With each rank as a row number, so that running it shows whether the ranked rows tie. */
    static Query numbered(Query query) {
        return (Query) Trees.rewrite(query, node -> isRank(node) ? renamed((WindowCall) node, "row_number") : node);
    }

    static boolean isRank(Node node) {
        return node instanceof WindowCall call && RANKS.contains(call.name());
    }

    static WindowCall renamed(WindowCall call, String name) {
        return new WindowCall(name, call.arguments(), call.filter(), call.partitionBy(), call.orderBy(), call.frame());
    }

    static boolean rounds(Query query) {
        return !unrounded(query).equals(query);
    }

    /** Without the rounding of whole result columns. A value that rows are grouped by keeps it. */
    static Query unrounded(Query query) {
        return (Query) Trees.rewrite(
                query,
                node -> node instanceof Select select
                                && select.outputs().stream().anyMatch(Readings::isRounded)
                        ? select.withOutputs(Lists.map(select.outputs(), output -> unrounded(output, select)))
                        : node);
    }

    private static boolean isRounded(Output output) {
        return beforeRounding(output.expression()).isPresent();
    }

    private static Output unrounded(Output output, Select select) {
        return select.groupBy().isEmpty() || Trees.hasAggregate(output)
                ? new Output(unrounded(output.expression()), output.name())
                : output;
    }

    private static Expression unrounded(Expression value) {
        return beforeRounding(value).map(Readings::unrounded).orElse(value);
    }

    /** Rounding to tens changes more than the look of a number. */
    private static Optional<Expression> beforeRounding(Expression value) {
        if (value instanceof FunctionCall call
                && call.name().equals("round")
                && !call.arguments().isEmpty()) {
            List<Expression> arguments = call.arguments();
            boolean toPlaces = arguments.size() == 1
                    || (arguments.get(1) instanceof Literal places
                            && places.text().matches("\\d+"));
            return toPlaces ? Optional.of(arguments.get(0)) : Optional.empty();
        }
        return value instanceof Cast cast
                        && cast.type().scale() > 0
                        && cast.operand().type().isNumber()
                ? Optional.of(cast.operand())
                : Optional.empty();
    }
}
