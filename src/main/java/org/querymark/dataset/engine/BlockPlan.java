package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.query.Expression;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Simulates one SELECT block: joins, groups, windows, DISTINCT, then order and limit. */
public final class BlockPlan implements Execution.Producer {
    private final Select select;
    private final List<Integer> cursors = new ArrayList<>();
    private final Integer slot;
    private final int groupProbe;
    private final int duplicateProbe;
    private final List<WindowPlan> windows = new ArrayList<>();
    private final JoinPlan.Loop join;
    private final List<Execution.Scalar> groupBy;
    private final List<Execution.Scalar> having;
    private final List<Execution.Scalar> outputs;
    private final List<Execution.Scalar> distinctOn;
    private final List<Execution.Scalar> sortKeys;
    private final Ordering ordering;
    private final @Nullable BareColumns bareColumns;

    BlockPlan(Select select, QueryCompiler queries) {
        this.select = select;
        for (Source source : Trees.sources(select.from())) {
            cursors.add(queries.scope().cursor(source.id()));
        }
        slot = queries.slot();
        groupProbe = queries.slot();
        duplicateProbe = queries.slot();
        join = new JoinPlan(queries).inner(select.from(), select.where());
        ScalarCompiler scalars = new ScalarCompiler(queries, new ScalarCompiler.Block(slot, cursors, windows));
        groupBy = scalars.compile(resolved(select, select.groupBy()));
        having = scalars.compile(select.having());
        outputs = select.distinct()
                ? scalars.compile(select.outputExpressions())
                : Lists.map(select.outputExpressions(), scalars::passedOn);
        distinctOn = scalars.compile(resolved(select, select.distinctOn()));
        sortKeys = scalars.compile(sortKeys(select));
        ordering = new Ordering(select.orderBy(), select.limit(), queries);
        bareColumns = BareColumns.of(select, cursors, queries);
    }

    /** The keys, with the select list's expression for each that names a result column. */
    public static List<Expression> resolved(Select select, List<Expression> keys) {
        List<Expression> resolved = new ArrayList<>(keys);
        resolved.replaceAll(key -> key instanceof OutputColumn column && column.index() < select.width()
                ? select.outputs().get(column.index()).expression()
                : key);
        return resolved;
    }

    public static List<Expression> sortKeys(Select select) {
        List<Expression> keys = new ArrayList<>();
        select.orderBy().forEach(key -> keys.add(key.expression()));
        return resolved(select, keys);
    }

    /** Moves the block's cursors to one joined row. */
    static void moveTo(Execution run, List<Integer> cursors, List<List<Datum>> member) {
        for (int i = 0; i < cursors.size(); i++) {
            run.current.set(cursors.get(i), member.get(i));
        }
    }

    private void moveTo(Execution run, Execution.Item item) {
        run.items.put(slot, item);
        if (!item.members().isEmpty()) {
            moveTo(run, cursors, item.members().get(0));
        } else if (bareColumns != null) {
            moveTo(run, cursors, Collections.nCopies(cursors.size(), List.of()));
        }
    }

    @Override
    public List<List<Datum>> rows(Execution run) {
        run.step();
        List<Execution.Item> items = select.grouped() ? groups(run) : joinedRows(run);
        for (WindowPlan window : windows) {
            window.compute(run, items, item -> moveTo(run, item));
        }
        List<Ordering.Entry> entries = new ArrayList<>(items.size());
        boolean dropsDuplicates = select.distinct() || !distinctOn.isEmpty();
        Map<List<Datum>, List<Ordering.Entry>> alike = new LinkedHashMap<>();
        for (Execution.Item item : items) {
            moveTo(run, item);
            Ordering.Entry entry = new Ordering.Entry(run.values(outputs), run.values(sortKeys));
            entries.add(entry);
            if (dropsDuplicates || run.isObserved()) {
                alike.computeIfAbsent(
                                distinctOn.isEmpty() ? entry.row() : run.values(distinctOn),
                                unused -> new ArrayList<>(2))
                        .add(entry);
            }
        }
        run.observe(slot, alike.size() < 4 ? alike.size() : alike.size() < 7 ? 4 : 5);
        run.observe(duplicateProbe, Math.min(entries.size() - alike.size(), 2));
        if (dropsDuplicates) {
            entries.clear();
            alike.values().forEach(candidates -> entries.add(first(run, candidates)));
        }
        return ordering.finish(run, entries);
    }

    private Ordering.Entry first(Execution run, List<Ordering.Entry> candidates) {
        return (distinctOn.isEmpty() || candidates.size() == 1
                        ? candidates
                        : run.breakingTies(ordering.sorted(candidates), Ordering.Entry::keys))
                .get(0);
    }

    private List<Execution.Item> joinedRows(Execution run) {
        List<Execution.Item> items = new ArrayList<>();
        join.each(run, () -> items.add(item(List.of(member(run)))));
        return items;
    }

    private List<Execution.Item> groups(Execution run) {
        Map<List<Datum>, List<List<List<Datum>>>> groups = new LinkedHashMap<>();
        if (groupBy.isEmpty()) {
            groups.put(List.of(), new ArrayList<>());
        }
        join.each(
                run,
                () -> groups.computeIfAbsent(run.values(groupBy), unused -> new ArrayList<>())
                        .add(member(run)));
        List<Execution.Item> items = new ArrayList<>();
        for (List<List<List<Datum>>> members : groups.values()) {
            Execution.Item item = item(bareColumns == null ? members : bareColumns.arranged(run, members));
            run.observe(groupProbe, Math.min(members.size(), 4));
            moveTo(run, item);
            if (run.holds(having)) {
                items.add(item);
            }
        }
        return items;
    }

    private Execution.Item item(List<List<List<Datum>>> members) {
        return new Execution.Item(members, windows.isEmpty() ? Map.of() : new HashMap<>());
    }

    private List<List<Datum>> member(Execution run) {
        List<List<Datum>> member = new ArrayList<>(cursors.size());
        for (int cursor : cursors) {
            member.add(run.current.get(cursor));
        }
        return member;
    }
}
