package org.querymark.sqlite.reader;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.SourceMap;
import org.querymark.query.Typing;
import org.querymark.sqlite.text.Keywords;

/** Reads keys of ORDER BY and GROUP BY, where a bare number or name can mean a result column. */
final class KeyParser {
    private final Reading reading;
    private final Cursor cursor;
    private final Names names;
    private final List<Output> outputs;

    KeyParser(Reading reading, Names names, List<Output> outputs) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
        this.outputs = outputs;
    }

    /** A table's column comes before a result of the same name. */
    Expression groupKey() {
        return key(name -> names.columns(null, name).isEmpty());
    }

    /** A result with an alias, or one of a star, comes before a table's column. */
    Expression sortKey() {
        return key(name -> true);
    }

    private Expression key(Predicate<String> mayNameOutput) {
        int start = cursor.index();
        int depth = 0;
        while (cursor.peek(depth).isAny("(", "+")) {
            depth++;
        }
        Token token = cursor.peek(depth);
        boolean signed =
                IntStream.range(0, depth).anyMatch(ahead -> cursor.peek(ahead).is("+"));
        int index = -1;
        if (token.kind() == Token.Kind.NUMBER && token.value().matches("\\d{1,9}|0[xX].*")) {
            index = token.value().matches("\\d+") ? Integer.parseInt(token.value()) - 1 : outputs.size();
        } else if (Keywords.isName(token) && !signed && mayNameOutput.test(token.value())) {
            index = IntStream.range(0, outputs.size())
                    .filter(i -> isNamed(outputs.get(i), token.value()))
                    .findFirst()
                    .orElse(-1);
        }
        int end = start + depth + 1;
        for (int ahead = 0; ahead < depth; ahead++) {
            end += cursor.peek(ahead).is("(") && cursor.token(end).is(")") ? 1 : 0;
        }
        if (index >= 0 && cursor.token(end).is("collate")) {
            throw cursor.refusal("A result column cannot be analysed with COLLATE.");
        }
        if (index < 0 || !endsKey(end, start)) {
            return new ExpressionParser(reading, names).value().node();
        }
        if (index >= outputs.size()) {
            throw cursor.refusal("The result has no column number " + token.value() + ".");
        }
        cursor.moveTo(end);
        Expression meant = reading.places.put(meaning(index, token), token.span());
        if (depth > 0) {
            reading.places.put(meant, SourceMap.Part.PARENTHESES, cursor.since(start));
        }
        return meant;
    }

    private boolean endsKey(int end, int start) {
        boolean closed =
                IntStream.range(start, end).allMatch(i -> !cursor.token(i).is("(") || cursor.partner(i) < end);
        return closed
                && cursor.token(end)
                        .isAny(
                                "",
                                ",",
                                ")",
                                "asc",
                                "desc",
                                "nulls",
                                "having",
                                "window",
                                "order",
                                "limit",
                                "union",
                                "intersect",
                                "except");
    }

    private boolean isNamed(Output output, String name) {
        return output.name().equals(name) && (has(output, SourceMap.Part.ALIAS) || has(output, SourceMap.Part.STAR));
    }

    private boolean has(Output output, SourceMap.Part part) {
        return reading.places.span(output, part).isPresent();
    }

    /** A column of a star is read as that column, so the key outlives edits of the list. */
    private Expression meaning(int index, Token written) {
        Output output = outputs.get(index);
        return written.kind() != Token.Kind.NUMBER && has(output, SourceMap.Part.STAR)
                ? reading.use(new Value(output.expression(), Storage.ANY)).node()
                : new OutputColumn(index, Typing.settled(output.expression().type()));
    }
}
