package org.querymark.canonical.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.querymark.canonical.order.Layout.Group;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Representatives;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Brings queries that differ only in aliases, in the order of tables, conditions, operands and branches, or in which
 * of two equal columns they use, to one and the same tree. Every step keeps the meaning, so hashing bears only on
 * whether two queries meet.
 */
public final class Arrangement {
    private record Sorted(Node node, long hash) {}

    /** Sources by their numbers and constants last, for the reader's sake; the rest by hash. */
    private static final Comparator<Sorted> ORDER =
            Comparator.<Sorted>comparingInt(sorted -> rank(sorted.node())).thenComparingLong(Sorted::hash);

    private final boolean keepsJoinOrder;

    private Arrangement(boolean keepsJoinOrder) {
        this.keepsJoinOrder = keepsJoinOrder;
    }

    /**
     * The query, arranged, with ids from 1.
     *
     * @param equatesColumns whether a column may give way to one that equals it
     */
    public static Query of(Query query, boolean columnOrderCounts, boolean equatesColumns) {
        return arrange(query, columnOrderCounts, equatesColumns, 1);
    }

    /** The expression, arranged. Its own ids are negative, so that they meet none that it reads from outside. */
    static Query of(Expression expression) {
        Select alone = Select.of(List.of(new Output(expression)), List.of(), List.of());
        return arrange(alone, /* columnOrderCounts= */ true, /* equatesColumns= */ true, Integer.MIN_VALUE / 2);
    }

    private static Query arrange(Query query, boolean columnOrderCounts, boolean equatesColumns, int firstId) {
        boolean keepsJoinOrder = Trees.anyMatch(
                query,
                node -> Aggregates.showsArrivalOrder(node)
                        || (node instanceof Select select && Joins.isLateral(select.from())));
        Declarations declarations = new Declarations(query, columnOrderCounts);
        long[] colours = declarations.count() < 2
                ? new long[declarations.count()]
                : Colouring.of(new Sketch(query, declarations, keepsJoinOrder), declarations.count());
        Node renamed = new Renaming(declarations, colours, firstId).apply(query);
        Node equated = equatesColumns && !keepsJoinOrder ? withRepresentatives(renamed) : renamed;
        return (Query) new Arrangement(keepsJoinOrder).sort(equated).node();
    }

    private static Node withRepresentatives(Node node) {
        Node chosen = node instanceof Select select ? Representatives.chosenIn(select) : node;
        return chosen.mapChildren(Arrangement::withRepresentatives);
    }

    private Sorted sort(Node node) {
        if (node instanceof ColumnRef column) {
            return new Sorted(node, Labels.mix(column.source(), column.index()));
        } else if (node instanceof OutputColumn column) {
            return new Sorted(node, column.index());
        }
        Layout layout = Layout.of(node, keepsJoinOrder);
        long hash = Labels.mix(Labels.of(node), node instanceof Source source ? source.id() : 0);
        List<List<Node>> parts = new ArrayList<>();
        for (Group group : layout.groups()) {
            List<Sorted> children = Lists.map(group.nodes(), this::sort);
            if (!group.ordered()) {
                children.sort(ORDER);
            }
            hash = Labels.mix(hash, children.size());
            for (Sorted child : children) {
                hash = Labels.mix(hash, child.hash());
            }
            parts.add(Lists.map(children, Sorted::node));
        }
        return new Sorted(layout.rebuild().apply(parts), hash);
    }

    private static int rank(Node node) {
        if (node instanceof Source source) {
            return source.id();
        }
        return node instanceof ColumnRef column
                ? column.source()
                : Integer.MAX_VALUE - (node instanceof Literal ? 0 : 1);
    }
}
