package org.querymark.dataset.enlarge;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.BlockPlan;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.query.Between;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/**
 * What a query computes from single values: calls, casts, patterns, and comparisons that a step of 1 does not settle.
 * Where two queries compute the same, no rare value can tell them apart.
 */
final class Computations {
    /** They only choose among their arguments. */
    private static final Set<String> CHOOSING = Set.of("coalesce", "nullif", "greatest", "least");

    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");

    /**
     * One computation.
     *
     * @param form its tree, the same whatever the aliases
     * @param castTo the type to which it casts a column as it stands, if it does
     * @param groups whether it makes groups, which show only where many values meet in one database
     */
    record Computation(
            Node form, Set<ColumnId> columns, @Nullable SqlType castTo, boolean groups) {}

    private Computations() {}

    static Set<Computation> of(Lineage lineage, Schema schema) {
        Set<Computation> found = new LinkedHashSet<>();
        Trees.walk(lineage.query(), node -> {
            if (counts(node, lineage, schema)) {
                Set<ColumnId> columns = lineage.origins(node);
                if (!columns.isEmpty()) {
                    found.add(new Computation(
                            form(node, lineage),
                            columns,
                            node instanceof Cast cast && cast.operand() instanceof ColumnRef ? cast.type() : null,
                            false));
                }
            }
            List<Expression> keys = node instanceof Select select
                    ? BlockPlan.resolved(select, select.groupBy())
                    : node instanceof WindowCall call ? call.partitionBy() : List.of();
            for (Expression key : keys) {
                if (lineage.derivesFrom(key, Computations::isComputation)) {
                    found.add(new Computation(form(key, lineage), lineage.origins(new Row(keys)), null, true));
                }
            }
        });
        return found;
    }

    static boolean isComputation(Node node) {
        return node instanceof Operation
                || node instanceof Like
                || (node instanceof Cast cast && !(cast.operand() instanceof Literal))
                || (node instanceof FunctionCall call && !CHOOSING.contains(call.name()))
                || (node instanceof Opaque opaque && opaque.kind() == Opaque.Kind.SCALAR);
    }

    private static boolean counts(Node node, Lineage lineage, Schema schema) {
        if (node instanceof Comparison || node instanceof Between || node instanceof InList) {
            boolean hasConstant =
                    node.anyChild(operand -> Trees.freeColumns(operand).isEmpty());
            return lineage.derivesFrom(node, Computations::isComputation)
                    || (hasConstant
                            && lineage.origins(node).stream()
                                    .map(column -> column.in(schema))
                                    .anyMatch(column -> column.generated() || isDense(column.type())));
        }
        return isComputation(node)
                && !(node instanceof Operation operation && ARITHMETIC.contains(operation.operator()));
    }

    /** Whether the type has values between a constant and the neighbours that random databases get. */
    private static boolean isDense(SqlType type) {
        return switch (type.kind()) {
            case FLOAT, TIME, TIMESTAMP, TIMESTAMPTZ, INTERVAL -> true;
            case NUMERIC -> type.scale() < 0;
            default -> false;
        };
    }

    private static Node form(Node node, Lineage lineage) {
        return Trees.rewrite(
                node,
                each -> each instanceof ColumnRef column
                        ? lineage.origins(column).stream()
                                .findFirst()
                                .map(origin -> new ColumnRef(origin.table(), origin.column(), column.type()))
                                .orElse(new ColumnRef(-1, 0, column.type()))
                        : each);
    }
}
