package org.querymark.canonical;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Joins;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * The filters that a query writes before its conditions that can fail, as in {@code b <> 0 AND a / b > 1}. SQL leaves the
 * order of conditions open, and so does the canonical form; but PostgreSQL tests equally cheap ones as they are written.
 */
final class Guards {
    private final Workspace workspace;
    private final Map<Integer, String> tables = new HashMap<>();
    private final Set<String> guardedBy = new HashSet<>();
    private boolean canFail;

    Guards(Query query, Workspace workspace) {
        this.workspace = workspace;
        if (Hazards.holdsFailure(query)) {
            Trees.find(query, TableScan.class)
                    .forEach(scan -> tables.put(scan.id(), scan.table().name().sql()));
            Trees.walk(query, this::collect);
        }
    }

    /** Whether this query's conditions cannot fail, or are guarded by each column that guards those of the other. */
    boolean cover(Guards other) {
        return !canFail || guardedBy.containsAll(other.guardedBy);
    }

    private void collect(Node node) {
        if (node instanceof Select select) {
            collect(Conditions.conjuncts(Joins.of(select).conditions()));
            collect(select.having());
        } else if (node instanceof OuterJoin join) {
            collect(join.on());
        } else if (node instanceof And || node instanceof Or) {
            collect(Lists.map(node.children(), Expression.class::cast));
        }
    }

    private void collect(List<Expression> conditions) {
        for (int i = 0; i < conditions.size(); i++) {
            if (Failures.count(conditions.get(i), workspace) > 0) {
                canFail = true;
                Set<Integer> read = new HashSet<>(Lists.map(Trees.freeColumns(conditions.get(i)), ColumnRef::source));
                for (Expression earlier : conditions.subList(0, i)) {
                    Set<ColumnRef> columns = Trees.freeColumns(earlier);
                    if (columns.stream().allMatch(column -> read.contains(column.source()))) {
                        columns.forEach(column ->
                                guardedBy.add(tables.getOrDefault(column.source(), "") + "." + column.index()));
                    }
                }
            }
        }
    }
}
