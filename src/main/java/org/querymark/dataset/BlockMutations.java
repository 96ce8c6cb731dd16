package org.querymark.dataset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.InSubquery;
import org.querymark.query.InnerJoin;
import org.querymark.query.IsNull;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/** The slips that can be made in a block's clauses, in a join, or in a set operation. */
final class BlockMutations {
    private static final int MAX_COLUMNS = 2;

    private final Schema schema;
    private final Query root;
    private final Function<Node, String> shown;
    private final List<Mutation> found = new ArrayList<>();

    private BlockMutations(Schema schema, Query root, Function<Node, String> shown) {
        this.schema = schema;
        this.root = root;
        this.shown = shown;
    }

    /** {@code shown} prints a part of {@code root} for a description. */
    static List<Mutation> of(Node node, Query root, Schema schema, Function<Node, String> shown) {
        BlockMutations mutations = new BlockMutations(schema, root, shown);
        if (node instanceof Select select) {
            mutations.conditions(select);
            mutations.grouping(select);
            mutations.sources(select);
            mutations.order(select.orderBy(), select::withOrderBy);
            if (select.limit() != null) {
                mutations.add(Mistake.ORDER, "LIMIT left out", select.withLimit(null));
            }
        } else if (node instanceof SetOperation operation) {
            mutations.setOperation(operation);
        } else if (node instanceof InnerJoin join) {
            mutations.join(join);
        } else if (node instanceof OuterJoin join) {
            mutations.join(join);
        } else if (node instanceof SortKey key) {
            mutations.add(
                    Mistake.ORDER,
                    "the opposite order of " + shown.apply(key.expression()),
                    new SortKey(key.expression(), !key.descending(), !key.nullsFirst()));
        } else if (node instanceof Limit limit && limit.count() != null) {
            Expression more = new Operation("+", limit.count(), Literal.of(1));
            mutations.add(Mistake.ORDER, "one row more in LIMIT", new Limit(more, limit.offset(), limit.withTies()));
        }
        return mutations.found;
    }

    private void add(Mistake mistake, String description, Node replacement) {
        found.add(new Mutation(mistake, description, replacement));
    }

    private void dropEach(List<Expression> conditions, Function<List<Expression>, Node> rebuild) {
        for (int i = 0; i < conditions.size(); i++) {
            add(
                    Mistake.MISSING_CONDITION,
                    shown.apply(conditions.get(i)) + " left out",
                    rebuild.apply(ExpressionMutations.without(conditions, i)));
        }
    }

    private static <T> List<T> with(List<T> list, T added) {
        return Stream.concat(list.stream(), Stream.of(added)).toList();
    }

    private void conditions(Select select) {
        dropEach(select.where(), select::withWhere);
        dropEach(select.having(), select::withHaving);
        if (select.where().size() > 1) {
            add(Mistake.CONNECTIVE, "OR for AND in WHERE", select.withWhere(List.of(new Or(select.where()))));
        }
        for (ColumnRef column : nullableColumns(select)
                .filter(column -> Trees.anyMatch(select, column::equals))
                .limit(MAX_COLUMNS)
                .toList()) {
            add(
                    Mistake.EXTRA_CONDITION,
                    shown.apply(column) + " IS NOT NULL added",
                    select.withWhere(with(select.where(), new IsNull(column, true))));
        }
        for (int i = 0; i < select.where().size(); i++) {
            Expression condition = select.where().get(i);
            if (condition instanceof Comparison test
                    && test.right() instanceof Literal
                    && nullableColumns(select).anyMatch(test.left()::equals)) {
                Expression lenient = new Or(List.of(condition, new IsNull(test.left(), false)));
                add(
                        Mistake.NULLS,
                        "NULL taken to meet " + shown.apply(condition),
                        select.withWhere(with(ExpressionMutations.without(select.where(), i), lenient)));
            }
        }
    }

