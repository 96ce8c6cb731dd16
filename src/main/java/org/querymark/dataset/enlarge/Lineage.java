package org.querymark.dataset.enlarge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionScan;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.query.With;
import org.querymark.schema.Schema;

/** Follows the columns of a query through its derived tables, WITH and views, down to the stored columns. */
final class Lineage {
    /** Aggregates and window functions that give one of their inputs. */
    private static final Set<String> PICKING = Set.of("min", "max", "lag", "lead", "first_value", "last_value");

    private final Schema schema;
    private final Query query;
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Integer, CommonTable> commonTables = new HashMap<>();

    Lineage(Query tree, Schema schema) {
        this.schema = schema;
        query = schema.views().isEmpty() ? tree : Simulation.withoutViews(tree);
        Trees.walk(query, node -> {
            if (node instanceof Source source) {
                sources.put(source.id(), source);
            } else if (node instanceof CommonTable table) {
                commonTables.put(table.id(), table);
            }
        });
    }

    Schema schema() {
        return schema;
    }

    /** The query, with each view's definition in its place. */
    Query query() {
        return query;
    }

    /** The stored columns from whose single values this one is computed. A count or a sum has none. */
    Set<ColumnId> origins(Node value) {
        Set<ColumnId> found = new LinkedHashSet<>();
        addOrigins(value, found, new HashSet<>());
        return found;
    }

    private void addOrigins(Node node, Set<ColumnId> found, Set<ColumnRef> seen) {
        if (node instanceof ColumnRef column) {
            if (sources.get(column.source()) instanceof TableScan scan) {
                int table = ColumnId.positionOf(scan.table(), schema);
                if (table >= 0 && column.index() < scan.table().columns().size()) {
                    found.add(new ColumnId(table, column.index()));
                }
            } else if (seen.add(column)) {
                definitions(column).forEach(definition -> addOrigins(definition, found, seen));
            }
        } else if (node instanceof Aggregate call) {
            addPicked(call.name(), call.arguments(), found, seen);
        } else if (node instanceof WindowCall call) {
            addPicked(call.name(), call.arguments(), found, seen);
        } else if (node instanceof Query subquery) {
            outputs(subquery, 0).forEach(output -> addOrigins(output, found, seen));
        } else if (!(node instanceof Exists)) {
            node.forEachChild(child -> addOrigins(child, found, seen));
        }
    }

    private void addPicked(String function, List<Expression> arguments, Set<ColumnId> found, Set<ColumnRef> seen) {
        if (PICKING.contains(function) && !arguments.isEmpty()) {
            addOrigins(arguments.get(0), found, seen);
        }
    }

    /** Whether the value, or one that it is computed from, passes the test. */
    boolean derivesFrom(Node value, Predicate<Node> test) {
        return derivesFrom(value, test, new HashSet<>());
    }

    private boolean derivesFrom(Node node, Predicate<Node> test, Set<ColumnRef> seen) {
        if (node instanceof ColumnRef column) {
            return seen.add(column) && definitions(column).stream().anyMatch(each -> derivesFrom(each, test, seen));
        }
        if (node instanceof Query subquery) {
            return outputs(subquery, 0).stream().anyMatch(output -> derivesFrom(output, test, seen));
        }
        return test.test(node) || node.anyChild(child -> derivesFrom(child, test, seen));
    }

    /** How often the query reads the table that it reads most often. Its time may grow with that power of the rows. */
    int selfJoinDegree() {
        Map<Object, Integer> scans = new HashMap<>();
        for (Source source : sources.values()) {
            if (source instanceof TableScan scan) {
                scans.merge(scan.table(), 1, Integer::sum);
            } else if (source instanceof CommonTableScan scan) {
                scans.merge(scan.table(), 1, Integer::sum);
            }
        }
        return scans.values().stream().reduce(1, Math::max);
    }

    private List<Expression> definitions(ColumnRef column) {
        Source source = sources.get(column.source());
        if (source instanceof DerivedTable derived) {
            return outputs(derived.query(), column.index());
        }
        if (source instanceof CommonTableScan scan) {
            CommonTable table = commonTables.get(scan.table());
            return table == null ? List.of() : outputs(table.query(), column.index());
        }
        return source instanceof FunctionScan scan ? List.of(scan.call()) : List.of();
    }

    private static List<Expression> outputs(Query query, int index) {
        if (query instanceof With with) {
            return outputs(with.body(), index);
        }
        if (query instanceof SetOperation operation) {
            return operation.branches().stream()
                    .flatMap(branch -> outputs(branch, index).stream())
                    .toList();
        }
        return query instanceof Select select && index < select.width()
                ? List.of(select.outputs().get(index).expression())
                : List.of();
    }
}
