package org.querymark.parse.reader;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.sf.jsqlparser.expression.AnalyticExpression;
import net.sf.jsqlparser.expression.CaseExpression;
import net.sf.jsqlparser.expression.CastExpression;
import net.sf.jsqlparser.expression.Function;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.WhenClause;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.SourceMap;
import org.querymark.schema.SqlType;

/** Reads what operators stand between: columns, constants, calls, CASE, CAST, and whatever is in parentheses. */
final class OperandReader {
    /** PostgreSQL's own bound on the exponent of a constant that is written out. */
    private static final int WIDEST_EXPONENT = 1000;

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;
    private final ExpressionReader expressions;

    OperandReader(Reading reading, Scope scope) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.expressions = new ExpressionReader(reading, scope);
    }

    Expression read(net.sf.jsqlparser.expression.Expression operand) {
        int start = cursor.index();
        if (operand instanceof ParenthesedExpressionList<?> list) {
            cursor.expect("(");
            List<Expression> fields = expressions.list(list);
            cursor.expect(")");
            if (fields.size() != 1) {
                return reading.placed(reading.named(new Row(fields), "row"), start);
            }
            reading.places.put(fields.get(0), SourceMap.Part.PARENTHESES, cursor.since(start));
            return fields.get(0);
        }
        return reading.placed(unparenthesised(operand), start);
    }

    Expression subscript(net.sf.jsqlparser.expression.Expression operand) {
        cursor.expect("[");
        if (!(operand instanceof ParenthesedExpressionList<?> list) || list.size() != 1) {
            throw cursor.unexpected();
        }
        Expression index = expressions.read(list.get(0));
        cursor.expect("]");
        return index;
    }

    private Expression unparenthesised(net.sf.jsqlparser.expression.Expression operand) {
        if (operand instanceof Column) {
            return column();
        }
        if (operand instanceof LongValue) {
            return constant();
        }
        if (operand instanceof ParenthesedSelect select) {
            return new ScalarSubquery(new QueryReader(reading, scope).parenthesised(select));
        }
        if (operand instanceof Function function) {
            return new CallReader(reading, scope).read(function);
        }
        if (operand instanceof AnalyticExpression analytic) {
            return new CallReader(reading, scope).read(analytic);
        }
        if (operand instanceof CaseExpression choice) {
            return choice(choice);
        }
        if (operand instanceof CastExpression cast) {
            cursor.expect("cast", "(");
            Expression value = expressions.read(cast.getLeftExpression());
            cursor.expect("as");
            SqlType type = TypeNames.read(cursor, reading.schema);
            cursor.expect(")");
            return new Cast(value, type);
        }
        throw cursor.unexpected();
    }

    private Expression column() {
        if (!cursor.peek().isName()) {
            throw cursor.unexpected();
        }
        int start = cursor.index();
        List<String> path = new ArrayList<>();
        do {
            path.add(cursor.label());
        } while (cursor.accept("."));
        int end = cursor.index();
        cursor.moveTo(start);
        Namespace.Field field = scope.column(path, cursor);
        cursor.moveTo(end);
        return reading.named(field.use(), field.name());
    }

    private Expression constant() {
        if (TypeNames.atTypedConstant(cursor)) {
            return TypeNames.typedConstant(cursor, reading.schema, reading.places);
        }
        Token token = cursor.peek();
        Expression constant = switch (token.kind()) {
            case STRING -> Literal.of(token.value());
            case NUMBER -> new Literal(Literal.Kind.NUMBER, decimal(token.value()));
            default -> keyword(token.value());
        };
        cursor.next();
        return constant;
    }

    private Expression keyword(String word) {
        if (!Outline.KEYWORD_CONSTANTS.contains(word)) {
            throw cursor.unexpected();
        }
        return switch (word) {
            case "null" -> new Literal(Literal.Kind.NULL, word);
            case "true", "false" -> new Literal(Literal.Kind.BOOLEAN, word);
            default -> {
                SqlType type = switch (word) {
                    case "current_date" -> SqlType.DATE;
                    case "current_timestamp" -> SqlType.named("timestamptz");
                    case "localtimestamp" -> SqlType.TIMESTAMP;
                    default -> SqlType.UNDETERMINED;
                };
                yield reading.named(new Opaque(Opaque.Kind.SCALAR, List.of(word), List.of(), type), word);
            }
        };
    }

    private String decimal(String written) {
        String digits = written.replace("_", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0o") ? 8 : digits.startsWith("0b") ? 2 : 10;
        try {
            if (radix != 10) {
                return new BigInteger(digits.substring(2), radix).toString();
            }
            if (Math.abs((long) new BigDecimal(digits).scale()) <= WIDEST_EXPONENT) {
                return digits;
            }
        } catch (NumberFormatException malformed) {
            throw cursor.refusal("`" + written + "` is no number.");
        }
        throw cursor.refusal("This number has too many digits to be analysed.");
    }

    private Expression choice(CaseExpression choice) {
        cursor.expect("case");
        Expression operand = cursor.at("when") ? null : expressions.read(choice.getSwitchExpression());
        List<Case.When> branches = new ArrayList<>();
        for (WhenClause clause : choice.getWhenClauses()) {
            int start = cursor.index();
            cursor.expect("when");
            Expression test = expressions.read(clause.getWhenExpression());
            cursor.expect("then");
            branches.add(reading.placed(new Case.When(test, expressions.read(clause.getThenExpression())), start));
        }
        Expression otherwise = cursor.accept("else") ? expressions.read(choice.getElseExpression()) : null;
        cursor.expect("end");
        return new Case(operand, branches, otherwise);
    }
}
