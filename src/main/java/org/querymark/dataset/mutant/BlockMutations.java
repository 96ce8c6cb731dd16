package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

/** The mistakes that can be made in a block's clauses or in a set operation. */
final class BlockMutations {
    private static final int MAX_COLUMNS = 2;

    private final Query root;
    private final Function<Node, String> shown;
    private final List<Mutation> found = new ArrayList<>();

    private BlockMutations(Query root, Function<Node, String> shown) {

        this.root = root;
        this.shown = shown;
    }

    /** {@code shown} prints a part of {@code root} for a description. */
    static List<Mutation> of(Node node, Query root, Function<Node, String> shown) {
        BlockMutations mutations = new BlockMutations(root, shown);
        if (node instanceof Select select) {
            mutations.conditions(select);
            mutations.grouping(select);

            mutations.order(select.orderBy(), select::withOrderBy);
            if (select.limit() != null) {
                mutations.add(Mistake.ORDER, "leaves out LIMIT", select.withLimit(null));
            }
        } else if (node instanceof SetOperation operation) {
            mutations.setOperation(operation);
        } else if (node instanceof SortKey key) {
            mutations.add(
                    Mistake.ORDER,
                    "sorts by " + shown.apply(key.expression()) + " the other way round",
                    new SortKey(key.expression(), !key.descending(), !key.nullsFirst()));
        } else if (node instanceof Limit limit && limit.count() != null) {
            Expression more = new Operation("+", limit.count(), Literal.of(1));
            mutations.add(
                    Mistake.ORDER,
                    "keeps one row more than the LIMIT",
                    new Limit(more, limit.offset(), limit.withTies()));
        }
        return mutations.found;
    }

    private void add(Mistake mistake, String description, Node replacement) {
        found.add(new Mutation(mistake, description, replacement));
    }

    /** Each of the conditions left out in turn. */
    static List<Mutation> dropEach(
            List<Expression> conditions, Function<Node, String> shown, Function<List<Expression>, Node> rebuild) {
        return IntStream.range(0, conditions.size())
                .mapToObj(i -> new Mutation(
                        Mistake.MISSING_CONDITION,
                        "leaves out " + shown.apply(conditions.get(i)),
                        rebuild.apply(Mutation.without(conditions, i))))
                .toList();
    }

    private void conditions(Select select) {
        found.addAll(dropEach(select.where(), shown, select::withWhere));
        found.addAll(dropEach(select.having(), shown, select::withHaving));
        if (select.where().size() > 1) {
            add(
                    Mistake.CONNECTIVE,
                    "joins the conditions of WHERE with OR",
                    select.withWhere(List.of(new Or(select.where()))));
        }
        for (ColumnRef column : nullableColumns(select)
                .filter(column -> Trees.anyMatch(select, column::equals))
                .limit(MAX_COLUMNS)
                .toList()) {
            add(
                    Mistake.EXTRA_CONDITION,
                    "drops the rows where " + shown.apply(column) + " is NULL",
                    select.withWhere(Mutation.with(select.where(), new IsNull(column, true))));
        }
        for (int i = 0; i < select.where().size(); i++) {
            Expression condition = select.where().get(i);
            if (condition instanceof Comparison test
                    && test.right() instanceof Literal
                    && nullableColumns(select).anyMatch(test.left()::equals)) {
                Expression lenient = new Or(List.of(condition, new IsNull(test.left(), false)));
                add(
                        Mistake.NULLS,
                        "lets NULL pass " + shown.apply(condition),
                        select.withWhere(Mutation.with(Mutation.without(select.where(), i), lenient)));
            }
        }
    }

    static Stream<TableScan> scans(Select select) {
        return Trees.sources(select.from()).stream()
                .filter(TableScan.class::isInstance)
                .map(TableScan.class::cast);
    }

    private static Stream<ColumnRef> nullableColumns(Select select) {
        return scans(select)
                .flatMap(scan -> scan.columns().stream()
                        .filter(column ->
                                scan.table().columns().get(column.index()).nullable()));
    }

    private void grouping(Select select) {
        boolean onlyTested = Trees.anyMatch(
                root,
                node -> (node instanceof Exists || node instanceof InSubquery || node instanceof Quantified)
                        && node.children().contains(select));
        if (select.distinctOn().isEmpty()
                && !onlyTested
                && !(select.grouped() && select.groupBy().isEmpty())) {
            add(
                    Mistake.DUPLICATES,
                    select.distinct() ? "leaves out DISTINCT" : "adds DISTINCT",
                    select.withDistinct(!select.distinct()));
        }
        if (!select.grouped()) {
            return;
        }
        for (int i = 0; i < select.groupBy().size(); i++) {
            add(
                    Mistake.GROUPING,
                    "does not group by " + shown.apply(select.groupBy().get(i)),
                    select.withGroupBy(Mutation.without(select.groupBy(), i)));
        }
        scans(select)
                .flatMap(scan -> scan.columns().stream())
                .filter(column -> !select.groupBy().contains(column))
                .limit(MAX_COLUMNS)
                .forEach(column -> add(
                        Mistake.GROUPING,
                        "also groups by " + shown.apply(column),
                        select.withGroupBy(Mutation.with(select.groupBy(), column))));
        if (select.groupBy().isEmpty()) {
            Expression anyRow = new Comparison(Comparison.Operator.GREATER, Aggregate.countRows(), Literal.of(0));
            add(
                    Mistake.EMPTY_TABLE,
                    "gives no row when there is nothing to aggregate",
                    select.withHaving(Mutation.with(select.having(), anyRow)));
        }
        nullableColumns(select)
                .findFirst()
                .ifPresent(column -> add(
                        Mistake.NULLS,
                        "counts only the rows where " + shown.apply(column) + " is not NULL",
                        Trees.rewrite(
                                select,
                                node -> node.equals(Aggregate.countRows())
                                        ? new Aggregate("count", false, List.of(column))
                                        : node)));
    }

    private void setOperation(SetOperation operation) {
        List<Query> branches = operation.branches();
        add(
                Mistake.DUPLICATES,
                (operation.all() ? "leaves ALL out of " : "adds ALL to ") + operation.operator(),
                new SetOperation(
                        operation.operator(), !operation.all(), branches, operation.orderBy(), operation.limit()));
        Stream.of(SetOperation.Operator.values())
                .filter(operator -> operator != operation.operator())
                .forEach(operator -> add(
                        Mistake.SET_OPERATOR,
                        Mutation.uses(operator, operation.operator()),
                        new SetOperation(operator, operation.all(), branches, operation.orderBy(), operation.limit())));
        for (int i = 0; i < branches.size(); i++) {
            List<Query> rest = Mutation.without(branches, i);
            add(
                    Mistake.SET_OPERATOR,
                    "leaves out branch " + (i + 1) + " of the " + operation.operator(),
                    rest.size() == 1 ? rest.get(0) : operation.withBranches(rest));
        }
        order(
                operation.orderBy(),
                keys -> new SetOperation(operation.operator(), operation.all(), branches, keys, operation.limit()));
    }

    private void order(List<SortKey> keys, Function<List<SortKey>, Node> rebuild) {
        for (int i = 0; i + 1 < keys.size(); i++) {
            List<SortKey> swapped = new ArrayList<>(keys);
            Collections.swap(swapped, i, i + 1);
            add(Mistake.ORDER, "swaps sort keys " + (i + 1) + " and " + (i + 2), rebuild.apply(swapped));
        }
    }
}
