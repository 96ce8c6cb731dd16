package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Opaque;
import org.querymark.query.Row;
import org.querymark.schema.SqlType;

/** Reads what looks like a call but has a syntax or a meaning of its own. */
final class SpecialCalls {
    private final Cursor cursor;
    private final ExpressionReader expressions;
    private final List<net.sf.jsqlparser.expression.Expression> written;

    SpecialCalls(Reading reading, ExpressionReader expressions, List<net.sf.jsqlparser.expression.Expression> written) {
        this.cursor = reading.cursor;
        this.expressions = expressions;
        this.written = written;
    }

    /** Nothing, with the cursor where it was, if an ordinary call comes next. */
    Optional<Expression> read() {
        if (cursor.accept("array", "[")) {
            return Optional.of(listed(Opaque.Kind.SCALAR, "array[", "]"));
        }
        if (cursor.accept("grouping", "sets", "(")) {
            return Optional.of(listed(Opaque.Kind.GROUPING_SETS, "grouping sets (", ")"));
        }
        Token name = cursor.peek();
        if (!name.isAny(
                "row", "rollup", "cube", "grouping", "extract", "position", "trim", "substring", "overlay", "array")) {
            return Optional.empty();
        }
        cursor.expect(name.value(), "(");
        return Optional.of(
                switch (name.value()) {
                    case "row" -> new Row(arguments(")"));
                    case "rollup", "cube" -> listed(Opaque.Kind.GROUPING_SETS, name.value() + "(", ")");
                    case "grouping" -> listed(Opaque.Kind.AGGREGATE, "grouping(", ")");
                    case "extract" -> extract();
                    case "position" -> reversed("strpos", separatedBy("in"));
                    case "trim" -> trim();
                    case "substring" -> new FunctionCall("substring", separatedBy("from", "for"));
                    case "overlay" -> new FunctionCall("overlay", separatedBy("placing", "from", "for"));
                    default -> throw cursor.refusal("ARRAY cannot be analysed over a subquery.");
                });
    }

    private List<Expression> arguments(String close) {
        List<Expression> arguments = expressions.list(written);
        cursor.expect(close);
        return arguments;
    }

    private Expression listed(Opaque.Kind kind, String open, String close) {
        List<Expression> operands = new ArrayList<>();
        List<String> fragments = new ArrayList<>(List.of(open));
        for (Expression argument : arguments(close)) {
            if (!operands.isEmpty() || !fragments.get(0).equals(open)) {
                append(fragments, ", ");
            }
            if (kind == Opaque.Kind.GROUPING_SETS && argument instanceof Row row) {
                // These parentheses group keys and make no row, so they are part of the fixed text.
                append(fragments, "(");
                for (int i = 0; i < row.fields().size(); i++) {
                    operands.add(row.fields().get(i));
                    fragments.add(i + 1 < row.fields().size() ? ", " : "");
                }
                append(fragments, ")");
            } else {
                operands.add(argument);
                fragments.add("");
            }
        }
        append(fragments, close);
        if (kind == Opaque.Kind.GROUPING_SETS && operands.stream().anyMatch(Literal.class::isInstance)) {
            throw cursor.refusal("Grouping sets cannot be analysed with positions in them.");
        }
        return new Opaque(kind, fragments, operands, SqlType.UNDETERMINED);
    }

    private static void append(List<String> fragments, String text) {
        fragments.set(fragments.size() - 1, fragments.get(fragments.size() - 1) + text);
    }

    private Expression extract() {
        String field = cursor.peek().value().toLowerCase(Locale.ROOT);
        if (!field.matches("[a-z_]+") || written.size() != 1) {
            throw cursor.unexpected();
        }
        cursor.next();
        cursor.expect("from");
        return new Opaque(
                Opaque.Kind.SCALAR, List.of("extract(" + field + " from ", ")"), arguments(")"), SqlType.NUMERIC);
    }

    private Expression trim() {
        String name = cursor.accept("leading") ? "ltrim" : cursor.accept("trailing") ? "rtrim" : "trim";
        cursor.accept("both");
        cursor.accept("from");
        if (written.size() != 2) {
            return new FunctionCall(name, arguments(")"));
        }
        Expression first = expressions.read(written.get(0));
        boolean charactersFirst = cursor.accept("from");
        if (!charactersFirst) {
            cursor.expect(",");
        }
        List<Expression> both = List.of(first, expressions.read(written.get(1)));
        cursor.expect(")");
        return charactersFirst ? reversed(name, both) : new FunctionCall(name, both);
    }

    private Expression reversed(String name, List<Expression> two) {
        if (two.size() != 2) {
            throw cursor.unexpected();
        }
        return new FunctionCall(name, List.of(two.get(1), two.get(0)));
    }

    /** Arguments with commas between them, or these words in this order. */
    private List<Expression> separatedBy(String... words) {
        List<Expression> arguments = new ArrayList<>();
        for (net.sf.jsqlparser.expression.Expression argument : written) {
            int gap = arguments.size() - 1;
            if (gap >= 0 && !(gap < words.length && cursor.accept(words[gap]))) {
                cursor.expect(",");
            }
            arguments.add(expressions.read(argument));
        }
        cursor.expect(")");
        return arguments;
    }
}
