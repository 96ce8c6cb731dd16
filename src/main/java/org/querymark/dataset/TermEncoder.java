package org.querymark.dataset;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/**
 * Writes expressions as terms of a formula. A function of one column with few choices is tabulated by simulation; any
 * other function is left unknown, so a solution may be spurious and must be tried.
 */
final class TermEncoder {
    private static final int MAX_WORK = 200_000;

    /** The terms of the sources in scope and, in a grouped block, the rows that may belong to the group. */
    record Scope(Map<Integer, List<Term>> sources, List<QueryEncoder.Joined> group) {}

    private final UnknownDatabase database;
    private final Formula formula;
    private final Ranks ranks;
    private final QueryEncoder queries;
    private int work;

    TermEncoder(UnknownDatabase database, QueryEncoder queries) {
        this.database = database;
        this.formula = database.formula();
        this.ranks = database.ranks();
        this.queries = queries;
    }

    List<Term> values(List<Expression> expressions, Scope scope) {
        return expressions.stream().map(expression -> value(expression, scope)).toList();
    }

    String holds(List<Expression> conditions, Scope scope) {
        return truth(new And(conditions), scope).holds();
    }

    private Term value(Expression expression, SqlType context, Scope scope) {
        return expression instanceof Literal literal
                ? ranks.of(ScalarCompiler.constant(literal, context))
                : value(expression, scope);
    }

