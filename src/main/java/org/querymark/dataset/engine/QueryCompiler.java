package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.Values;
import org.querymark.query.With;
import org.querymark.schema.Dialect;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/** Turns queries into producers of rows: WITH, set operations and VALUES here, single blocks in {@link BlockPlan}. */
final class QueryCompiler {
    private static final int MAX_ROUNDS = 200;

    private final Schema schema;
    private final Map<Integer, Execution.Producer> commonTables = new HashMap<>();
    private final Set<Integer> changingTables = new HashSet<>();
    private final Set<ColumnRef> generatedColumns = new HashSet<>();
    private final Scope scope = new Scope();
    private final List<Integer> conditionProbes = new ArrayList<>();
    private int slots;
    private int parts;
    private boolean metRecursion;
    private boolean metReal;

    QueryCompiler(Schema schema) {
        this.schema = schema;
    }

    Dialect dialect() {
        return schema.dialect();
    }

    /** A number of its own for a block, a probe or a remembered result. */
    int slot() {
        return slots++;
    }

    /** A slot for the outcomes of a condition. */
    int conditionProbe() {
        conditionProbes.add(slots);
        return slot();
    }

    List<Integer> conditionProbes() {
        return conditionProbes;
    }

    Scope scope() {
        return scope;
    }

    /** Notes one more expression or source. */
    void countPart() {
        parts++;
    }

    int parts() {
        return parts;
    }

    boolean metRecursion() {
        return metRecursion;
    }

    /** Notes the type of a column or a cast. */
    void noteType(SqlType type) {
        metReal |= type.kind() == SqlType.Kind.FLOAT && type.name().equals("real");
    }

    boolean metReal() {
        return metReal;
    }

    Execution.Producer compile(Query query) {
        if (query instanceof Select select) {
            return new BlockPlan(select, this);
        }
        if (query instanceof With with) {
            declareAll(with.tables());
            return compile(with.body());
        }
        if (query instanceof SetOperation operation) {
            return setOperation(operation);
        }
        ScalarCompiler scalars = new ScalarCompiler(this, null);
        List<List<Execution.Scalar>> rows = ((Values) query)
                .rows().stream().map(row -> scalars.compile(row.fields())).toList();
        return run -> {
            run.ranks = List.of();
            run.cutsTie = false;
            return rows.stream().map(run::values).toList();
        };
    }

    /** A subquery, which runs only once for the same values from outside. */
    Execution.Producer subquery(Query query) {
        Scope.Mark start = scope.mark();
        Execution.Producer producer = compile(query);
        return remembered(query, producer, scope.freeSince(start));
    }

    boolean isGenerated(ColumnRef column) {
        return !generatedColumns.isEmpty() && generatedColumns.contains(column);
    }

    Execution.Producer source(Source source) {
        scope.declare(source);
        countPart();
        if (source instanceof TableScan scan) {
            for (int column = 0; column < scan.table().columns().size(); column++) {
                if (scan.table().columns().get(column).generated()) {
                    generatedColumns.add(scan.columns().get(column));
                }
            }
            int table = ColumnId.positionOf(scan.table(), schema);
            if (table >= 0) {
                return run -> run.database.rows(table);
            }
        }
        if (source instanceof DerivedTable derived) {
            return subquery(derived.query());
        }
        if (source instanceof CommonTableScan scan && commonTables.containsKey(scan.table())) {
            return commonTables.get(scan.table());
        }
        throw SimulationStop.unsupported();
    }

    private boolean readsChangingTable(Query query) {
        return !changingTables.isEmpty()
                && Trees.anyMatch(
                        query, node -> node instanceof CommonTableScan scan && changingTables.contains(scan.table()));
    }

    private Execution.Producer remembered(Query query, Execution.Producer producer, List<ColumnRef> free) {
        if (readsChangingTable(query)) {
            return producer;
        }
        Integer slot = slot();
        List<Execution.Scalar> outside = new ScalarCompiler(this, null).compile(List.<Expression>copyOf(free));
        return run -> {
            Map<List<Datum>, List<List<Datum>>> known = run.remembered.computeIfAbsent(slot, unused -> new HashMap<>());
            List<Datum> values = run.values(outside);
            List<List<Datum>> rows = known.get(values);
            if (rows == null) {
                rows = producer.rows(run);
                known.put(values, rows);
            }
            return rows;
        };
    }

