package org.querymark.sqlite.reader;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Between;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Trees;
import org.querymark.schema.SqlType;
import org.querymark.sqlite.text.Affinity;
import org.querymark.sqlite.text.DateParts;
import org.querymark.sqlite.text.Patterns;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.support.Lists;

/** The meaning of SQLite's operators. */
final class Operators {
    private final Reading reading;
    private final Coercions coercions;

    Operators(Reading reading) {
        this.reading = reading;
        this.coercions = new Coercions(reading);
    }

    Value binary(String operator, Value left, Value right) {
        List<Value> both = List.of(left, right);
        String form = "? " + operator + " ?";
        return switch (operator) {
            case "+", "-", "*", "/", "%" ->
                arithmetic(operator, left, right).orElseGet(() -> Value.opaque(Storage.NUMBER, form, both));
            case "||" ->
                coercions
                        .text(left)
                        .flatMap(first -> coercions
                                .text(right)
                                .map(second ->
                                        new Value(new Operation(operator, first.node(), second.node()), Storage.TEXT)))
                        .orElseGet(() -> Value.opaque(keepsCollation(both) ? Storage.ANY : Storage.TEXT, form, both));
            case "->", "->>" -> Value.opaque(Storage.ANY, form, both);
            default -> Value.opaque(Storage.INTEGER, form, both);
        };
    }

    /** A COLLATE anywhere in an operand decides how the whole is compared. */
    static boolean keepsCollation(List<Value> operands) {
        return operands.stream()
                .anyMatch(operand -> Trees.anyMatch(
                        operand.node(),
                        node -> node instanceof Opaque opaque
                                && opaque.fragments().stream().anyMatch(text -> text.contains(" collate "))));
    }

    private Optional<Value> arithmetic(String operator, Value left, Value right) {
        if (!left.storage().isNumber() || !right.storage().isNumber()) {
            return Optional.empty();
        }
        Storage storage = left.storage() == Storage.REAL || right.storage() == Storage.REAL
                ? Storage.REAL
                : left.storage().or(right.storage());
        if (!operator.equals("/") && !operator.equals("%")) {
            return Optional.of(new Value(new Operation(operator, inexact(left), inexact(right)), storage));
        }
        if (storage == Storage.INTEGER) {
            return Optional.of(new Value(new Operation(operator, whole(left).node(), divisor(whole(right))), storage));
        }
        return storage == Storage.REAL && operator.equals("/")
                ? Optional.of(
                        new Value(new Operation(operator, inexact(left), divisor(right.with(inexact(right)))), storage))
                : Optional.empty();
    }

    /** A constant such as 0.1 has no exact value in SQLite, so no rule may reckon with it. */
    private Expression inexact(Value operand) {
        boolean rounded = operand.storage() == Storage.REAL
                && operand.number()
                        .filter(number -> new BigDecimal(number.doubleValue()).compareTo(number) != 0)
                        .isPresent();
        return rounded
                ? reading.spelt(new Cast(operand.node(), SqlType.DOUBLE), Storage.REAL, operand)
                        .node()
                : operand.node();
    }

    /** In the tree a sum of counts is numeric, which would divide without a remainder. */
    private Value whole(Value operand) {
        return operand.node().type().kind() == SqlType.Kind.INTEGER
                ? operand
                : reading.spelt(new Cast(operand.node(), SqlType.BIGINT), Storage.INTEGER, operand);
    }

    /** A division by zero is NULL. */
    private Expression divisor(Value divisor) {
        Expression node = divisor.node();
        boolean guarded = node instanceof FunctionCall call
                && call.name().equals("nullif")
                && call.arguments().get(1).equals(Literal.of(0));
        Value bare = node instanceof Cast cast && cast.type().equals(SqlType.DOUBLE)
                ? divisor.with(cast.operand())
                : divisor;
        if (guarded || bare.number().filter(number -> number.signum() != 0).isPresent()) {
            return node;
        }
        return reading.spelt(new FunctionCall("nullif", List.of(node, Literal.of(0))), divisor.storage(), divisor)
                .node();
    }

    Value sign(String sign, Value operand) {
        if (operand.node() instanceof Literal literal && literal.kind() == Literal.Kind.NUMBER && !sign.equals("~")) {
            String digits = literal.text();
            return operand.with(new Literal(
                    Literal.Kind.NUMBER,
                    sign.equals("+") ? digits : digits.startsWith("-") ? digits.substring(1) : "-" + digits));
        }
        if (sign.equals("-") && operand.storage().isNumber()) {
            return new Value(
                    new Opaque(
                            Opaque.Kind.SCALAR,
                            List.of(sign, ""),
                            List.of(operand.node()),
                            operand.node().type().unsized()),
                    operand.storage());
        }
        // The space keeps it apart from the sign of a number, which the rules know.
        return Value.opaque(sign.equals("~") ? Storage.INTEGER : Storage.ANY, sign + " ?", List.of(operand));
    }

    Value comparison(Comparison.Operator operator, Value left, Value right) {
        return coercions
                .compared(left, right)
                .map(both -> Value.truth(
                        new Comparison(operator, both.get(0).node(), both.get(1).node())))
                .orElseGet(() -> Value.opaque(
                        Storage.TRUTH, "? " + operator.sql().toLowerCase(Locale.ROOT) + " ?", List.of(left, right)));
    }

