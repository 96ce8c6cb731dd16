package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.schema.SqlType;

/**
 * Binds the operators of one expression as PostgreSQL does. JSqlParser's own grouping is not used, since it differs:
 * it reads {@code a || b + 1} as {@code (a || b) + 1}.
 */
final class OperatorChain {
    private final Reading reading;
    private final Cursor cursor;
    private final OperandReader reader;
    private final Deque<net.sf.jsqlparser.expression.Expression> operands;

    OperatorChain(Reading reading, OperandReader reader, Deque<net.sf.jsqlparser.expression.Expression> operands) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.reader = reader;
        this.operands = operands;
    }

    Expression read() {
        return tighterThan(Binding.NONE);
    }

    private Expression tighterThan(Binding floor) {
        int start = cursor.index();
        Expression left = prefixed();
        for (Binding next = Binding.next(cursor); next.compareTo(floor) > 0; next = Binding.next(cursor)) {
            if (operands.isEmpty() && cursor.at("in")) {
                // It is the IN of POSITION.
                break;
            }
            left = reading.placed(extend(left, next), start);
        }
        return left;
    }

    private Expression prefixed() {
        int start = cursor.index();
        if (cursor.accept("not")) {
            Expression operand = tighterThan(Binding.NOT);
            boolean exists = operand instanceof Exists plain && !plain.negated() && !reading.isParenthesised(plain);
            return reading.placed(exists ? new Exists(((Exists) operand).query(), true) : new Not(operand), start);
        }
        if (cursor.peek().isAny("-", "+")) {
            return reading.placed(signed(cursor.next().value(), tighterThan(Binding.SIGN)), start);
        }
        if (cursor.at("exists", "(")) {
            cursor.next();
            if (!(operand() instanceof ScalarSubquery subquery)) {
                throw cursor.refusal("EXISTS needs a subquery.");
            }
            return reading.placed(reading.named(new Exists(subquery.query(), false), "exists"), start);
        }
        return operand();
    }

    private static Expression signed(String sign, Expression operand) {
        if (operand instanceof Literal literal && literal.kind() == Literal.Kind.NUMBER) {
            String digits = literal.text();
            return new Literal(
                    Literal.Kind.NUMBER,
                    sign.equals("+") ? digits : digits.startsWith("-") ? digits.substring(1) : "-" + digits);
        }
        SqlType type = operand.type();
        return opaque(type.isNumber() ? type.unsized() : SqlType.UNDETERMINED, List.of(sign, ""), operand);
    }

    private Expression operand() {
        return reader.read(cursor.found(operands.poll()));
    }

    private Expression extend(Expression left, Binding binding) {
        return switch (binding) {
            case OR -> new Or(run(left, "or", binding));
            case AND -> new And(run(left, "and", binding));
            case IS -> is(left);
            case COMPARISON -> comparison(left);
            case PATTERN -> pattern(left);
            case ZONE -> {
                cursor.expect("at", "time", "zone");
                yield reading.named(new FunctionCall("timezone", List.of(tighterThan(binding), left)), "timezone");
            }
            case SUFFIX -> suffix(left);
            default -> {
                String operator = cursor.next().value();
                yield atQuantifier() ? overArray(left, operator) : operation(operator, left, tighterThan(binding));
            }
        };
    }

    /** An operator that may be the schema's own is opaque, so that nothing takes it for the built-in one. */
    private Expression operation(String operator, Expression left, Expression right) {
        boolean own = !reading.schema.routines().isEmpty()
                && reading.schema
                        .routine(operator, List.of(left.type(), right.type()))
                        .isPresent();
        return own
                ? opaque(SqlType.UNDETERMINED, List.of("", " " + operator + " ", ""), left, right)
                : new Operation(operator, left, right);
    }

    private List<Expression> run(Expression first, String word, Binding binding) {
        List<Expression> run = new ArrayList<>(List.of(first));
        while (cursor.accept(word)) {
            run.add(tighterThan(binding));
        }
        return run;
    }

    private Expression suffix(Expression left) {
        if (cursor.accept("::")) {
            return new Cast(left, TypeNames.read(cursor, reading.schema));
        }
        if (left instanceof Opaque inner && inner.fragments().contains("[") && !reading.isParenthesised(inner)) {
            throw cursor.refusal("Arrays of several dimensions cannot be analysed.");
        }
        Expression index = reader.subscript(cursor.found(operands.poll()));
        return reading.named(opaque(SqlType.UNDETERMINED, List.of("", "[", "]"), left, index), reading.nameOf(left));
    }

    private Expression is(Expression left) {
        int start = cursor.index();
        Token word = cursor.next();
        boolean negated = word.is("notnull") || (word.is("is") && cursor.accept("not"));
        String is = negated ? " is not " : " is ";
        if (!word.is("is") || cursor.accept("null")) {
            return left instanceof Row
                    ? opaque(SqlType.BOOLEAN, List.of("", is + "null"), left)
                    : new IsNull(left, negated);
        }
        if (cursor.peek().isAny("true", "false", "unknown")) {
            return opaque(SqlType.BOOLEAN, List.of("", is + cursor.next().value()), left);
        }
        cursor.expect("distinct", "from");
        Span words = cursor.since(start);
        return operated(
                new Comparison(negated ? Operator.NOT_DISTINCT : Operator.DISTINCT, left, tighterThan(Binding.IS)),
                words);
    }

    private Expression comparison(Expression left) {
        Token token = cursor.next();
        String symbol = token.is("!=") ? "<>" : token.value();
        Operator operator = Arrays.stream(Operator.values())
                .filter(each -> each.sql().equals(symbol))
                .findFirst()
                .orElseThrow();
        if (!atQuantifier()) {
            return operated(new Comparison(operator, left, tighterThan(Binding.COMPARISON)), token.span());
        }
        Token quantifier = cursor.next();
        Expression right = operand();
        return right instanceof ScalarSubquery subquery
                ? operated(
                        new Quantified(operator, left, quantifier.is("all"), subquery.query()),
                        token.span().cover(quantifier.span()))
                : overArray(left, symbol, quantifier, right);
    }

    private Expression pattern(Expression left) {
        int start = cursor.index();
        boolean negated = cursor.accept("not");
        Token word = cursor.next();
        Span words = cursor.since(start);
        String not = negated ? "not " : "";
        if (word.is("in")) {
            return operated(in(left, negated), words);
        }
        if (word.is("between")) {
            Expression low = tighterThan(Binding.NOT);
            cursor.expect("and");
            return operated(new Between(left, low, tighterThan(Binding.PATTERN), negated), words);
        }
        if (word.is("similar")) {
            cursor.expect("to");
            return opaque(
                    SqlType.BOOLEAN, List.of("", " " + not + "similar to ", ""), left, tighterThan(Binding.PATTERN));
        }
        if (atQuantifier()) {
            return overArray(left, not + word.value());
        }
        int patternStart = cursor.index();
        Expression pattern = tighterThan(Binding.PATTERN);
        if (cursor.accept("escape")) {
            // PostgreSQL rewrites it to this function too.
            pattern = reading.placed(
                    new FunctionCall("like_escape", List.of(pattern, tighterThan(Binding.PATTERN))), patternStart);
        }
        return operated(new Like(left, pattern, word.is("ilike"), negated), words);
    }

    private Expression in(Expression left, boolean negated) {
        if (!cursor.at("(")) {
            throw cursor.unexpected();
        }
        int open = cursor.index();
        Expression right = operand();
        if (right instanceof ScalarSubquery subquery) {
            return new InSubquery(left, subquery.query(), negated);
        }
        if (right instanceof Row row
                && !reading.isParenthesised(row)
                && !row.fields().isEmpty()) {
            return new InList(left, row.fields(), negated);
        }
        // The outermost parentheses are the list's, not its one value's.
        Span inside = cursor.token(open + 1).span().cover(cursor.peek(-2).span());
        reading.places.put(right, SourceMap.Part.PARENTHESES, inside);
        return new InList(left, List.of(right), negated);
    }

    private boolean atQuantifier() {
        return cursor.peek().isAny("any", "some", "all") && cursor.peek(1).is("(");
    }

    private Expression overArray(Expression left, String operator) {
        return overArray(left, operator, cursor.next(), operand());
    }

    private Expression overArray(Expression left, String operator, Token quantifier, Expression array) {
        if (array instanceof ScalarSubquery) {
            throw cursor.refusal("`" + operator + "` cannot be analysed over a subquery.");
        }
        return opaque(
                SqlType.BOOLEAN,
                List.of("", " " + operator + (quantifier.is("all") ? " all (" : " any ("), ")"),
                left,
                array);
    }

    private Expression operated(Expression expression, Span operator) {
        reading.places.put(expression, SourceMap.Part.OPERATOR, operator);
        return expression;
    }

    private static Opaque opaque(SqlType type, List<String> fragments, Expression... operands) {
        return new Opaque(Opaque.Kind.SCALAR, fragments, List.of(operands), type);
    }
}
