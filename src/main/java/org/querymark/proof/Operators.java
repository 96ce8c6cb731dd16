package org.querymark.proof;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.querymark.canonical.parts.Constants;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;

/** The operators and functions whose meaning the formulas spell out. They evaluate all their operands. */
final class Operators {
    private final Scalars scalars;

    Operators(Scalars scalars) {
        this.scalars = scalars;
    }

    /** What the expression gives for these values of its {@link Scalars#operands}. */
    Value apply(Expression expression, List<Value> operands) {
        Optional<Value> known = Optional.empty();
        if (expression instanceof Cast cast
                && operands.size() == 1
                && Types.isKnown(operands.get(0).type())) {
            known = Optional.of(scalars.convert(operands.get(0), cast.type()));
        } else if (expression instanceof Operation operation && operands.size() == 2) {
            known = operation(operation, operands.get(0), operands.get(1));
        } else if (expression instanceof FunctionCall call && !operands.isEmpty()) {
            known = call(call, operands);
        } else if (expression instanceof Opaque opaque && operands.size() == 1) {
            known = syntax(Hazards.syntax(opaque), operands.get(0), opaque.type());
        }
        return known.orElseGet(() -> scalars.apply(expression, operands));
    }

    /** Whether an expression that can fail does so for these values. */
    Term fails(Expression expression, List<Value> operands) {
        boolean divides = expression instanceof Operation operation
                && List.of("/", "%").contains(operation.operator())
                && operands.size() == 2
                && operands.stream().allMatch(operand -> Types.isExactNumber(operand.type()));
        return divides
                ? operands.get(0)
                        .isNull()
                        .or(operands.get(1).isNull())
                        .not()
                        .and(operands.get(1).number().isEqualTo(Term.ZERO))
                : scalars.fails(expression, operands);
    }

    private Optional<Value> operation(Operation operation, Value left, Value right) {
        SqlType type = operation.type();
        Term isNull = left.isNull().or(right.isNull());
        if (scalars.isExact(left.type()) && scalars.isExact(right.type())) {
            Term scale = operation.operator().equals("*")
                    ? left.spelling().plus(right.spelling())
                    : left.spelling().isLessThan(right.spelling()).choose(right.spelling(), left.spelling());
            return arithmetic(operation.operator(), left.number(), right.number(), type.kind() == SqlType.Kind.INTEGER)
                    .map(number -> new Value(type, isNull, number, scale));
        }
        return ofDates(operation, left, right)
                .map(number -> Value.of(type, number).nullIf(isNull));
    }

    /** How many digits a numeric quotient gets is PostgreSQL's to say, so only whole numbers are divided. */
    private Optional<Term> arithmetic(String operator, Term left, Term right, boolean whole) {
        Optional<Term> quotient = right.constant()
                .filter(divisor -> whole && divisor.signum() != 0)
                .map(divisor -> scalars.truncated(left.dividedBy(divisor)));
        return switch (operator) {
            case "+" -> Optional.of(left.plus(right));
            case "-" -> Optional.of(left.minus(right));
            case "*" -> Optional.of(left.times(right));
            case "/" -> quotient;
            case "%" -> quotient.map(times -> left.minus(times.times(right)));
            default -> Optional.empty();
        };
    }

    private Optional<Term> ofDates(Operation operation, Value left, Value right) {
        int sign = operation.operator().equals("+") ? 1 : -1;
        if (!Calendar.isLocal(left.type()) || !List.of("+", "-").contains(operation.operator())) {
            return Optional.empty();
        } else if (operation.type().kind() == SqlType.Kind.DATE) {
            return Optional.of(
                    left.number().plus(right.number().times(Calendar.DAY).times(Term.of(sign))));
        } else if (operation.type().kind() == SqlType.Kind.INTEGER) {
            return Calendar.DAY.constant().map(left.number().minus(right.number())::dividedBy);
        }
        return operation.right() instanceof Cast cast
                        && cast.type().equals(SqlType.INTERVAL)
                        && cast.operand() instanceof Literal interval
                ? scalars.calendar().shifted(left.number(), interval.text(), sign)
                : Optional.empty();
    }

    private Optional<Value> call(FunctionCall call, List<Value> operands) {
        Value first = operands.get(0);
        SqlType type = call.type();
        String unit = Constants.text(call.arguments().get(0)).orElse("").toLowerCase(Locale.ROOT);
        if (call.name().equals("date_trunc")
                && Calendar.isMoment(type)
                && call.arguments().size() == 2
                && operands.size() == 1) {
            return scalars.calendar()
                    .truncated(unit, first.number())
                    .map(number -> first.withNumber(number).as(type));
        } else if (call.name().equals("date_part") && operands.size() == 1) {
            return field(unit, first).map(whole -> scalars.convert(whole, type));
        } else if (!scalars.isExact(type)
                || !scalars.isExact(first.type())
                || operands.size() != call.arguments().size()) {
            return Optional.empty();
        }
        Term number = first.number();
        Optional<Value> result = switch (call.name() + "/" + operands.size()) {
            case "abs/1" ->
                Optional.of(first.withNumber(number.isLessThan(Term.ZERO).choose(number.negated(), number)));
            case "floor/1" -> Optional.of(whole(first, scalars.floor(number)));
            case "ceil/1", "ceiling/1" ->
                Optional.of(whole(first, scalars.floor(number.negated()).negated()));
            case "trunc/1" -> Optional.of(whole(first, scalars.truncated(number)));
            case "round/1" -> Optional.of(scalars.rounded(first, 0));
            case "round/2" ->
                Constants.number(call.arguments().get(1))
                        .filter(scale -> scale.signum() >= 0)
                        .map(scale -> scalars.rounded(first, scale.intValue()));
            case "mod/2" ->
                operation(
                        new Operation(
                                "%", call.arguments().get(0), call.arguments().get(1)),
                        first,
                        operands.get(1));
            default -> Optional.empty();
        };
        return result.map(value -> value.as(type));
    }

    private static Value whole(Value from, Term number) {
        return Value.of(from.type(), number).nullIf(from.isNull());
    }

    private Optional<Value> syntax(String syntax, Value operand, SqlType type) {
        if (syntax.equals("-?") && Types.isExactNumber(operand.type()) && Types.isExactNumber(type)) {
            return Optional.of(operand.withNumber(operand.number().negated()).as(type));
        } else if (syntax.startsWith("extract(") && type.kind() == SqlType.Kind.NUMERIC) {
            return field(syntax.substring("extract(".length(), syntax.indexOf(' ')), operand)
                    .map(whole -> whole.as(type));
        } else if (syntax.startsWith("? is ") && operand.type().kind() == SqlType.Kind.BOOLEAN) {
            Truth truth = Truth.of(operand);
            Term holds = syntax.endsWith("true")
                    ? truth.isTrue()
                    : syntax.endsWith("false") ? truth.isFalse() : operand.isNull();
            return Optional.of(
                    Truth.of(holds).negatedIf(syntax.contains(" not ")).asValue());
        }
        return Optional.empty();
    }

    private Optional<Value> field(String unit, Value moment) {
        return Calendar.isMoment(moment.type())
                ? scalars.calendar()
                        .field(unit, moment.number())
                        .map(number -> Value.of(SqlType.INTEGER, number).nullIf(moment.isNull()))
                : Optional.empty();
    }
}
