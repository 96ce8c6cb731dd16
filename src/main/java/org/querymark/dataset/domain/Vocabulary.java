package org.querymark.dataset.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.sandbox.text.ClockReading;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.View;
import org.querymark.support.Lists;

/**
 * What some queries speak of, gathered from their bare tokens: tables, columns, the constants that stand beside each
 * column, and the columns that are compared with each other. It needs no grammar, so it serves any SQL. Columns go by
 * name alone, and a wrong guess only wastes some candidates.
 */
public final class Vocabulary {
    private static final Set<String> COMPARISONS = Set.of(
            "=",
            "<>",
            "!=",
            "<",
            "<=",
            ">",
            ">=",
            "in",
            "between",
            "like",
            "ilike",
            "~",
            "~*",
            "!~",
            "!~*",
            "~~",
            "~~*",
            "!~~",
            "similar",
            "distinct");
    private static final Set<String> BOUNDARIES = Set.of(
            "and",
            "or",
            "where",
            "on",
            "having",
            "select",
            "then",
            "else",
            "by",
            "limit",
            "offset",
            "fetch",
            "join",
            "union",
            "intersect",
            "except",
            ";");
    private static final List<String> COUNTING =
            List.of("count", "sum", "over", "limit", "offset", "fetch", "recursive", "array_agg");
    private static final int MAX_CONSTANTS = 60;
    private static final int MAX_COUNT = 300;
    private static final int MAX_REACH = 200;

    private final Schema schema;
    private final List<Integer> tables;
    private final Set<String> columnNames = new HashSet<>();
    private final Set<String> words = new HashSet<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Set<Constant>> constants = new LinkedHashMap<>();
    private final Set<Constant> loose = new LinkedHashSet<>();
    private final List<List<String>> comparedColumns = new ArrayList<>();
    private final Set<Integer> counts = new TreeSet<>();
    private boolean hasStar;
    private boolean readsClock;
    private final List<Datum.Period> intervals = new ArrayList<>();

    public Vocabulary(Schema schema, List<String> queries) {
        this.schema = schema;
        List<List<Token>> texts = new ArrayList<>();
        queries.forEach(sql -> addWithViews(sql, texts));
        tables = IntStream.range(0, schema.tables().size())
                .filter(table -> mentions(schema.tables().get(table).name().name()))
                .boxed()
                .toList();
        // An alias may have the name of a column in a table that is not read.
        (tables.isEmpty() ? schema.tables() : Lists.map(tables, schema.tables()::get))
                .forEach(table -> table.columns().forEach(column -> columnNames.add(column.name())));
        texts.forEach(this::read);
    }

    /** Adds the tokens of the text after those of each view that it names, and notes their words. */
    private void addWithViews(String sql, List<List<Token>> texts) {
        List<Token> tokens = Syntax.of(schema).tokens(sql);
        for (Token token : tokens) {
            if (words.add(token.value())) {
                for (View view : schema.views()) {
                    if (view.name().name().equals(token.value())) {
                        addWithViews(view.definition(), texts);
                    }
                }
            }
        }
        texts.add(tokens);
    }

    /** The tables that the queries name, directly or through views. */
    public List<Integer> tables() {
        return tables;
    }

    public boolean mentions(String word) {
        return words.contains(word);
    }

    /** Whether the queries may read columns that they do not name, through a star, a whole row or a NATURAL join. */
    public boolean readsUnnamedColumns() {
        return hasStar
                || Stream.of("natural", "table", "row_to_json", "to_json", "to_jsonb")
                        .anyMatch(this::mentions);
    }

    public Set<Constant> constants(String column) {
        return constants.getOrDefault(column, Set.of());
    }

    /** All the constants: first the column's own, then the loose ones. */
    List<Constant> constantsFor(String column) {
        return Stream.of(
                        constants(column).stream(),
                        loose.stream(),
                        constants.values().stream().flatMap(Set::stream))
                .flatMap(each -> each)
                .distinct()
                .toList();
    }

    public boolean readsClock() {
        return readsClock;
    }

    /** Constants that stand beside no column of a table, such as one compared with a sum under its alias. */
    List<Constant> looseConstants() {
        return loose.stream()
                .filter(constant -> constants.values().stream().noneMatch(placed -> placed.contains(constant)))
                .toList();
    }

    /** Pairs of column names. */
    public List<List<String>> comparedColumns() {
        return comparedColumns;
    }

    /** Numbers that may be numbers of rows, as in {@code count(*) > 6} or {@code LIMIT 10}. */
    public List<Integer> counts() {
        return COUNTING.stream().anyMatch(this::mentions) ? List.copyOf(counts) : List.of();
    }

    /** The quoted constants that can be read as lengths of time. */
    List<Datum.Period> intervals() {
        return intervals;
    }

