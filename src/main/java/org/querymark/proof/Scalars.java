package org.querymark.proof;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Row;
import org.querymark.query.Typing;
import org.querymark.schema.Dialect;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.support.Lists;

/** Constants, conversions and rounding; and for all else that works on single values, functions of which nothing is known. */
final class Scalars {
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");
    private static final int MAX_SCALE = 30;

    private final Theory theory;
    private final Dialect dialect;
    private final Calendar calendar;
    private final Map<String, Term> texts = new HashMap<>();
    private final Map<Node, String> functions = new HashMap<>();

    Scalars(Theory theory, Dialect dialect) {
        this.theory = theory;
        this.dialect = dialect;
        calendar = new Calendar(theory, this::floor);
        Term x = Term.variable("x", Term.REAL);
        theory.assume(floor(x).arguments(), floor(x).isAtMost(x).and(x.isLessThan(floor(x).plus(Term.ONE))));
    }

    /** Whether sums, products and rounding of the type are exact. SQLite keeps every fraction as a floating-point number. */
    boolean isExact(SqlType type) {
        return type.kind() == SqlType.Kind.INTEGER
                || (type.kind() == SqlType.Kind.NUMERIC && dialect == Dialect.POSTGRESQL);
    }

    Calendar calendar() {
        return calendar;
    }

    /** A constant. If it is quoted or NULL, it takes the type of its place. */
    Value constant(Literal literal, SqlType place) {
        SqlType type = Types.isUntyped(literal) ? Typing.settled(place).unsized() : literal.type();
        String text = literal.text();
        if (literal.kind() == Literal.Kind.NULL) {
            return Value.nullOf(type);
        }
        return switch (type.kind()) {
            case INTEGER, NUMERIC -> number(literal, type);
            case TEXT -> Value.of(type, text(text));
            case CHAR ->
                new Value(
                        type,
                        Term.FALSE,
                        text(text.replaceFirst(" +\\z", "")),
                        Term.of(text.codePoints().count()));
            case DATE, TIMESTAMP -> Value.of(type, calendar.moment(text, type));
            case TIMESTAMPTZ ->
                Calendar.isPlain(text) ? Value.of(type, calendar.moment(text, type)) : unknownConstant(literal, type);
            case TIME ->
                Calendar.timeOfDay(text)
                        .map(time -> Value.of(type, time))
                        .orElseGet(() -> unknownConstant(literal, type));
            case ENUM -> Value.of(type, Term.of(position(type.labels(), text)));
            case BOOLEAN -> Value.of(type, Term.of(position(List.of("false", "true"), text)));
            default -> {
                if (type.kind() == SqlType.Kind.OTHER && !Types.isKnown(type)) {
                    throw new Unsupported("a constant of the type " + type);
                }
                yield unknownConstant(literal, type);
            }
        };
    }

    private Value unknownConstant(Literal literal, SqlType type) {
        return unknown(nameOf(new Cast(literal, type)), type, List.of());
    }

    private static int position(List<String> labels, String text) {
        if (!labels.contains(text)) {
            throw new Unsupported("the constant " + text);
        }
        return labels.indexOf(text);
    }

    private static Value number(Literal literal, SqlType type) {
        if (!NUMBER.matcher(literal.text()).matches()) {
            throw new Unsupported("the number " + literal.text());
        }
        BigDecimal number = literal.number();
        return new Value(type, Term.FALSE, Term.of(number), Term.of(number.scale()));
    }

    /** Different texts differ. Which comes first is the collation's business. */
    private Term text(String text) {
        Term known = texts.get(text);
        if (known == null) {
            known = Term.call(theory.name("text"), Term.REAL, List.of());
            theory.assume(
                    List.of(known),
                    Term.call("textNumber", Term.REAL, List.of(known)).isEqualTo(Term.of(texts.size())));
            texts.put(text, known);
        }
        return known;
    }

    /** Some value of the type, never NULL, that depends on the arguments alone. */
    Value unknown(String name, SqlType type, List<Term> arguments) {
        Term whole = Term.call(name, Term.INT, arguments).asReal();
        Term real = Term.call(name, Term.REAL, arguments);
        Term spelling = Term.call(name + "_spelling", Term.REAL, arguments);
        return switch (type.kind()) {
            case INTEGER -> Value.of(type, whole);
            case DATE -> Value.of(type, whole.times(Calendar.DAY));
            case BOOLEAN -> Value.of(type, Term.call(name, Term.BOOL, arguments).asNumber());
            case NUMERIC ->
                type.scale() >= 0 && type.scale() <= MAX_SCALE
                        ? new Value(type, Term.FALSE, whole.times(unit(type.scale())), Term.of(type.scale()))
                        : new Value(type, Term.FALSE, real, spelling);
            case CHAR ->
                new Value(type, Term.FALSE, real, type.size() == SqlType.UNLIMITED ? spelling : Term.of(type.size()));
            case FLOAT -> new Value(type, Term.FALSE, real, spelling);
            default -> Value.of(type, real);
        };
    }

    private static Term unit(int scale) {
        return Term.of(BigDecimal.ONE.movePointLeft(scale));
    }

