package org.querymark.dataset.mutant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.dataset.Mistake;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Operation;
import org.querymark.query.WindowCall;

/** The mistakes that can be made in a value: an aggregate, a window, arithmetic, a function or a CASE. */
final class ValueMutations {
    private static final Map<String, List<String>> CONFUSED = Map.of(
            "min", List.of("max"),
            "max", List.of("min"),
            "sum", List.of("max", "avg"),
            "avg", List.of("sum", "max"),
            "rank", List.of("dense_rank", "row_number"),
            "dense_rank", List.of("rank"),
            "row_number", List.of("rank"),
            "lag", List.of("lead"),
            "lead", List.of("lag"));
    private static final Map<String, String> CONFUSED_OPERATORS = Map.of("+", "-", "-", "+", "*", "+", "/", "*");
    private static final Set<String> DROPPED_FUNCTIONS =
            Set.of("coalesce", "nullif", "lower", "upper", "trim", "btrim", "abs", "round");

    private final List<Mutation> found = new ArrayList<>();

    private ValueMutations() {}

    static List<Mutation> of(Expression expression) {
        ValueMutations mutations = new ValueMutations();
        mutations.value(expression);
        return mutations.found;
    }

    private void add(Mistake mistake, String description, Expression replacement) {
        found.add(new Mutation(mistake, description, replacement));
    }

    private void value(Expression expression) {
        if (expression instanceof Aggregate aggregate) {
            aggregate(aggregate);
        } else if (expression instanceof WindowCall call) {
            window(call);
        } else if (expression instanceof Operation operation
                && operation.type().isNumber()
                && CONFUSED_OPERATORS.containsKey(operation.operator())) {
            String other = CONFUSED_OPERATORS.get(operation.operator());
            add(
                    Mistake.EXPRESSION,
                    Mutation.uses(other, operation.operator()),
                    new Operation(other, operation.left(), operation.right()));
        } else if (expression instanceof FunctionCall call
                && DROPPED_FUNCTIONS.contains(call.name())
                && !call.arguments().isEmpty()) {
            boolean aboutNulls = call.name().equals("coalesce") || call.name().equals("nullif");
            add(
                    aboutNulls ? Mistake.NULLS : Mistake.EXPRESSION,
                    "leaves out `" + call.name() + "`",
                    call.arguments().get(0));
        } else if (expression instanceof Case choice && choice.otherwise() != null) {
            add(Mistake.EXPRESSION, "leaves out ELSE", new Case(choice.operand(), choice.branches(), null));
        }
    }

    private void aggregate(Aggregate call) {
        for (String name : CONFUSED.getOrDefault(call.name(), List.of())) {
            add(
                    Mistake.AGGREGATE,
                    Mutation.uses(name, call.name()),
                    new Aggregate(name, call.distinct(), call.arguments(), call.orderBy(), call.filter()));
        }
        if (!call.arguments().isEmpty()
                && !call.name().equals("min")
                && !call.name().equals("max")) {
            add(
                    Mistake.DUPLICATES,
                    call.distinct() ? "leaves out DISTINCT" : "adds DISTINCT",
                    new Aggregate(call.name(), !call.distinct(), call.arguments(), call.orderBy(), call.filter()));
        }
        if (call.name().equals("count") && !call.arguments().isEmpty()) {
            add(Mistake.NULLS, "counts NULLs too", new Aggregate("count", false, List.of(), List.of(), call.filter()));
        }
        if (call.name().equals("sum") && call.type().isNumber()) {
            add(
                    Mistake.EMPTY_TABLE,
                    "gives 0 for a sum of no rows",
                    new FunctionCall("coalesce", List.of(call, Literal.of(0))));
        }
        if (call.filter() != null) {
            add(
                    Mistake.MISSING_CONDITION,
                    "leaves out FILTER",
                    new Aggregate(call.name(), call.distinct(), call.arguments(), call.orderBy(), null));
        }
    }

    private void window(WindowCall call) {
        for (String name : CONFUSED.getOrDefault(call.name(), List.of())) {
            add(
                    Mistake.AGGREGATE,
                    Mutation.uses(name, call.name()),
                    new WindowCall(
                            name, call.arguments(), call.filter(), call.partitionBy(), call.orderBy(), call.frame()));
        }
        if (!call.partitionBy().isEmpty()) {
            add(
                    Mistake.GROUPING,
                    "leaves out PARTITION BY",
                    new WindowCall(
                            call.name(), call.arguments(), call.filter(), List.of(), call.orderBy(), call.frame()));
        }
        if (!call.frame().isEmpty()) {
            add(
                    Mistake.ORDER,
                    "leaves out the frame",
                    new WindowCall(
                            call.name(), call.arguments(), call.filter(), call.partitionBy(), call.orderBy(), ""));
        }
    }
}
