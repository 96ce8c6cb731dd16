package org.querymark.parse.reader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import net.sf.jsqlparser.parser.CCJSqlParser;
import net.sf.jsqlparser.parser.CCJSqlParserUtil;
import net.sf.jsqlparser.parser.ParseException;
import net.sf.jsqlparser.statement.select.Select;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.SourceMap;
import org.querymark.schema.Schema;

/**
 * Has JSqlParser find a query's structure. It is given an outline in which every name is {@code n} and every constant
 * {@code 1}, and from which is left out what it misreads or rejects: it takes a column {@code year} for a unit of time,
 * and cannot read {@code a = b IS NULL}. The readers then walk its tree and the real tokens side by side, so that a
 * token which they do not account for makes the query unreadable, never misread.
 */
final class Outline {
    static final Set<String> KEYWORD_CONSTANTS = Set.of(
            "true",
            "false",
            "null",
            "current_date",
            "current_time",
            "current_timestamp",
            "localtime",
            "localtimestamp");

    private static final Set<String> KEYWORD_CALLS = Set.of("extract", "substring", "position", "trim", "overlay");
    private static final Set<String> NATIVE_SYMBOLS =
            Set.of("(", ")", ",", ".", "*", "=", "<>", "!=", "<", "<=", ">", ">=");
    private static final String WINDOW = "window definition";

    private final Cursor cursor;
    private final Schema schema;

    /** For each open bracket, the word before it or {@link #WINDOW}. */
    private final Deque<String> brackets = new ArrayDeque<>();

    private int windowEnd = -2;

    private Outline(List<Token> tokens, Schema schema) {
        this.cursor = new Cursor(tokens);
        this.schema = schema;
    }

    static Select parse(List<Token> tokens, Schema schema) {
        return new Outline(tokens, schema).parse();
    }

    private Select parse() {
        StringBuilder outline = new StringBuilder();
        TreeMap<Integer, Integer> tokenAtColumn = new TreeMap<>(Map.of(0, 0));
        while (!cursor.atEnd()) {
            tokenAtColumn.put(outline.length() + 1, cursor.index());
            outline.append(standIn()).append(' ');
        }
        String text = outline.toString();
        return Outlines.recall(schema, text, () -> parse(text, tokenAtColumn));
    }

    private Select parse(String outline, NavigableMap<Integer, Integer> tokenAtColumn) {
        CCJSqlParser parser = CCJSqlParserUtil.newParser(outline);
        Select select;
        try {
            select = parser.Select();
        } catch (ParseException | RuntimeException rejected) {
            select = null;
        }
        var next = parser.getToken(1);
        if (select != null && next.image.isEmpty()) {
            return select;
        }
        cursor.moveTo(
                next.image.isEmpty()
                        ? cursor.index()
                        : tokenAtColumn.floorEntry(next.beginColumn).getValue());
        throw cursor.unexpected();
    }

    /** Takes one token or a few, and gives what stands for them. */
    private String standIn() {
        Token token = cursor.peek();
        return switch (token.kind()) {
            case UNCLOSED -> throw cursor.refusal("This quote or comment is never closed.");
            case STRING, NUMBER -> take(1, "1");
            case QUOTED_NAME -> take(1, "n");
            case SYMBOL -> symbol(token);
            case WORD -> isLabel() ? take(1, "n") : phrase().orElseGet(() -> word(token));
        };
    }

    private boolean isLabel() {
        return cursor.peek(-1).is("as") && !cursor.at("not", "materialized") && !cursor.at("materialized", "(");
    }

    private String symbol(Token token) {
        Token before = cursor.peek(-1);
        if (cursor.accept("::")) {
            TypeNames.read(cursor, schema);
            return "";
        }
        if (token.is(".")
                && (cursor.peek(1).kind() == Token.Kind.WORD || cursor.peek(1).isName())) {
            // A qualified name is one name, which JSqlParser reads in half the time.
            return take(2, "");
        }
        if (token.opens()) {
            boolean defined = before.is("as") && (cursor.peek(-3).is("window") || cursor.index() - 4 == windowEnd);
            boolean window = defined || (before.is("over") && cursor.peek(-2).is(")"));
            windowEnd = defined ? cursor.partner(cursor.index()) : windowEnd;
            brackets.push(window ? WINDOW : before.kind() == Token.Kind.WORD ? before.value() : "");
            boolean basedOnAnother =
                    window && cursor.peek(1).isName() && !cursor.peek(1).isAny("partition", "rows", "range", "groups");
            int length = basedOnAnother ? 2 : before.is("extract") ? 3 : 1;
            return take(length, token.is("[") && !before.is("array") ? "+ (" : "(");
        }
        if (token.closes()) {
            brackets.poll();
            return take(1, ")");
        }
        if (token.isAny("+", "-") && before.isAny("+", "-")) {
            // JSqlParser allows an operand one sign.
            return take(1, "");
        }
        return take(1, NATIVE_SYMBOLS.contains(token.value()) ? token.value() : "+");
    }

    /** Words that are keywords in this company alone. */
    private Optional<String> phrase() {
        String inside = brackets.isEmpty() ? "" : brackets.element();
        if (inside.equals("cast") && cursor.accept("as")) {
            TypeNames.read(cursor, schema);
            return Optional.of("AS int");
        }
        if (KEYWORD_CALLS.contains(inside)
                && cursor.peek().isAny("from", "for", "in", "placing", "both", "leading", "trailing")) {
            boolean leads = cursor.peek(-1).isAny("(", "both", "leading", "trailing");
            return Optional.of(take(1, leads ? "" : ","));
        }
        if (inside.equals(WINDOW) && atFrame(cursor)) {
            while (!cursor.atEnd() && !cursor.peek().closes()) {
                cursor.next();
            }
            return Optional.of("");
        }
        return Phrases.take(cursor);
    }

    static boolean atFrame(Cursor cursor) {
        Token next = cursor.peek(1);
        return cursor.peek().isAny("rows", "range", "groups")
                && (next.isAny("between", "unbounded", "current", "interval") || next.kind() == Token.Kind.NUMBER);
    }

    private String word(Token token) {
        if (TypeNames.atTypedConstant(cursor)) {
            TypeNames.typedConstant(cursor, schema, new SourceMap());
            return "1";
        }
        if (KEYWORD_CONSTANTS.contains(token.value())) {
            return take(1, "1");
        }
        boolean call = token.is("array")
                || (token.isAny("left", "right") && cursor.peek(1).is("("));
        return take(1, token.isName() || call ? "n" : token.value());
    }

    private String take(int tokens, String standIn) {
        cursor.moveTo(cursor.index() + tokens);
        return standIn;
    }
}