    private void read(List<Token> tokens) {
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            hasStar |= token.is("*")
                    && (at + 1 == tokens.size() || !tokens.get(at + 1).is(")"))
                    && at > 0
                    && !tokens.get(at - 1).isName();
            readsClock |= ClockReading.isAt(tokens, at);
            if (token.is("as")) {
                nameColumns(tokens, at);
            }

            if (at + 2 < tokens.size()
                    && column(tokens, at) != null
                    && tokens.get(at + 1).is("as")) {
                aliases.putIfAbsent(tokens.get(at + 2).value(), Objects.requireNonNull(column(tokens, at)));
            }
        }
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.NUMBER) {
                place(tokens, at);
            } else if (isComparison(token)) {
                pair(tokens, at);
            }
        }
    }

    /** In {@code r(a, b) AS (SELECT x, y}, a stands for x and b for y. */
    private void nameColumns(List<Token> tokens, int as) {
        if (as == 0
                || as + 2 >= tokens.size()
                || !tokens.get(as - 1).is(")")
                || !tokens.get(as + 2).is("select")) {
            return;
        }
        int name = as - 1;
        while (name > 0 && !tokens.get(name - 1).is("(")) {
            name--;
        }
        for (int at = as + 3;
                at < tokens.size() && name < as - 1 && !tokens.get(at).is("from");
                at++) {
            String column = column(tokens, at);
            if (column != null) {
                aliases.putIfAbsent(tokens.get(name).value(), column);
            }
            name += tokens.get(at).is(",") ? 2 : 0;
        }
    }

    private @Nullable String column(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        boolean qualifiesOrCalls = at + 1 < tokens.size()
                && (tokens.get(at + 1).is(".") || tokens.get(at + 1).is("("));
        if (!token.isName() || qualifiesOrCalls || (at > 0 && tokens.get(at - 1).is("::"))) {
            return null;
        }
        boolean namesField = at > 1 && tokens.get(at - 2).is("extract");
        return namesField ? null : columnNames.contains(token.value()) ? token.value() : aliases.get(token.value());
    }

    private static boolean isComparison(Token token) {
        return token.kind() != Token.Kind.STRING && COMPARISONS.contains(token.value());
    }

    /** The position of the nearest column in this direction within the same condition, or -1. */
    private int nearestColumn(List<Token> tokens, int from, int direction) {
        for (int at = from + direction;
                at >= 0 && at < tokens.size() && Math.abs(at - from) < MAX_REACH;
                at += direction) {
            Token token = tokens.get(at);
            if (column(tokens, at) != null) {
                return at;
            }
            boolean entersSubquery = direction > 0 && token.is("select");
            if (token.kind() != Token.Kind.STRING
                    && BOUNDARIES.contains(token.value())
                    && !entersSubquery
                    && !endsRange(tokens, at)) {
                break;
            }
        }
        return -1;
    }

    private static boolean endsRange(List<Token> tokens, int at) {
        for (int before = at - 1;
                tokens.get(at).is("and")
                        && before >= Math.max(0, at - 12)
                        && !tokens.get(before).is("and");
                before--) {
            if (tokens.get(before).is("between")) {
                return true;
            }
        }
        return false;
    }

    private void pair(List<Token> tokens, int operator) {
        int left = nearestColumn(tokens, operator, -1);
        int right = nearestColumn(tokens, operator, 1);
        if (left >= 0 && right >= 0 && tokens.subList(operator, right).stream().noneMatch(Vocabulary::separates)) {
            comparedColumns.add(List.of(
                    Objects.requireNonNull(column(tokens, left)), Objects.requireNonNull(column(tokens, right))));
        }
    }

    private static boolean separates(Token token) {
        return token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.NUMBER || token.is(",");
    }

    private void place(List<Token> tokens, int at) {
        Token token = tokens.get(at);
        boolean quoted = token.kind() == Token.Kind.STRING;
        boolean negative = !quoted
                && at > 1
                && tokens.get(at - 1).is("-")
                && !tokens.get(at - 2).isName();
        String text = (negative ? "-" : "") + token.value();
        if (quoted) {
            boolean unitFollows =
                    at + 1 < tokens.size() && tokens.get(at + 1).kind() == Token.Kind.WORD && text.matches("\\d+");
            Conversions.read(unitFollows ? text + " " + tokens.get(at + 1).value() : text, SqlType.INTERVAL)
                    .ifPresent(period -> intervals.add((Datum.Period) period));
        }
        int beside = nearestColumn(tokens, at, -1);
        boolean leads = at + 1 < tokens.size() && isComparison(tokens.get(at + 1));
        if (leads && nearestColumn(tokens, at, 1) >= 0) {
            beside = nearestColumn(tokens, at, 1);
        }
        int start = Math.max(0, beside < 0 ? at - 3 : Math.min(beside, at) - 4);
        Constant constant = new Constant(
                text,
                quoted,
                use(tokens, Math.max(0, beside < 0 ? at - 3 : Math.min(beside, at)), Math.max(beside, at), quoted));
        boolean counted = tokens.subList(start, at).stream()
                .anyMatch(before -> before.is("count") || before.is("sum") || before.is("over"));
        boolean inArithmetic = at > 0
                && Stream.of("+", "-", "*", "/").anyMatch(tokens.get(at - 1)::is)
                && constant.use() == Constant.Use.NEARBY;
        if ((beside < 0 || counted)
                && !inArithmetic
                && text.matches("\\d{1,3}")
                && Integer.parseInt(text) > 1
                && Integer.parseInt(text) <= MAX_COUNT) {
            counts.add(Integer.parseInt(text));
        }
        Set<Constant> home = beside < 0
                ? loose
                : constants.computeIfAbsent(
                        Objects.requireNonNull(column(tokens, beside)), unused -> new LinkedHashSet<>());
        if (home.size() < MAX_CONSTANTS) {
            home.add(constant);
        }
    }

    private static Constant.Use use(List<Token> tokens, int from, int to, boolean quoted) {
        Constant.Use use = Constant.Use.NEARBY;
        if (quoted && from > 1 && tokens.get(from - 2).value().startsWith("regexp_")) {
            return Constant.Use.REGULAR_EXPRESSION;
        }
        for (Token token : tokens.subList(from, to)) {
            if (token.is("when") || isComparison(token)) {
                String operator = token.value();
                boolean like = operator.endsWith("like") || operator.contains("~~");
                boolean regular = operator.contains("~") || operator.equals("similar");
                use = quoted && like
                        ? Constant.Use.LIKE_PATTERN
                        : quoted && regular ? Constant.Use.REGULAR_EXPRESSION : Constant.Use.COMPARED;
            }
        }
        return use;
    }
}
