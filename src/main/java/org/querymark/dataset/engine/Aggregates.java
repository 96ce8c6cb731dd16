package org.querymark.dataset.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;
import org.querymark.query.Literal;
import org.querymark.query.SortKey;

/** Simulates aggregate functions. */
final class Aggregates {
    private static final Set<String> KNOWN =
            Set.of("count", "sum", "avg", "min", "max", "bool_and", "every", "bool_or", "string_agg", "array_agg");

    private static final Set<String> SPREADS =
            Set.of("stddev", "stddev_samp", "stddev_pop", "variance", "var_samp", "var_pop");

    private Aggregates() {}

    static boolean knows(String name) {
        return KNOWN.contains(name) || SPREADS.contains(name);
    }

    static boolean dependsOnOrder(String name) {
        return name.endsWith("_agg");
    }

    static Execution.Scalar compile(Aggregate aggregate, ScalarCompiler.Block block, QueryCompiler queries) {
        if (!knows(aggregate.name())) {
            throw SimulationStop.unsupported();
        }
        ScalarCompiler scalars = new ScalarCompiler(queries, null);
        List<Execution.Scalar> arguments = scalars.compile(aggregate.arguments());
        List<Execution.Scalar> keys = scalars.compile(
                aggregate.orderBy().stream().map(SortKey::expression).toList());
        Execution.Scalar filter = scalars.compile(Objects.requireNonNullElse(aggregate.filter(), Literal.TRUE));
        Ordering ordering = new Ordering(aggregate.orderBy(), null, queries);
        int probe = queries.slot();
        return run -> {
            List<List<List<Datum>>> members =
                    Objects.requireNonNull(run.items.get(block.slot())).members();
            List<Ordering.Entry> entries = new ArrayList<>(members.size());
            for (List<List<Datum>> member : members) {
                run.step();
                BlockPlan.moveTo(run, block.cursors(), member);
                if (filter.of(run).isTrue()) {
                    entries.add(new Ordering.Entry(run.values(arguments), run.values(keys)));
                }
            }
            if (!members.isEmpty()) {
                BlockPlan.moveTo(run, block.cursors(), members.get(0));
            }
            List<List<Datum>> inputs = new ArrayList<>(entries.size());
            (dependsOnOrder(aggregate.name())
                            ? run.breakingTies(ordering.sorted(entries), Ordering.Entry::keys)
                            : entries)
                    .forEach(entry -> inputs.add(entry.row()));
            if (!aggregate.distinct() && !run.isObserved()) {
                return fold(aggregate.name(), inputs);
            }
            Set<List<Datum>> different = new LinkedHashSet<>(inputs);
            boolean hasNull = different.contains(List.of(Datum.NULL));
            run.observe(
                    probe,
                    Math.min(different.size(), 3) * 4 + (hasNull ? 2 : 0) + (different.size() < inputs.size() ? 1 : 0));
            return fold(aggregate.name(), aggregate.distinct() ? different : inputs);
        };
    }

    /** The aggregate of so many lists of arguments. */
    static Datum fold(String name, Collection<List<Datum>> inputs) {
        if (name.equals("array_agg")) {
            return inputs.isEmpty()
                    ? Datum.NULL
                    : new Datum.Array(inputs.stream().map(input -> input.get(0)).toList());
        }
        if (SPREADS.contains(name)) {
            return spread(name, inputs);
        }
        Datum result = Datum.NULL;
        int count = 0;
        for (List<Datum> input : inputs) {
            Datum value = input.isEmpty() ? Datum.TRUE : input.get(0);
            if (!value.isNull()) {
                result = count++ == 0 ? value : Builtins.bounded(combine(name, result, input));
            }
        }
        if (name.equals("count")) {
            return Datum.of(count);
        }
        return name.equals("avg") ? Arithmetic.apply("/", result, Datum.of(count), false) : result;
    }

    private static Datum spread(String name, Collection<List<Datum>> inputs) {
        List<BigDecimal> values = inputs.stream()
                .map(input -> input.get(0))
                .filter(value -> !value.isNull())
                .map(Datum::number)
                .toList();
        long count = values.size();
        long divisor = count * (name.endsWith("_pop") ? count : count - 1);
        if (divisor == 0) {
            return Datum.NULL;
        }
        BigDecimal sum = values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal squares = values.stream().map(value -> value.pow(2)).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal variance = squares.multiply(BigDecimal.valueOf(count))
                .subtract(sum.pow(2))
                .divide(BigDecimal.valueOf(divisor), MathContext.DECIMAL64);
        return new Datum.Decimal(name.startsWith("var") ? variance : variance.sqrt(MathContext.DECIMAL64));
    }

    private static Datum combine(String name, Datum sofar, List<Datum> input) {
        return switch (name) {
            case "sum", "avg" -> Arithmetic.apply("+", sofar, input.get(0), false);
            case "min", "bool_and", "every" -> input.get(0).compareTo(sofar) < 0 ? input.get(0) : sofar;
            case "max", "bool_or" -> input.get(0).compareTo(sofar) > 0 ? input.get(0) : sofar;
            case "string_agg" ->
                new Datum.Text(sofar.text()
                        + (input.get(1).isNull() ? "" : input.get(1).text())
                        + input.get(0).text());
            default -> sofar;
        };
    }
}
