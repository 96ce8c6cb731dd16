package org.querymark.dataset;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.query.Expression;
import org.querymark.query.OutputColumn;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/** Simulates one SELECT block: joins, groups, windows, DISTINCT, then order and limit. */
final class BlockPlan implements Run.Producer {
    private final Select select;
    private final List<Integer> seats = new ArrayList<>();
    private final Integer slot;
    private final int groupProbe;
    private final int duplicateProbe;
    private final List<WindowPlan> windows = new ArrayList<>();
    private final JoinPlan.Loop join;
    private final List<Run.Scalar> groupBy;
    private final List<Run.Scalar> having;
    private final List<Run.Scalar> outputs;
    private final List<Run.Scalar> distinctOn;
    private final List<Run.Scalar> sortKeys;
    private final Ordering ordering;

    BlockPlan(Select select, QueryCompiler queries) {
        this.select = select;
        for (Source source : Trees.sources(select.from())) {
            seats.add(queries.scope().seat(source.id()));
        }
        slot = queries.slot();
        groupProbe = queries.slot();
        duplicateProbe = queries.slot();
        join = new JoinPlan(queries).inner(select.from(), select.where());
        ScalarCompiler scalars = new ScalarCompiler(queries, new ScalarCompiler.Block(slot, seats, windows));
        groupBy = scalars.compile(resolved(select, select.groupBy()));
        having = scalars.compile(select.having());
        outputs = scalars.compile(select.outputExpressions());
        distinctOn = scalars.compile(resolved(select, select.distinctOn()));
        sortKeys = scalars.compile(sortKeys(select));
        ordering = new Ordering(select.orderBy(), select.limit(), queries);
    }

    /** The keys, with the select list's expression for each that names a result column. */
    static List<Expression> resolved(Select select, List<Expression> keys) {
        List<Expression> resolved = new ArrayList<>(keys);
        resolved.replaceAll(key -> key instanceof OutputColumn column && column.index() < select.width()
                ? select.outputs().get(column.index()).expression()
                : key);
        return resolved;
    }

    static List<Expression> sortKeys(Select select) {
        List<Expression> keys = new ArrayList<>();
        select.orderBy().forEach(key -> keys.add(key.expression()));
        return resolved(select, keys);
    }

    /** Stands the run on one joined row of a block. */
    static void standOn(Run run, List<Integer> seats, List<List<Datum>> member) {
        for (int i = 0; i < seats.size(); i++) {
            run.current.set(seats.get(i), member.get(i));
        }
    }

    private void standOn(Run run, Run.Item item) {
        run.items.put(slot, item);
        if (!item.members().isEmpty()) {
            standOn(run, seats, item.members().get(0));
        }
    }

    @Override
    public List<List<Datum>> rows(Run run) {
        run.step();
        List<Run.Item> items = select.grouped() ? groups(run) : joinedRows(run);
        for (WindowPlan window : windows) {
            window.compute(run, items, item -> standOn(run, item));
        }
        List<Ordering.Entry> entries = new ArrayList<>(items.size());
        boolean dropsDuplicates = select.distinct() || !distinctOn.isEmpty();
        Map<List<Datum>, List<Ordering.Entry>> alike = new LinkedHashMap<>();
        for (Run.Item item : items) {
            standOn(run, item);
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

    private Ordering.Entry first(Run run, List<Ordering.Entry> candidates) {
        return (distinctOn.isEmpty() || candidates.size() == 1
                        ? candidates
                        : run.breakingTies(ordering.sorted(candidates), Ordering.Entry::keys))
                .get(0);
    }

    private List<Run.Item> joinedRows(Run run) {
        List<Run.Item> items = new ArrayList<>();
        join.each(run, () -> items.add(item(List.of(member(run)))));
        return items;
    }

    private List<Run.Item> groups(Run run) {
        Map<List<Datum>, List<List<List<Datum>>>> groups = new LinkedHashMap<>();
        if (groupBy.isEmpty()) {
            groups.put(List.of(), new ArrayList<>());
        }
        join.each(
                run,
                () -> groups.computeIfAbsent(run.values(groupBy), unused -> new ArrayList<>())
                        .add(member(run)));
        List<Run.Item> items = new ArrayList<>();
        for (List<List<List<Datum>>> members : groups.values()) {
            Run.Item item = item(members);
            run.observe(groupProbe, Math.min(members.size(), 4));
            standOn(run, item);
            if (run.holds(having)) {
                items.add(item);
            }
        }
        return items;
    }

    private Run.Item item(List<List<List<Datum>>> members) {
        return new Run.Item(members, windows.isEmpty() ? Map.of() : new HashMap<>());
    }

    private List<List<Datum>> member(Run run) {
        List<List<Datum>> member = new ArrayList<>(seats.size());
        for (int seat : seats) {
            member.add(run.current.get(seat));
        }
        return member;
    }
}