    /** What an expression that is not understood gives for these values of its {@link #operands}. */
    Value apply(Expression expression, List<Value> operands) {
        String name = nameOf(expression);
        List<Term> arguments = arguments(operands);
        boolean strict = !Conditions.strictOperands(expression).isEmpty();
        Term isNull = strict
                ? Term.any(Lists.map(operands, Value::isNull)).or(Term.of(expression.anyChild(Literal.NULL::equals)))
                : Term.call(name + "_null", Term.BOOL, arguments);
        return unknown(name, expression.type(), arguments).nullIf(isNull);
    }

    /** Whether the expression raises an error for these values of its {@link #operands}. */
    Term fails(Expression expression, List<Value> operands) {
        return Term.call(nameOf(expression) + "_fails", Term.BOOL, arguments(operands));
    }

    /** Quoted constants are no operands but part of the function, since their types are not known. */
    static List<Expression> operands(Expression expression) {
        List<Expression> operands = new ArrayList<>();
        for (Node child : expression.children()) {
            if (!(child instanceof Expression operand) || operand instanceof Row) {
                throw new Unsupported("a value of a type that it cannot work out");
            } else if (!Types.isUntyped(operand)) {
                operands.add(operand);
            }
        }
        return operands;
    }

    private static List<Term> arguments(List<Value> operands) {
        List<Term> arguments = new ArrayList<>();
        for (Value operand : Lists.map(operands, Value::normalized)) {
            arguments.addAll(List.of(operand.isNull().asNumber(), operand.number(), operand.spelling()));
        }
        return arguments;
    }

    /** One name for each operator or function with the types of its operands. */
    private String nameOf(Expression expression) {
        Node shape = expression.mapChildren(child -> child instanceof Expression operand && !Types.isUntyped(operand)
                ? new ColumnRef(0, 0, operand.type().unsized())
                : child);
        return functions.computeIfAbsent(
                new Cast((Expression) shape, expression.type()), unused -> theory.name("function"));
    }

    /** The value as a cast, or a place that needs the type, converts it. */
    Value convert(Value value, SqlType to) {
        SqlType from = value.type();
        boolean unsized = to.size() == SqlType.UNLIMITED;
        if (Types.isExactNumber(from) && Types.isExactNumber(to) && (unsized || to.scale() >= 0)) {
            return to.kind() == SqlType.Kind.NUMERIC && unsized
                    ? value.as(to)
                    : rounded(value, Math.max(0, to.scale())).as(to);
        } else if (Calendar.isMoment(from) && Calendar.isMoment(to) && unsized) {
            boolean cuts = to.kind() == SqlType.Kind.DATE && from.kind() != SqlType.Kind.DATE;
            return value.withNumber(cuts ? calendar.midnight(value.number()) : value.number())
                    .as(to);
        } else if (Calendar.isMoment(from) && to.kind() == SqlType.Kind.TIME && unsized) {
            return value.withNumber(value.number().minus(calendar.midnight(value.number())))
                    .as(to);
        } else if (Types.isExactNumber(from)
                && to.equals(SqlType.DOUBLE)
                && value.number()
                        .constant()
                        .filter(exact -> new BigDecimal(exact.doubleValue()).compareTo(exact) == 0)
                        .isPresent()) {
            return new Value(to, value.isNull(), value.number(), Term.ZERO);
        } else if (from.isString() && to.kind() == SqlType.Kind.TEXT && unsized) {
            return new Value(to, value.isNull(), value.number(), Term.ZERO);
        }
        boolean keeps = (Types.isKnown(to) && Value.shareScale(from, to))
                || (to.equals(SqlType.DOUBLE) && (from.kind() == SqlType.Kind.FLOAT || from.equals(SqlType.INTEGER)))
                || (from.kind() == SqlType.Kind.BOOLEAN && to.equals(SqlType.INTEGER));
        return (keeps && unsized) || (from.equals(to) && Types.isKnown(to))
                ? value.as(to)
                : apply(new Cast(new ColumnRef(0, 0, from), to), List.of(value));
    }

    /** An exact number rounded to so many decimals, with halves away from zero. */
    Value rounded(Value value, int scale) {
        if (scale > MAX_SCALE) {
            throw new Unsupported("rounding to " + scale + " decimals");
        }
        boolean fits = value.spelling()
                .constant()
                .filter(own -> own.intValue() <= scale)
                .isPresent();
        Term number = fits
                ? value.number()
                : symmetric(
                        value.number(),
                        size -> floor(size.times(unit(-scale)).plus(Term.of(new BigDecimal("0.5"))))
                                .times(unit(scale)));
        return new Value(value.type(), value.isNull(), number, Term.of(scale));
    }

    Term floor(Term number) {
        return Term.call("floor", Term.INT, List.of(number)).asReal();
    }

    Term truncated(Term number) {
        return symmetric(number, this::floor);
    }

    private static Term symmetric(Term number, UnaryOperator<Term> ofPositive) {
        return number.isLessThan(Term.ZERO)
                .choose(ofPositive.apply(number.negated()).negated(), ofPositive.apply(number));
    }
}
