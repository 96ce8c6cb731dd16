package org.querymark.canonical.parts;

import java.util.function.Predicate;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;

/** How a block uses the columns of a derived table. */
public final class Uses {
    private Uses() {}

    /** Whether nothing in {@code user} can tell two equal values of the table apart, as a cast to text can 1.0 and 1.00. */
    public static boolean onlyByValue(DerivedTable table, Node user) {
        return table.columnTypes().stream().allMatch(Types::printsOneWay)
                || onlyByValue(user, node -> isAmbiguous(node, table));
    }

    static boolean onlyByValue(Node user, Predicate<Node> ambiguous) {
        return !Trees.anyMatch(
                user,
                node -> !looksOnlyAtValues(node) && node.children().stream().anyMatch(ambiguous));
    }

    private static boolean isAmbiguous(Node node, DerivedTable table) {
        return node instanceof ColumnRef column && column.source() == table.id() && !Types.printsOneWay(column.type());
    }

    private static boolean looksOnlyAtValues(Node node) {
        return node instanceof Output
                || node instanceof Select
                || node instanceof SortKey
                || node instanceof Comparison
                || node instanceof IsNull
                || (node instanceof Aggregate aggregate && Aggregates.isOrderless(aggregate.name()));
    }
}
