package org.querymark.dataset.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.querymark.dataset.engine.ScalarCompiler;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.engine.SpecialForms;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/**
 * Writes expressions as terms of a formula. A function of one column with few choices is tabulated by simulation; any
 * other function is left unknown, so a solution may be spurious and must be tried.
 */
final class TermEncoder {

    /** The terms of the sources in scope and, in a grouped block, the rows that may belong to the group. */
    record Scope(Map<Integer, List<Term>> sources, List<QueryEncoder.Joined> group) {}

    private final UnknownDatabase database;
    private final Formula formula;
    private final Ranks ranks;
    private final QueryEncoder queries;
    private final ConditionEncoder conditions;
    private final AggregateEncoder aggregates;
    private final Map<Expression, Map<Datum, Optional<Term>>> tables = new HashMap<>();

    TermEncoder(UnknownDatabase database, QueryEncoder queries) {
        this.database = database;
        this.formula = database.formula();
        this.ranks = database.ranks();
        this.queries = queries;
        this.conditions = new ConditionEncoder(database, queries, this);
        this.aggregates = new AggregateEncoder(database, queries, this);
    }

    List<Term> values(List<Expression> expressions, Scope scope) {
        return expressions.stream().map(expression -> value(expression, scope)).toList();
    }

    String holds(List<Expression> all, Scope scope) {
        return conditions.truth(new And(all), scope).holds();
    }

    Term value(Expression expression, SqlType context, Scope scope) {
        return expression instanceof Literal literal
                ? ranks.of(ScalarCompiler.constant(literal, context))
                : value(expression, scope);
    }

    Term value(Expression expression, Scope scope) {
        formula.countWork();
        if (expression instanceof ColumnRef column) {
            List<Term> row = scope.sources().get(column.source());
            if (row == null) {
                throw SimulationStop.unsupported();
            }
            return row.get(column.index());
        }
        if (expression instanceof Literal) {
            return value(expression, SqlType.TEXT, scope);
        }
        if (expression instanceof Condition && !(expression instanceof Like)) {
            Term.Truth truth = conditions.truth(expression, scope);
            return new Term(
                    formula.choose(
                            truth.holds(),
                            ranks.of(Datum.TRUE).value(),
                            ranks.of(Datum.FALSE).value()),
                    formula.not(formula.or(truth.holds(), truth.fails())));
        }
        if (expression instanceof Aggregate aggregate) {
            return aggregates.encode(aggregate, scope);
        }
        if (expression instanceof ScalarSubquery subquery) {
            List<Term.Tuple> rows = queries.encode(subquery.query(), scope.sources());
            Term result = ranks.of(Datum.NULL);
            for (Term.Tuple row : rows) {
                result = Term.choose(row.present(), row.terms().get(0), result, formula);
            }
            return result;
        }
        return tabulated(expression, scope).orElseGet(() -> computed(expression, scope));
    }

    private Optional<Term> tabulated(Expression expression, Scope scope) {
        List<ColumnRef> columns = List.copyOf(Trees.freeColumns(expression));
        if (columns.size() > 1 || !Simulation.isPlain(expression)) {
            return Optional.empty();
        }
        Term argument = columns.isEmpty() ? ranks.of(Datum.NULL) : value(columns.get(0), scope);
        if (argument.choices().isEmpty() && !argument.isNull().equals(Formula.TRUE)) {
            return Optional.empty();
        }
        Map<Datum, Optional<Term>> table = tables.computeIfAbsent(expression, unused -> new HashMap<>());
        Function<Datum, Optional<Term>> at = choice -> table.computeIfAbsent(
                choice,
                unused -> Simulation.evaluate(expression, choice, database.schema())
                        .map(ranks::of));
        Optional<Term> result = at.apply(Datum.NULL);
        for (Datum choice : argument.choices()) {
            result = result.flatMap(otherwise -> at.apply(choice)
                    .map(then -> Term.choose(argument.sameAs(ranks.of(choice), formula), then, otherwise, formula)));
        }
        return result;
    }

    private Term computed(Expression expression, Scope scope) {
        if (expression instanceof Case choice) {
            Term result = value(Objects.requireNonNullElse(choice.otherwise(), Literal.NULL), choice.type(), scope);
            for (int i = choice.branches().size() - 1; i >= 0; i--) {
                Case.When branch = choice.branches().get(i);
                result = Term.choose(
                        conditions
                                .truth(ScalarCompiler.test(choice, branch), scope)
                                .holds(),
                        value(branch.result(), choice.type(), scope),
                        result,
                        formula);
            }
            return result;
        }
        if (expression instanceof FunctionCall call && call.name().equals("coalesce")) {
            return call.arguments().stream()
                    .map(argument -> value(argument, call.type(), scope))
                    .reduce((first, second) -> Term.choose(first.isNull(), second, first, formula))
                    .orElseThrow();
        }
        if (expression instanceof WindowCall
                || expression instanceof ColumnRef
                || (expression instanceof Opaque opaque && opaque.kind() != Opaque.Kind.SCALAR)) {
            throw SimulationStop.unsupported();
        }
        List<Term> operands = expression.children().stream()
                .map(child -> value((Expression) child, scope))
                .toList();
        String anyNull = formula.or(operands.stream().map(Term::isNull).toList());
        String[] values = operands.stream().map(Term::value).toArray(String[]::new);
        return new Term(arithmetic(expression, values).orElseGet(() -> unknown(expression, values)), anyNull);
    }

    private Optional<String> arithmetic(Expression expression, String[] values) {
        if (!expression.children().stream()
                .allMatch(child -> ((Expression) child).type().isNumber())) {
            return Optional.empty();
        }
        if (expression instanceof Operation operation
                && Set.of("+", "-", "*", "/").contains(operation.operator())) {
            String exact = formula.real(operation.operator(), values);
            return Optional.of(
                    operation.operator().equals("/") && operation.type().kind() == SqlType.Kind.INTEGER
                            ? floor(exact)
                            : exact);
        }
        if (expression instanceof Operation operation && operation.operator().equals("%")) {
            return Optional.of(
                    formula.real("-", values[0], formula.real("*", values[1], floor(formula.real("/", values)))));
        }
        if (expression instanceof Cast cast && cast.type().isNumber()) {
            return Optional.of(cast.type().isWholeNumber() ? floor(formula.real("+", values[0], "0.5")) : values[0]);
        }
        if (expression instanceof FunctionCall call && call.name().equals("abs")) {
            return Optional.of(formula.choose(
                    formula.test("<", values[0], Formula.number(0)), formula.real("-", values), values[0]));
        }
        return expression instanceof Opaque opaque && SpecialForms.shape(opaque).equals("-?")
                ? Optional.of(formula.real("-", values))
                : Optional.empty();
    }

    private String floor(String value) {
        return formula.real("to_real", "(to_int " + value + ")");
    }

    private String unknown(Expression expression, String[] arguments) {
        String function = formula.unknownFunction(
                expression.mapChildren(child -> Literal.NULL).toString(), arguments.length);
        return arguments.length == 0 ? function : formula.real(function, arguments);
    }
}
