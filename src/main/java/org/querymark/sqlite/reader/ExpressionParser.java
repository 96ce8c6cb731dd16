package org.querymark.sqlite.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Or;
import org.querymark.query.SortKey;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;

/** Binds the operators of an expression by SQLite's precedence. */
final class ExpressionParser {
    /** From the loosest. */
    private enum Level {
        NONE,
        OR,
        AND,
        NOT,
        EQUALITY,
        ORDER,
        BITS,
        SUM,
        PRODUCT,
        CONCATENATION,
        COLLATE
    }

    private final Reading reading;
    private final Cursor cursor;
    private final Names names;
    private final Coercions coercions;
    private final Operators operators;
    private final OperandParser operands;

    ExpressionParser(Reading reading, Names names) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
        this.coercions = new Coercions(reading);
        this.operators = new Operators(reading);
        this.operands = new OperandParser(reading, names, this);
    }

    /** An expression as it is, whether a condition or a value. */
    Value any() {
        return above(Level.NONE);
    }

    Value value() {
        return value(Level.NONE);
    }

    Expression condition() {
        return coercions.condition(any());
    }

    SortKey sortKey(Supplier<Expression> key) {
        int start = cursor.index();
        Expression expression = key.get();
        boolean descending = !cursor.accept("asc") && cursor.accept("desc");
        boolean nullsFirst = cursor.accept("nulls", "first") || (!cursor.accept("nulls", "last") && !descending);
        return reading.placed(new SortKey(expression, descending, nullsFirst), start);
    }

    private Value value(Level floor) {
        return coercions.value(above(floor));
    }

    private Value above(Level floor) {
        int start = cursor.index();
        Value left = prefixed();
        for (Level next = next(); next.compareTo(floor) > 0; next = next()) {
            left = reading.placed(extend(left, next), start);
        }
        return left;
    }

    private Level next() {
        Token token = cursor.peek();
        if (token.kind() != Token.Kind.WORD && token.kind() != Token.Kind.SYMBOL) {
            return Level.NONE;
        }
        return switch (token.value()) {
            case "or" -> Level.OR;
            case "and" -> Level.AND;
            case "=",
                    "<>",
                    "!=",
                    "is",
                    "isnull",
                    "notnull",
                    "not",
                    "between",
                    "in",
                    "like",
                    "glob",
                    "regexp",
                    "match" -> Level.EQUALITY;
            case "<", "<=", ">", ">=" -> Level.ORDER;
            case "&", "|", "<<", ">>" -> Level.BITS;
            case "+", "-" -> Level.SUM;
            case "*", "/", "%" -> Level.PRODUCT;
            case "||", "->", "->>" -> Level.CONCATENATION;
            case "collate" -> Level.COLLATE;
            default -> Level.NONE;
        };
    }

    private Value prefixed() {
        int start = cursor.index();
        if (cursor.accept("not")) {
            Expression operand = coercions.condition(above(Level.NOT));
            return reading.placed(
                    Value.truth(
                            operand instanceof Exists exists && !exists.negated() && !reading.isParenthesised(exists)
                                    ? new Exists(exists.query(), true)
                                    : new Not(operand)),
                    start);
        }
        if (cursor.peek().isAny("-", "+", "~")) {
            return reading.placed(operators.sign(cursor.next().value(), value(Level.COLLATE)), start);
        }
        return operands.read();
    }

    private Value extend(Value left, Level level) {
        return switch (level) {
            case OR -> Value.truth(new Or(run(left, "or", level)));
            case AND -> Value.truth(new And(run(left, "and", level)));
            case EQUALITY, ORDER -> test(left, level);
            case COLLATE -> {
                cursor.next();
                String collation = reading.name();
                if (!collation.matches("\\w+")) {
                    throw cursor.unexpected();
                }
                yield Value.opaque(Storage.ANY, "? collate " + collation, List.of(coercions.value(left)));
            }
            default -> operators.binary(cursor.next().value(), coercions.value(left), value(level));
        };
    }

    private List<Expression> run(Value first, String word, Level level) {
        List<Expression> run = new ArrayList<>(List.of(coercions.condition(first)));
        while (cursor.accept(word)) {
            run.add(coercions.condition(above(level)));
        }
        return run;
    }

    private Value test(Value written, Level level) {
        int start = cursor.index();
        boolean negated = cursor.accept("not");
        Token word = cursor.next();
        if (word.is("is")) {
            negated = cursor.accept("not") != cursor.accept("distinct", "from");
        }
        Span words = cursor.since(start);
        Value left = coercions.value(written);
        Value test = switch (word.value()) {
            case "null", "isnull", "notnull" -> Value.truth(new IsNull(left.node(), !word.is("isnull")));
            case "is" -> is(written, left, negated);
            case "between" -> {
                Value low = value(Level.NOT);
                cursor.expect("and");
                yield operators.between(left, low, value(level), negated);
            }
            case "in" -> in(left, negated);
            case "like", "glob", "regexp", "match" ->
                operators.match(
                        word.value(), left, value(level), cursor.accept("escape") ? value(level) : null, negated);
            default -> {
                if (negated) {
                    throw cursor.unexpected();
                }
                String symbol = word.is("!=") ? "<>" : word.value();
                yield operators.comparison(
                        Stream.of(Comparison.Operator.values())
                                .filter(each -> each.sql().equals(symbol))
                                .findFirst()
                                .orElseThrow(),
                        left,
                        value(level));
            }
        };
        reading.places.put(test.node(), SourceMap.Part.OPERATOR, words);
        return test;
    }

    private Value is(Value written, Value left, boolean negated) {
        Value right = above(Level.EQUALITY);
        if (right.node().equals(Literal.NULL)) {
            return Value.truth(new IsNull(left.node(), negated));
        }
        if (right.node() instanceof Literal truth && truth.kind() == Literal.Kind.BOOLEAN) {
            return Value.opaque(
                    Storage.TRUTH,
                    (negated ? "? is not " : "? is ") + truth.text(),
                    List.of(Value.truth(coercions.condition(written))));
        }
        return operators.comparison(
                negated ? Comparison.Operator.DISTINCT : Comparison.Operator.NOT_DISTINCT,
                left,
                coercions.value(right));
    }

    private Value in(Value left, boolean negated) {
        // A subquery in further parentheses is still the list, and not its one value.
        int depth = 0;
        while (cursor.peek(depth).is("(")
                && cursor.partner(cursor.index() + depth) == cursor.partner(cursor.index()) - depth) {
            depth++;
        }
        if (depth > 0 && cursor.peek(depth).isAny("select", "values", "with")) {
            int open = cursor.index();
            cursor.moveTo(open + depth - 1);
            Result rows = new CompoundParser(reading, names).parenthesised();
            cursor.moveTo(cursor.partner(open) + 1);
            return operators.inQuery(left, operands.fieldsOf(left), rows, negated);
        }
        cursor.expect("(");
        List<Value> values = cursor.at(")") ? List.of() : reading.separated(this::value);
        cursor.expect(")");
        return operators.inList(left, values, negated);
    }
}
