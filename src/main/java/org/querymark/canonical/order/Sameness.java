package org.querymark.canonical.order;

import java.util.List;
import org.querymark.canonical.parts.Hazards;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;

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
        if (first instanceof IsNull one && second instanceof IsNull other) {
            return one.negated() == other.negated() && holds(one.operand(), other.operand());
        }
        return roughHash(first) == roughHash(second)
                && Trees.freeColumns(first).equals(Trees.freeColumns(second))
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

    /** A cheap hash that arranging leaves as it is. Ids and the choice among equal columns can change, so only types count. */
    private static long roughHash(Node node) {
        if (node instanceof ColumnRef column) {
            return column.type().name().hashCode();
        }
        long[] children = {0};
        node.forEachChild(child -> children[0] += roughHash(child));
        // Sums and joins may be regrouped.
        return node instanceof Operation || node instanceof Relation
                ? Labels.of(node) + children[0]
                : Labels.mix(Labels.of(node), children[0]);
    }
}