    Value between(Value operand, Value low, Value high, boolean negated) {
        return allBeside(operand, List.of(low, high))
                .map(ends -> Value.truth(new Between(operand.node(), ends.get(0), ends.get(1), negated)))
                .orElseGet(() ->
                        Value.opaque(Storage.TRUTH, form(negated, "between ? and ?"), List.of(operand, low, high)));
    }

    /** The values of a list lose their affinity. */
    Value inList(Value operand, List<Value> values, boolean negated) {
        return allBeside(operand, Lists.map(values, value -> new Value(value.node(), value.storage())))
                .filter(list -> !list.isEmpty())
                .map(list -> Value.truth(new InList(operand.node(), list, negated)))
                .orElseGet(() -> Value.opaque(
                        Storage.TRUTH,
                        form(negated, "in (" + Value.places(values.size()) + ")"),
                        Lists.concat(List.of(operand), values)));
    }

    /** {@code fields} are the operand's if it is a row, else the operand alone. */
    Value inQuery(Value operand, List<Value> fields, Result rows, boolean negated) {
        boolean alike = fields.size() == rows.columns().size()
                && IntStream.range(0, fields.size())
                        .allMatch(i ->
                                Coercions.areAlike(fields.get(i), rows.columns().get(i)));
        if (alike || fields.size() != rows.columns().size()) {
            return Value.truth(new InSubquery(operand.node(), rows.query(), negated));
        }
        return Value.opaque(
                Storage.TRUTH,
                form(negated, "in ?"),
                List.of(operand, new Value(new ScalarSubquery(rows.query()), Storage.ANY)));
    }

    private Optional<List<Expression>> allBeside(Value operand, List<Value> others) {
        List<Expression> converted = others.stream()
                .flatMap(other -> coercions.beside(operand, other).stream())
                .map(Value::node)
                .toList();
        return converted.size() == others.size() ? Optional.of(converted) : Optional.empty();
    }

    /** LIKE ignores the case of ASCII letters and has no escape character of its own. GLOB heeds case. */
    Value match(String word, Value operand, Value pattern, @Nullable Value escape, boolean negated) {
        Optional<Value> meant = Optional.empty();
        if (pattern.text().isPresent()) {
            String text = pattern.text().get();
            Optional<String> spelt = word.equals("glob")
                    ? Patterns.ofGlob(text)
                    : !word.equals("like")
                            ? Optional.empty()
                            : escape == null
                                    ? Patterns.ofLike(text, "")
                                    : escape.text()
                                            .filter(character -> character.length() == 1)
                                            .flatMap(character -> Patterns.ofLike(text, character));
            meant = spelt.map(
                    each -> each.equals(text) ? pattern : reading.spelt(Literal.of(each), Storage.TEXT, pattern));
        } else if (word.equals("like") && escape == null) {
            meant = coercions.text(pattern);
        }
        return meant.flatMap(each -> coercions
                        .text(operand)
                        .map(text -> Value.truth(new Like(text.node(), each.node(), word.equals("like"), negated))))
                .orElseGet(() -> escape == null
                        ? Value.opaque(Storage.TRUTH, form(negated, word + " ?"), List.of(operand, pattern))
                        : Value.opaque(
                                Storage.TRUTH, form(negated, word + " ? escape ?"), List.of(operand, pattern, escape)));
    }

    private static String form(boolean negated, String rest) {
        return (negated ? "? not " : "? ") + rest;
    }

    Value cast(Value operand, String type) {
        Affinity affinity = Affinity.of(type);
        Storage from = operand.storage();
        Expression node = operand.node();
        Value cast;
        if (affinity == Affinity.REAL && from.isNumber()) {
            // Averages and constants such as 1.0 are numeric in the tree, so the ways to avoid integer division meet.
            cast = new Value(
                    new Cast(node, node.type().kind() == SqlType.Kind.FLOAT ? SqlType.DOUBLE : SqlType.NUMERIC),
                    Storage.REAL);
        } else if ((affinity == Affinity.INTEGER || affinity == Affinity.NUMERIC) && from == Storage.INTEGER) {
            cast = new Value(
                    new Cast(node, node.type().equals(SqlType.INTEGER) ? SqlType.INTEGER : SqlType.BIGINT), from);
        } else if (affinity == Affinity.INTEGER
                && DateParts.in(node)
                        .filter(part -> part.format().length() == 2)
                        .isPresent()) {
            cast = new Value(new Cast(node, SqlType.INTEGER), Storage.INTEGER);
        } else if (affinity == Affinity.INTEGER && from.isNumber()) {
            cast = new Value(new Cast(new FunctionCall("trunc", List.of(node)), SqlType.BIGINT), Storage.INTEGER);
        } else if (affinity == Affinity.TEXT && from != Storage.ANY && from != Storage.REAL && from != Storage.NUMBER) {
            cast = new Value(new Cast(node, SqlType.TEXT), Storage.TEXT);
        } else {
            Storage to = switch (affinity) {
                case INTEGER -> Storage.INTEGER;
                case REAL -> Storage.REAL;
                case NUMERIC -> Storage.NUMBER;
                // It keeps the collation of a column.
                case TEXT -> from == Storage.ANY ? Storage.ANY : Storage.TEXT;
                case NONE -> Storage.ANY;
            };
            cast = Value.opaque(
                    to,
                    "cast(? as " + (affinity == Affinity.NONE ? "blob" : SqliteLexer.fold(affinity.name())) + ")",
                    List.of(operand));
        }
        return new Value(cast.node(), cast.storage(), affinity);
    }
}
