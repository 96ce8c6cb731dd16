package org.querymark.dataset.enlarge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/**
 * A query with its demands lowered, so that a few rows meet them and the simulation can run it.
 *
 * <pre>
 * SELECT md5(name) FROM t WHERE pay > 9 AND initcap(city) = 'Oslo' GROUP BY name HAVING count(*) > 1000 LIMIT 5
 * SELECT NULL      FROM t WHERE pay > 9                            GROUP BY name HAVING count(*) >= 1
 * </pre>
 */
final class Relaxation {
    private final Lineage lineage;
    private final Predicate<Node> dropped;
    private final Set<ColumnId> untested = new LinkedHashSet<>();
    private final Query query;

    /** The conditions of WHERE, ON and HAVING go that the simulation lacks, or that hold something {@code hard}. */
    Relaxation(Lineage lineage, Predicate<Node> hard) {
        this.lineage = lineage;
        Predicate<Node> unknown = node -> node instanceof Expression value && !Simulation.knows(value);
        dropped = condition -> lineage.derivesFrom(condition, unknown.or(hard))
                || lineage.origins(condition).stream()
                        .anyMatch(column -> column.in(lineage.schema()).generated());
        UnaryOperator<Expression> known = value -> Trees.anyMatch(value, unknown) ? Literal.NULL : value;
        query = (Query) Trees.rewrite(lowered(lineage), node -> withoutDropped(node, known));
    }

    Query query() {
        return query;
    }

    /** The columns of the conditions that went. */
    Set<ColumnId> untested() {
        return untested;
    }

    /** The query without its limits, and with one row enough where it demands many. */
    static Query lowered(Lineage lineage) {
        return (Query) Trees.rewrite(
                withLowCounts(lineage), node -> node instanceof Select select ? select.withLimit(null) : node);
    }

    /** The query with one row enough where it demands many, and with windows that look only one row away. */
    static Query withLowCounts(Lineage lineage) {
        return (Query) Trees.rewrite(lineage.query(), node -> {
            if (node instanceof WindowCall call && Thresholds.distance(call) > 1) {
                List<Expression> arguments = new ArrayList<>(call.arguments());
                arguments.set(1, Literal.of(1));
                return new WindowCall(
                        call.name(), arguments, call.filter(), call.partitionBy(), call.orderBy(), call.frame());
            }
            Expression count = demandedCount(node, lineage);
            return count != null && Thresholds.countsRows(count, lineage) && !Thresholds.isShare(node, lineage)
                    ? new Comparison(Comparison.Operator.GREATER_OR_EQUAL, count, Literal.of(1))
                    : node;
        });
    }

    /** The value that this test wants to be 2 or more, or to reach a stored number, if it is such a test. */
    private static @Nullable Expression demandedCount(Node test, Lineage lineage) {
        if (test instanceof Between between && !between.negated() && Thresholds.whole(between.low()) > 1) {
            return between.operand();
        }
        if (!(test instanceof Comparison written)) {
            return null;
        }
        Comparison comparison = Thresholds.countsRows(written.left(), lineage) ? written : written.flipped();
        int bound = Thresholds.isCapacity(comparison.right(), lineage) ? 2 : Thresholds.whole(comparison.right());
        int least = switch (comparison.operator()) {
            case GREATER -> bound + 1;
            case GREATER_OR_EQUAL, EQUAL -> bound;
            default -> 0;
        };
        return least > 1 ? comparison.left() : null;
    }

    private Node withoutDropped(Node node, UnaryOperator<Expression> known) {
        if (node instanceof InnerJoin join) {
            return new InnerJoin(join.inputs(), kept(join.on()));
        }
        if (node instanceof OuterJoin join) {
            return new OuterJoin(join.kind(), join.left(), join.right(), kept(join.on()));
        }
        if (node instanceof Output output) {
            return output.mapChildren(value -> known.apply((Expression) value));
        }
        return node instanceof Select select
                ? select.withWhere(kept(select.where()))
                        .withHaving(kept(select.having()))
                        .withGroupBy(select.groupBy().stream().map(known).toList())
                        .withOrderBy(List.of())
                : node;
    }

    private List<Expression> kept(List<Expression> conditions) {
        List<Expression> kept = new ArrayList<>();
        for (Expression condition : conditions) {
            if (condition instanceof And and) {
                kept.addAll(kept(and.operands()));
            } else if (dropped.test(condition)) {
                untested.addAll(lineage.origins(condition));
            } else {
                kept.add(condition);
            }
        }
        return kept;
    }
}
