package org.querymark.canonical.order;

import java.util.List;
import org.querymark.canonical.parts.Hazards;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Source;
import org.querymark.query.TableScan;

/** Whether two expressions are one but for the order of their parts and the ids in their subqueries. */
public final class Sameness {
    private Sameness() {}

    public static boolean holds(Expression first, Expression second) {
        if (first.getClass() != second.getClass()) {
            return false;
        }
        if (first.equals(second)) {
            return true;
        }
        if (first instanceof ColumnRef || first instanceof Literal) {
            return false;
        }
        if (first instanceof Comparison one && second instanceof Comparison other) {
            return one.operator() == other.operator() && sameOperands(one, other);
        }
        return roughHash(first, true) == roughHash(second, true)
                && Arrangement.of(first).equals(Arrangement.of(second));
    }

    /** The position of the first such expression, or -1. */
    public static int indexOf(List<? extends Expression> expressions, Expression sought) {
        for (int i = 0; i < expressions.size(); i++) {
            if (holds(expressions.get(i), sought)) {
                return i;
            }
        }
        return -1;
    }

    public static boolean among(List<? extends Expression> expressions, Expression sought) {
        return indexOf(expressions, sought) >= 0;
    }

    /** Whether two sources have the same rows, whatever their ids. */
    public static boolean holds(Source first, Source second) {
        if (first instanceof TableScan one && second instanceof TableScan other) {
            return one.table().name().equals(other.table().name());
        } else if (first instanceof CommonTableScan one && second instanceof CommonTableScan other) {
            return one.table() == other.table();
        }
        return first instanceof DerivedTable one
                && second instanceof DerivedTable other
                && Hazards.isRepeatable(one)
                && holds(new Exists(one.query(), false), new Exists(other.query(), false));
    }

    private static boolean sameOperands(Comparison one, Comparison other) {
        return (holds(one.left(), other.left()) && holds(one.right(), other.right()))
                || (one.operator().flipped() == one.operator()
                        && holds(one.left(), other.right())
                        && holds(one.right(), other.left()));
    }

    /** A cheap hash that arranging leaves as it is. Inside a subquery, ids and choices of column can change. */
    private static long roughHash(Node node, boolean outsideSubqueries) {
        if (node instanceof ColumnRef column) {
            return outsideSubqueries ? Labels.mix(column.source(), column.index()) : 0;
        }
        long[] hash = {Labels.of(node)};
        node.forEachChild(child -> hash[0] += roughHash(child, outsideSubqueries && !(child instanceof Query)));
        return hash[0];
    }
}
