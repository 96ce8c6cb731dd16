package org.querymark.sqlite.sandbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.querymark.parse.QueryParser;
import org.querymark.parse.Token;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.Span;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Schema;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.worker.Reply;
import org.querymark.support.Lists;

/**
 * Gives SQLite's errors the SQLSTATE, the standard wording and the place by which they are explained and repaired.
 * SQLite itself gives only a sentence.
 */
final class Errors {
    static final String SYNTAX = "42601";
    static final String UNDEFINED_FUNCTION = "42883";

    /** Where the cause of an error is, given the part of the message that names it. */
    private enum Place {
        NAME,
        CALL,
        AGGREGATE,
        WORD,
        NOWHERE
    }

    /** @param word the token to seek, for the place WORD */
    private record Kind(Pattern said, String state, String wording, Place place, String word) {}

    private static final List<Kind> KINDS = List.of(
            kind("no such column: (.*)", "42703", "column \"$1\" does not exist", Place.NAME),
            kind("no such table: (?:main\\.)?(.*)", "42P01", "relation \"$1\" does not exist", Place.NAME),
            kind("ambiguous column name: (.*)", "42702", "column reference \"$1\" is ambiguous", Place.NAME),
            kind("no such function: (.*)", UNDEFINED_FUNCTION, "function $1 does not exist", Place.CALL),
            kind(
                    "wrong number of arguments to function (.*)\\(\\)",
                    UNDEFINED_FUNCTION,
                    "function $1 does not exist with these arguments",
                    Place.CALL),
            kind(
                    "misuse of (?:aggregate:|aggregate function|aliased aggregate) (\\w*).*",
                    "42803",
                    "aggregate functions are not allowed in this place",
                    Place.AGGREGATE),
            kind(
                    "misuse of (?:aliased )?window function (\\w*).*",
                    "42P20",
                    "window functions are not allowed in this place",
                    Place.CALL),
            at(
                    "aggregate functions are not allowed in the GROUP BY clause",
                    "42803",
                    "aggregate functions are not allowed in GROUP BY",
                    "group"),
            at(
                    "(?:HAVING clause on a non-aggregate query|a GROUP BY clause is required before HAVING)",
                    "42803",
                    "HAVING needs GROUP BY or an aggregate in the select list",
                    "having"),
            at("sub-select returns \\d+ columns - expected 1", SYNTAX, "subquery must return only one column", ""),
            at(
                    "SELECTs to the left and right of (\\w+).* do not have the same number of result columns",
                    SYNTAX,
                    "each $1 query must have the same number of columns",
                    ""),
            at("no tables specified", SYNTAX, "SELECT * with no tables specified is not valid", "*"),
            at("a JOIN clause is required before (\\w+)", SYNTAX, "syntax error at or near \"$1\"", "$1"),
            at(
                    "(ORDER|LIMIT)(?: BY)? clause should come after (\\w+).* not before",
                    SYNTAX,
                    "syntax error at or near \"$2\"",
                    "$2"),
            at("unknown join type: (\\w+).*", SYNTAX, "$0", "join"),
            at(
                    "cannot join using column (.*) - column not present in both tables",
                    "42703",
                    "column \"$1\" specified in USING clause does not exist in left table",
                    ""),
            at("\\d+\\w\\w (\\w+) BY term .*", "42P10", "$0", "$1"),
            at("integer overflow", "22003", "$0", ""),
            at(
                    "(?:malformed JSON|datatype mismatch|ESCAPE expression|argument of ntile|second argument to nth_value).*",
                    "22023",
                    "$0",
                    ""));

    private static final Pattern NEAR =
            Pattern.compile("near \"(.*)\": syntax error|unrecognized token: \"(.*)\"", Pattern.DOTALL);

    /** Each costs a round trip. */
    private static final int MAX_PROBES = 30;

    private final String sql;
    private final Schema schema;
    private final Function<String, Reply> check;
    private final List<Token> tokens;

    /** @param check has SQLite compile a text */
    Errors(String sql, Schema schema, Function<String, Reply> check) {
        this.sql = sql;
        this.schema = schema;
        this.check = check;
        this.tokens = SqliteLexer.tokens(sql);
    }

    private static Kind kind(String said, String state, String wording, Place place) {
        return new Kind(Pattern.compile(said, Pattern.DOTALL), state, wording, place, "");
    }

    private static Kind at(String said, String state, String wording, String word) {
        return new Kind(
                Pattern.compile(said, Pattern.DOTALL),
                state,
                wording,
                word.isEmpty() ? Place.NOWHERE : Place.WORD,
                word);
    }

    static SqlError syntax(Token token, String sql) {
        String text = token.span().of(sql);
        return SqlError.at(
                token.span().start(),
                SYNTAX,
                "syntax error at or near \"" + text.substring(0, Math.min(text.length(), 60)) + '"');
    }

    /** The error as SQLite words it, without a place. */
    static SqlError plain(Reply reply) {
        return SqlError.at(-1, reply.code() == Reply.CONSTRAINT ? "23000" : "42000", reply.message());
    }

    SqlError of(Reply reply) {
        String message = reply.message();
        if (message.equals("incomplete input")) {
            return SqlError.at(sql.length(), SYNTAX, "syntax error at end of input");
        }
        Matcher near = NEAR.matcher(message);
        if (near.matches()) {
            return near(near.group(1) != null ? near.group(1) : near.group(2), message);
        }
        for (Kind kind : KINDS) {
            Matcher said = kind.said.matcher(message);
            if (said.matches()) {
                return of(kind, said);
            }
        }
        return plain(reply);
    }