    Term value(Expression expression, Scope scope) {
        // Nested subqueries can repeat known terms without end, so the formula's own bound does not suffice.
        if (++work > MAX_WORK) {
            throw new Formula.TooLarge();
        }
        if (expression instanceof ColumnRef column && scope.sources().containsKey(column.source())) {
            return scope.sources().get(column.source()).get(column.index());
        }
        if (expression instanceof Literal) {
            return value(expression, SqlType.TEXT, scope);
        }
        if (expression instanceof Condition && !(expression instanceof Like)) {
            Term.Truth truth = truth(expression, scope);
            return new Term(
                    formula.choose(
                            truth.holds(),
                            ranks.of(Datum.TRUE).value(),
                            ranks.of(Datum.FALSE).value()),
                    formula.not(formula.or(truth.holds(), truth.fails())));
        }
        if (expression instanceof Aggregate aggregate) {
            return aggregate(aggregate, scope);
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
        if (columns.size() > 1
                || Trees.anyMatch(
                        expression,
                        node -> node instanceof Query || node instanceof Aggregate || node instanceof WindowCall)) {
            return Optional.empty();
        }
        Term argument = columns.isEmpty() ? ranks.of(Datum.NULL) : value(columns.get(0), scope);
        if (argument.choices().isEmpty() && !argument.isNull().equals(Formula.TRUE)) {
            return Optional.empty();
        }
        try {
            Run.Scalar scalar = new ScalarCompiler(new QueryCompiler(database.schema()), null).compile(expression);
            Run run = new Run(
                    new Draft(database.schema()),
                    columns.isEmpty() ? 0 : columns.get(0).source() + 1,
                    new Coverage(),
                    tied -> {});
            Term result = ranks.of(scalar.of(run));
            for (Datum choice : argument.choices()) {
                run.current.set(
                        columns.get(0).source(),
                        Collections.nCopies(columns.get(0).index() + 1, choice));
                result = Term.choose(
                        argument.sameAs(ranks.of(choice), formula), ranks.of(scalar.of(run)), result, formula);
            }
            return Optional.of(result);
        } catch (SimulationStop | ArithmeticException | DateTimeException notTabulated) {
            return Optional.empty();
        }
    }

    private Term computed(Expression expression, Scope scope) {
        if (expression instanceof Case choice) {
            Term result = value(Objects.requireNonNullElse(choice.otherwise(), Literal.NULL), choice.type(), scope);
            for (int i = choice.branches().size() - 1; i >= 0; i--) {
                Case.When branch = choice.branches().get(i);
                result = Term.choose(
                        truth(ScalarCompiler.test(choice, branch), scope).holds(),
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

    private Term aggregate(Aggregate call, Scope scope) {
        List<Term.Tuple> inputs = new ArrayList<>();
        for (QueryEncoder.Joined member : scope.group()) {
            Scope row = new Scope(member.scope(), List.of());
            Term value = call.arguments().isEmpty()
                    ? ranks.of(Datum.of(1))
                    : value(call.arguments().get(0), row);
            String passes = truth(Objects.requireNonNullElse(call.filter(), Literal.TRUE), row)
                    .holds();
            inputs.add(new Term.Tuple(
                    formula.and(member.present(), passes, formula.not(value.isNull())),
                    List.of(new Term(value.value(), Formula.FALSE))));
        }
        List<Term.Tuple> rows = call.distinct() ? queries.distinct(inputs) : inputs;
        List<String> present = rows.stream().map(Term.Tuple::present).toList();
        String empty = formula.not(formula.or(present));
        return switch (call.name()) {
            case "count" -> new Term(formula.count(present), Formula.FALSE);
            case "sum" -> new Term(total(rows), empty);
            case "avg" -> {
                // A case for each number of rows keeps the division linear.
                String average = total(rows);
                for (int size = 2; size <= rows.size(); size++) {
                    average = formula.choose(
                            formula.test("=", formula.count(present), Formula.number(size)),
                            formula.real("/", total(rows), Formula.number(size)),
                            average);
                }
                yield new Term(average, empty);
            }
            case "min", "bool_and", "every" -> extreme("<", rows);
            case "max", "bool_or" -> extreme(">", rows);
            default -> throw SimulationStop.unsupported();
        };
    }

    private String total(List<Term.Tuple> rows) {
        return formula.sum(rows.stream()
                .map(row -> formula.choose(row.present(), row.terms().get(0).value(), Formula.number(0)))
                .toList());
    }

    private Term extreme(String operator, List<Term.Tuple> rows) {
        Term best = ranks.of(Datum.NULL);
        for (Term.Tuple row : rows) {
            Term value = row.terms().get(0);
            best = Term.choose(
                    formula.and(
                            row.present(),
                            formula.or(best.isNull(), formula.test(operator, value.value(), best.value()))),
                    value,
                    best,
                    formula);
        }
        return best;
    }

    private Term.Truth truth(Expression condition, Scope scope) {
        if (condition instanceof And and) {
            return connect(
                    true,
                    and.operands().stream()
                            .map(operand -> truth(operand, scope))
                            .toList());
        }
        if (condition instanceof Or or) {
            return connect(
                    false,
                    or.operands().stream().map(operand -> truth(operand, scope)).toList());
        }
        if (condition instanceof Not not) {
            return truth(not.operand(), scope).negated();
        }
        if (condition instanceof IsNull test) {
            return certain(value(test.operand(), scope).isNull(), test.negated());
        }
        if (condition instanceof Exists exists) {
            return certain(
                    formula.or(queries.encode(exists.query(), scope.sources()).stream()
                            .map(Term.Tuple::present)
                            .toList()),
                    exists.negated());
        }
        if (condition instanceof Comparison test) {
            return compare(
                    test.operator(),
                    fields(test.left(), test.right().type(), scope),
                    fields(test.right(), test.left().type(), scope));
        }
        if (condition instanceof Quantified quantified) {
            return quantified(quantified, scope);
        }
        if (condition instanceof Condition other && !(condition instanceof Like)) {
            return truth(ConditionCompiler.spelledOut(other), scope);
        }
        return compare(
                Comparison.Operator.EQUAL,
                List.of(value(condition, SqlType.BOOLEAN, scope)),
                List.of(ranks.of(Datum.TRUE)));
    }

    private Term.Truth quantified(Quantified test, Scope scope) {
        List<Term> operand = fields(test.operand(), test.query().columnTypes().get(0), scope);
        List<Term.Truth> outcomes = new ArrayList<>();
        for (Term.Tuple row : queries.encode(test.query(), scope.sources())) {
            outcomes.add(connect(
                    !test.all(),
                    List.of(certain(row.present(), test.all()), compare(test.operator(), operand, row.terms()))));
        }
        return connect(test.all(), outcomes);
    }

    private List<Term> fields(Expression operand, SqlType context, Scope scope) {
        return operand instanceof Row row ? values(row.fields(), scope) : List.of(value(operand, context, scope));
    }

    private Term.Truth certain(String condition, boolean negated) {
        Term.Truth truth = new Term.Truth(condition, formula.not(condition));
        return negated ? truth.negated() : truth;
    }

    private Term.Truth connect(boolean all, List<Term.Truth> parts) {
        List<String> holds = parts.stream().map(Term.Truth::holds).toList();
        List<String> fails = parts.stream().map(Term.Truth::fails).toList();
        return all
                ? new Term.Truth(formula.and(holds), formula.or(fails))
                : new Term.Truth(formula.or(holds), formula.and(fails));
    }

    private Term.Truth compare(Comparison.Operator operator, List<Term> left, List<Term> right) {
        if (left.size() != right.size()) {
            throw SimulationStop.unsupported();
        }
        if (operator == Comparison.Operator.DISTINCT || operator == Comparison.Operator.NOT_DISTINCT) {
            return certain(Term.same(left, right, formula), operator == Comparison.Operator.DISTINCT);
        }
        if (operator == Comparison.Operator.NOT_EQUAL) {
            return compare(Comparison.Operator.EQUAL, left, right).negated();
        }
        List<Term.Truth> fields = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            String known =
                    formula.not(formula.or(left.get(i).isNull(), right.get(i).isNull()));
            String test = formula.test(
                    operator.sql(), left.get(i).value(), right.get(i).value());
            fields.add(new Term.Truth(formula.and(known, test), formula.and(known, formula.not(test))));
        }
        return connect(true, fields);
    }
}