    private static Stream<TableScan> scans(Select select) {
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
                    select.distinct() ? "DISTINCT left out" : "DISTINCT added",
                    select.withDistinct(!select.distinct()));
        }
        if (!select.grouped()) {
            return;
        }
        for (int i = 0; i < select.groupBy().size(); i++) {
            add(
                    Mistake.GROUPING,
                    shown.apply(select.groupBy().get(i)) + " left out of GROUP BY",
                    select.withGroupBy(ExpressionMutations.without(select.groupBy(), i)));
        }
        scans(select)
                .flatMap(scan -> scan.columns().stream())
                .filter(column -> !select.groupBy().contains(column))
                .limit(MAX_COLUMNS)
                .forEach(column -> add(
                        Mistake.GROUPING,
                        shown.apply(column) + " added to GROUP BY",
                        select.withGroupBy(with(select.groupBy(), column))));
        if (select.groupBy().isEmpty()) {
            Expression anyRow = new Comparison(Comparison.Operator.GREATER, Aggregate.countRows(), Literal.of(0));
            add(
                    Mistake.EMPTY_TABLE,
                    "no row where there is nothing to aggregate",
                    select.withHaving(with(select.having(), anyRow)));
        }
        nullableColumns(select)
                .findFirst()
                .ifPresent(column -> add(
                        Mistake.NULLS,
                        "count(" + shown.apply(column) + ") for count(*)",
                        Trees.rewrite(
                                select,
                                node -> node.equals(Aggregate.countRows())
                                        ? new Aggregate("count", false, List.of(column))
                                        : node)));
    }

    private void sources(Select select) {
        for (int i = 0; select.from().size() > 1 && i < select.from().size(); i++) {
            Relation input = select.from().get(i);
            List<Relation> rest = ExpressionMutations.without(select.from(), i);
            Map<Boolean, List<Expression>> about =
                    select.where().stream().collect(Collectors.partitioningBy(condition -> reads(condition, input)));
            Select without = select.withFrom(rest).withWhere(about.getOrDefault(false, List.of()));
            if (!reads(without, input)) {
                add(Mistake.MISSING_JOIN, name(input) + " left out", without);
            }
            Relation others = rest.size() == 1 ? rest.get(0) : new InnerJoin(rest, List.of());
            add(
                    Mistake.JOIN_KIND,
                    "an outer join to " + name(input),
                    without.withFrom(List.of(
                            new OuterJoin(OuterJoin.Kind.LEFT, others, input, about.getOrDefault(true, List.of())))));
        }
        if (select.from().size() == 1
                && select.from().get(0) instanceof InnerJoin join
                && join.inputs().size() == 2) {
            for (int i = 0; i < 2; i++) {
                Select without = select.withFrom(ExpressionMutations.without(join.inputs(), i));
                if (!reads(without, join.inputs().get(i))) {
                    add(Mistake.MISSING_JOIN, name(join.inputs().get(i)) + " left out", without);
                }
            }
        }
        scans(select).findFirst().ifPresent(scan -> extraJoins(select, scan));
    }

    /** A join that loses rows: to a parent that may be missing, or to a table of children. */
    private void extraJoins(Select select, TableScan scan) {
        List<Mutation> joins = new ArrayList<>();
        for (Table child : schema.tables()) {
            for (ForeignKey key : child.foreignKeys()) {
                boolean optional = key.columns().stream()
                        .anyMatch(column -> child.column(column).nullable());
                if (child.equals(scan.table()) && optional) {
                    schema.table(key.parent())
                            .ifPresent(parent ->
                                    joins.add(joined(select, scan, key.columns(), parent, key.parentColumns())));
                } else if (key.parent().equals(scan.table().name())
                        && scans(select).noneMatch(other -> other.table().equals(child))) {
                    joins.add(joined(select, scan, key.parentColumns(), child, key.columns()));
                }
            }
        }
        joins.stream().limit(MAX_COLUMNS).forEach(found::add);
    }

    private Mutation joined(
            Select select, TableScan scan, List<String> columns, Table table, List<String> otherColumns) {
        TableScan extra = new TableScan(Identities.after(root).next(), table, "extra");
        List<Expression> conditions = new ArrayList<>(select.where());
        for (int i = 0; i < columns.size(); i++) {
            conditions.add(Comparison.equal(scan.column(columns.get(i)), extra.column(otherColumns.get(i))));
        }
        return new Mutation(
                Mistake.EXTRA_JOIN,
                "a join to " + table + " added",
                select.withFrom(with(select.from(), extra)).withWhere(conditions));
    }

    private static boolean reads(Node node, Relation relation) {
        Set<Integer> ids = relation.sources().stream().map(Source::id).collect(Collectors.toSet());
        return Trees.anyMatch(node, each -> each instanceof ColumnRef column && ids.contains(column.source()));
    }

    private static String name(Relation relation) {
        return relation.sources().stream().map(Source::alias).collect(Collectors.joining(", "));
    }

    private void join(InnerJoin join) {
        dropEach(join.on(), on -> new InnerJoin(join.inputs(), on));
        if (join.inputs().size() == 2 && !join.on().isEmpty()) {
            for (OuterJoin.Kind kind : List.of(OuterJoin.Kind.LEFT, OuterJoin.Kind.RIGHT)) {
                add(
                        Mistake.JOIN_KIND,
                        kind + " JOIN " + name(join.inputs().get(1)) + " for the inner join",
                        new OuterJoin(kind, join.inputs().get(0), join.inputs().get(1), join.on()));
            }
        }
    }

    private void join(OuterJoin join) {
        dropEach(join.on(), on -> new OuterJoin(join.kind(), join.left(), join.right(), on));
        String original = " JOIN " + name(join.right()) + " for the " + join.kind() + " JOIN";
        add(Mistake.JOIN_KIND, "INNER" + original, new InnerJoin(List.of(join.left(), join.right()), join.on()));
        Stream.of(OuterJoin.Kind.values())
                .filter(kind -> kind != join.kind())
                .forEach(kind -> add(
                        Mistake.JOIN_KIND, kind + original, new OuterJoin(kind, join.left(), join.right(), join.on())));
    }

    private void setOperation(SetOperation operation) {
        List<Query> branches = operation.branches();
        add(
                Mistake.DUPLICATES,
                "ALL " + (operation.all() ? "left out of " : "added to ") + operation.operator(),
                new SetOperation(
                        operation.operator(), !operation.all(), branches, operation.orderBy(), operation.limit()));
        Stream.of(SetOperation.Operator.values())
                .filter(operator -> operator != operation.operator())
                .forEach(operator -> add(
                        Mistake.SET_OPERATOR,
                        operator + " for " + operation.operator(),
                        new SetOperation(operator, operation.all(), branches, operation.orderBy(), operation.limit())));
        for (int i = 0; i < branches.size(); i++) {
            List<Query> rest = ExpressionMutations.without(branches, i);
            add(
                    Mistake.SET_OPERATOR,
                    "branch " + (i + 1) + " of " + operation.operator() + " left out",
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
            add(Mistake.ORDER, "sort keys " + (i + 1) + " and " + (i + 2) + " exchanged", rebuild.apply(swapped));
        }
    }
}
