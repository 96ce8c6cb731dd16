package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;

/** The mistakes that can be made in a FROM clause: a join of the wrong kind, one too few or one too many. */
final class JoinMutations {
    private static final int MAX_EXTRA_JOINS = 2;

    private final Schema schema;
    private final Query root;
    private final Function<Node, String> shown;
    private final List<Mutation> found = new ArrayList<>();

    private JoinMutations(Schema schema, Query root, Function<Node, String> shown) {
        this.schema = schema;
        this.root = root;
        this.shown = shown;
    }

    /** {@code shown} prints a part of {@code root} for a description. */
    static List<Mutation> of(Node node, Query root, Schema schema, Function<Node, String> shown) {
        JoinMutations mutations = new JoinMutations(schema, root, shown);
        if (node instanceof Select select) {
            mutations.sources(select);
        } else if (node instanceof InnerJoin join) {
            mutations.join(join);
        } else if (node instanceof OuterJoin join) {
            mutations.join(join);
        }
        return mutations.found;
    }

    private void add(Mistake mistake, String description, Node replacement) {
        found.add(new Mutation(mistake, description, replacement));
    }

    private void sources(Select select) {
        for (int i = 0; select.from().size() > 1 && i < select.from().size(); i++) {
            Relation input = select.from().get(i);
            List<Relation> rest = Mutation.without(select.from(), i);
            Map<Boolean, List<Expression>> about =
                    select.where().stream().collect(Collectors.partitioningBy(condition -> reads(condition, input)));
            Select without = select.withFrom(rest).withWhere(about.getOrDefault(false, List.of()));
            if (!reads(without, input)) {
                add(Mistake.MISSING_JOIN, "does not join `" + name(input) + "`", without);
            }
            Relation others = rest.size() == 1 ? rest.get(0) : new InnerJoin(rest, List.of());
            add(
                    Mistake.JOIN_KIND,
                    "keeps the rows that have no match in `" + name(input) + "`",
                    without.withFrom(List.of(
                            new OuterJoin(OuterJoin.Kind.LEFT, others, input, about.getOrDefault(true, List.of())))));
        }
        if (select.from().size() == 1
                && select.from().get(0) instanceof InnerJoin join
                && join.inputs().size() == 2) {
            for (int i = 0; i < 2; i++) {
                Select without = select.withFrom(Mutation.without(join.inputs(), i));
                if (!reads(without, join.inputs().get(i))) {
                    add(
                            Mistake.MISSING_JOIN,
                            "does not join `" + name(join.inputs().get(i)) + "`",
                            without);
                }
            }
        }
        BlockMutations.scans(select).findFirst().ifPresent(scan -> extraJoins(select, scan));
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
                        && BlockMutations.scans(select)
                                .noneMatch(other -> other.table().equals(child))) {
                    joins.add(joined(select, scan, key.parentColumns(), child, key.columns()));
                }
            }
        }
        joins.stream().limit(MAX_EXTRA_JOINS).forEach(found::add);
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
                "also joins `" + table + "`",
                select.withFrom(Mutation.with(select.from(), extra)).withWhere(conditions));
    }

    private static boolean reads(Node node, Relation relation) {
        Set<Integer> ids = relation.sources().stream().map(Source::id).collect(Collectors.toSet());
        return Trees.anyMatch(node, each -> each instanceof ColumnRef column && ids.contains(column.source()));
    }

    private static String name(Relation relation) {
        return relation.sources().stream().map(Source::alias).collect(Collectors.joining(", "));
    }

    private void join(InnerJoin join) {
        found.addAll(BlockMutations.dropEach(join.on(), shown, on -> new InnerJoin(join.inputs(), on)));
        if (join.inputs().size() == 2 && !join.on().isEmpty()) {
            for (OuterJoin.Kind kind : List.of(OuterJoin.Kind.LEFT, OuterJoin.Kind.RIGHT)) {
                add(
                        Mistake.JOIN_KIND,
                        Mutation.uses(kind + " JOIN " + name(join.inputs().get(1)), "JOIN"),
                        new OuterJoin(kind, join.inputs().get(0), join.inputs().get(1), join.on()));
            }
        }
    }

    private void join(OuterJoin join) {
        found.addAll(BlockMutations.dropEach(
                join.on(), shown, on -> new OuterJoin(join.kind(), join.left(), join.right(), on)));
        String joined = "JOIN " + name(join.right());
        String original = join.kind() + " JOIN";
        add(
                Mistake.JOIN_KIND,
                Mutation.uses(joined, original),
                new InnerJoin(List.of(join.left(), join.right()), join.on()));
        Stream.of(OuterJoin.Kind.values())
                .filter(kind -> kind != join.kind())
                .forEach(kind -> add(
                        Mistake.JOIN_KIND,
                        Mutation.uses(kind + " " + joined, original),
                        new OuterJoin(kind, join.left(), join.right(), join.on())));
    }
}