    /** Under RECURSIVE a table may read a later one, which must then be compiled first. */
    private void declareAll(List<CommonTable> tables) {
        List<CommonTable> waiting = new ArrayList<>(tables);
        while (!waiting.isEmpty()) {
            CommonTable ready = waiting.stream()
                    .filter(table -> waiting.size() == 1
                            || Trees.find(table, CommonTableScan.class).stream()
                                    .noneMatch(scan -> scan.table() != table.id()
                                            && waiting.stream().anyMatch(other -> other.id() == scan.table())))
                    .findFirst()
                    .orElseThrow(SimulationStop::unsupported);
            waiting.remove(ready);
            declare(ready);
        }
    }

    private void declare(CommonTable table) {
        Scope.Mark start = scope.mark();
        Execution.Producer producer = table.recursive() ? recursion(table) : compile(table.query());
        List<ColumnRef> free = scope.freeSince(start);
        commonTables.put(table.id(), remembered(table.query(), producer, free));
        if (readsChangingTable(table.query()) || !free.isEmpty()) {
            changingTables.add(table.id());
        }
    }

    private Execution.Producer recursion(CommonTable table) {
        metRecursion = true;
        Query body = table.query();
        if (body instanceof With with) {
            declareAll(with.tables());
            body = with.body();
        }
        if (!(body instanceof SetOperation union) || union.operator() != SetOperation.Operator.UNION) {
            throw SimulationStop.unsupported();
        }
        commonTables.put(table.id(), run -> run.working.getOrDefault(table.id(), List.of()));
        changingTables.add(table.id());
        List<Execution.Producer> branches =
                union.branches().stream().map(this::compile).toList();
        changingTables.remove(table.id());
        int probe = slot();
        return run -> {
            List<List<Datum>> all = new ArrayList<>();
            Set<List<Datum>> seen = new HashSet<>();
            List<List<Datum>> fresh = new ArrayList<>();
            branches.subList(0, branches.size() - 1).forEach(branch -> fresh.addAll(branch.rows(run)));
            for (int round = 0; round < MAX_ROUNDS; round++) {
                List<List<Datum>> added = fresh.stream()
                        .filter(row -> union.all() || seen.add(row))
                        .toList();
                if (added.isEmpty()) {
                    run.observe(probe, round);
                    return all;
                }
                all.addAll(added);
                run.working.put(table.id(), added);
                fresh.clear();
                fresh.addAll(branches.get(branches.size() - 1).rows(run));
            }
            throw SimulationStop.tooLong();
        };
    }

    private Execution.Producer setOperation(SetOperation operation) {
        List<Execution.Producer> branches =
                operation.branches().stream().map(this::compile).toList();
        List<Integer> keys = operation.orderBy().stream()
                .map(key -> {
                    if (key.expression() instanceof OutputColumn column) {
                        return column.index();
                    }
                    throw SimulationStop.unsupported();
                })
                .toList();
        Ordering ordering = new Ordering(operation.orderBy(), operation.limit(), this);
        int probe = slot();
        return run -> {
            List<List<Datum>> rows = branches.get(0).rows(run);
            for (Execution.Producer branch : branches.subList(1, branches.size())) {
                List<List<Datum>> others = branch.rows(run);
                int before = rows.size() + others.size();
                rows = combine(operation, rows, others);
                run.observe(probe, Math.min(rows.size(), 3) * 4 + Math.min(before - rows.size(), 3));
            }
            return ordering.finish(
                    run,
                    rows.stream()
                            .map(row -> new Ordering.Entry(
                                    row, keys.stream().map(row::get).toList()))
                            .toList());
        };
    }

    private static List<List<Datum>> combine(SetOperation operation, List<List<Datum>> left, List<List<Datum>> right) {
        if (operation.operator() == SetOperation.Operator.UNION) {
            List<List<Datum>> both = new ArrayList<>(left);
            both.addAll(right);
            return operation.all() ? both : new ArrayList<>(new LinkedHashSet<>(both));
        }
        Map<List<Datum>, Integer> unmatched = new HashMap<>();
        right.forEach(row -> unmatched.merge(row, 1, Integer::sum));
        List<List<Datum>> result = new ArrayList<>();
        for (List<Datum> row : operation.all() ? left : new LinkedHashSet<>(left)) {
            boolean matched = unmatched.merge(row, -1, Integer::sum) >= 0;
            if (matched == (operation.operator() == SetOperation.Operator.INTERSECT)) {
                result.add(row);
            }
        }
        return result;
    }
}