    /** Of the tokens with that text it is the first up to which the statement gives the same error. */
    private SqlError near(String text, String message) {
        List<Token> suspects = Lists.filter(
                tokens,
                token -> sql.startsWith(text, token.span().start())
                        && token.span().of(sql).length() <= text.length());
        int low = 0;
        int high = suspects.size() - 1;
        for (int probes = 0; low < high && probes < MAX_PROBES; probes++) {
            int middle = (low + high) / 2;
            if (check.apply(sql.substring(0, suspects.get(middle).span().start() + text.length()))
                    .message()
                    .equals(message)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        if (suspects.isEmpty()) {
            return SqlError.at(
                    tokens.get(tokens.size() - 1).span().start(), SYNTAX, "syntax error at or near \"" + text + '"');
        }
        Token token = suspects.get(high);
        return token.kind() == Token.Kind.UNCLOSED
                ? SqlError.at(token.span().start(), SYNTAX, "unterminated quoted string")
                : syntax(token, sql);
    }

    private SqlError of(Kind kind, Matcher said) {
        String wording = said.replaceFirst(kind.wording);
        String name = SqliteLexer.fold(
                kind.place == Place.WORD ? said.replaceFirst(kind.word) : said.groupCount() == 0 ? "" : said.group(1));
        return switch (kind.place) {
            case NOWHERE -> SqlError.at(-1, kind.state, wording);
            case WORD -> SqlError.at(offset(first(i -> tokens.get(i).is(name))), kind.state, wording);
            case CALL -> SqlError.at(offset(first(i -> isCall(i, name))), kind.state, wording);
            case AGGREGATE -> aggregate(kind, name);
            case NAME -> name(kind, name, wording);
        };
    }

    /** The reader knows which of several uses of the name is at fault. */
    private SqlError name(Kind kind, String name, String wording) {
        List<String> path = List.of(name.split("\\.", -1));
        int unreadable = unreadableAt();
        IntPredicate names = i -> !token(i - 1).is(".")
                && (tokens.get(i).value().equals(name)
                        || IntStream.range(0, path.size())
                                .allMatch(part -> token(i + 2 * part).value().equals(path.get(part))));
        int at = first(names.and(i -> tokens.get(i).span().start() == unreadable));
        int offset = offset(at >= 0 ? at : first(names));
        boolean unknownQualifier = kind.state.equals("42703")
                && path.size() == 2
                && at >= 0
                && first(i -> tokens.get(i).value().equals(path.get(0))
                                && !token(i + 1).is(".")
                                && !hasAlias(i))
                        < 0;
        if (unknownQualifier
                || (kind.state.equals("42P01")
                        && first(i -> names.test(i)
                                        && token(i + 1).is(".")
                                        && token(i + 2).is("*"))
                                >= 0)) {
            return SqlError.at(offset, "42P01", "missing FROM-clause entry for table \"" + path.get(0) + '"');
        }
        return SqlError.at(
                offset,
                kind.state,
                wording.replace(wording.substring(wording.indexOf('"'), wording.lastIndexOf('"')), '"' + name));
    }

    private boolean hasAlias(int index) {
        return token(index + 1).is("as") || (token(index + 1).isName() && Keywords.isName(token(index + 1)));
    }

    private int unreadableAt() {
        try {
            QueryParser.parse(sql, schema);
            return -1;
        } catch (UnreadableQueryException unreadable) {
            Span span = unreadable.problem().span();
            return span == null ? -1 : span.start();
        }
    }

    /** The misused call is inside another, or in a clause that looks at single rows. */
    private SqlError aggregate(Kind kind, String name) {
        Deque<String> places = new ArrayDeque<>(List.of(""));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String place = places.element();
            if (token.is(name) && place.matches("where|on|nested")) {
                return SqlError.at(
                        offset(i),
                        kind.state,
                        place.equals("nested")
                                ? "aggregate function calls cannot be nested"
                                : "aggregate functions are not allowed in "
                                        + (place.equals("on") ? "JOIN conditions" : "WHERE"));
            } else if (token.opens()) {
                places.push(
                        token(i - 1).isAny("count", "sum", "avg", "min", "max", "total", "group_concat")
                                ? "nested"
                                : place);
            } else if (token.closes() && places.size() > 1) {
                places.pop();
            } else if (token.isAny("select", "from", "on", "where", "group", "having", "order")) {
                places.pop();
                places.push(token.value());
            }
        }
        int last = IntStream.range(0, tokens.size())
                .filter(i -> isCall(i, name))
                .max()
                .orElse(-1);
        return SqlError.at(offset(last), kind.state, kind.wording);
    }

    private boolean isCall(int index, String name) {
        return tokens.get(index).value().equals(name) && token(index + 1).is("(");
    }

    private int first(IntPredicate wanted) {
        return IntStream.range(0, tokens.size()).filter(wanted).findFirst().orElse(-1);
    }

    private Token token(int index) {
        return index >= 0 && index < tokens.size()
                ? tokens.get(index)
                : new Token(Token.Kind.SYMBOL, "", new Span(0, 0));
    }

    private int offset(int index) {
        return index < 0 ? -1 : tokens.get(index).span().start();
    }
}
