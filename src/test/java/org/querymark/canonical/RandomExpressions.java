package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.querymark.canonical.parts.Types;
import org.querymark.schema.SqlType;
import org.querymark.schema.SqlType.Kind;

/** Random values and conditions over some columns, as SQL. */
final class RandomExpressions {
    /** A piece of SQL that gives a value. {@code name} is that of the table column behind it, if there is one. */
    record Value(String sql, SqlType type, String name) {
        Value(String sql, SqlType type) {
            this(sql, type, "");
        }

        boolean comparesWith(Value other) {
            return (type.kind() == other.type.kind() && (type.kind() != Kind.OTHER || type.equals(other.type)))
                    || (type.isNumber() && other.type.isNumber())
                    || (type.isString() && other.type.isString());
        }
    }

    private final Random random;

    RandomExpressions(Random random) {
        this.random = random;
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String any(String... choices) {
        return any(List.of(choices));
    }

    String operator() {
        return any("=", "=", "=", "<>", "<", "<=", ">", ">=");
    }

    /** One of the columns that compares with {@code value}, most often a namesake; else a constant. */
    String partner(Value value, List<Value> columns) {
        List<Value> namesakes = columns.stream()
                .filter(column ->
                        column.name().equals(value.name()) && column.comparesWith(value) && !column.equals(value))
                .toList();
        List<Value> fitting = namesakes.isEmpty() || oneIn(3)
                ? columns.stream().filter(value::comparesWith).toList()
                : namesakes;
        return fitting.isEmpty() ? constant(value) : any(fitting).sql();
    }

    String constant(Value like) {
        String text = any(RandomDatasets.values(like.name(), like.type()));
        return (like.type().isNumber() || like.type().kind() == Kind.BOOLEAN) && !oneIn(6) ? text : "'" + text + "'";
    }

    Value value(List<Value> columns) {
        Value column = any(columns);
        String sql = column.sql();
        SqlType type = column.type();
        boolean exact = type.isNumber() && type.kind() != Kind.FLOAT;
        return switch (random.nextInt(26)) {
            case 11, 12, 13, 14 -> function(column, columns);
            case 0 ->
                new Value(
                        "coalesce(%s, %s)".formatted(sql, oneIn(2) ? constant(column) : partner(column, columns)),
                        type);
            case 1 ->
                new Value(
                        "CASE WHEN %s THEN %s %s END"
                                .formatted(simpleCondition(columns), sql, oneIn(3) ? "" : "ELSE " + constant(column)),
                        type);
            case 2 ->
                new Value(
                        "CASE WHEN %s IS %s NULL THEN %s ELSE %s END"
                                .formatted(sql, any("", "NOT"), partner(column, columns), sql),
                        type);
            case 3, 4 ->
                exact
                        ? new Value(
                                "(%s %s %s)"
                                        .formatted(
                                                sql,
                                                any("+", "-", "*"),
                                                oneIn(2) ? any("0", "1", "2") : partner(column, columns)),
                                type)
                        : column;
            case 5 -> exact ? new Value("(%s / %s)".formatted(sql, any("2", "2", "2.0", sql)), type) : column;
            case 6 ->
                type.isString()
                        ? new Value(
                                any("lower(%s)", "upper(%s)", "(%s || '')", "%s::text")
                                        .formatted(sql),
                                SqlType.TEXT,
                                column.name())
                        : column;
            case 7 -> exact ? new Value(sql + "::numeric", SqlType.NUMERIC) : column;
            case 8 ->
                new Value(
                        "CASE WHEN %s THEN 1 %s END".formatted(simpleCondition(columns), any("", "ELSE 0")),
                        SqlType.INTEGER);
            case 9 -> new Value("CAST(%s AS %s)".formatted(oneIn(4) ? "NULL" : constant(column), type.sql()), type);
            case 10 ->
                type.isString()
                        ? new Value(
                                "(coalesce(%s, '') || CASE WHEN %s IS NULL THEN %s ELSE ' ' END)"
                                        .formatted(sql, any(columns).sql(), any("''", "NULL", sql)),
                                SqlType.TEXT)
                        : column;
            default -> column;
        };
    }

    /** Functions and casts, among them some that fail, and some that are strict only for other types. */
    private Value function(Value column, List<Value> columns) {
        SqlType type = column.type();
        List<Value> choices = new ArrayList<>(List.of(
                new Value("nullif(%1$s, %2$s)", type, column.name()),
                new Value(any("least", "greatest") + "(%1$s, %2$s)", type, column.name())));
        if (Types.printsOneWay(type)) {
            choices.add(new Value(any("%1$s::text", "concat(%1$s, %2$s)"), SqlType.TEXT));
        }
        switch (type.kind()) {
            case INTEGER ->
                choices.addAll(typed(
                        type,
                        "abs(%1$s)",
                        "(%1$s %% 2)",
                        "(-%1$s)",
                        "(6 / %1$s)",
                        "(6 / nullif(%1$s, 0))",
                        "length(%1$s)"));
            case NUMERIC ->
                choices.addAll(typed(
                        SqlType.NUMERIC,
                        "round(%1$s)",
                        "round(%1$s, 1)",
                        "floor(%1$s)",
                        "trunc(%1$s)",
                        "%1$s::integer",
                        "%1$s::numeric(2,1)",
                        "sqrt(%1$s)"));
            case TEXT, CHAR -> {
                choices.addAll(typed(
                        SqlType.TEXT,
                        "left(%1$s, 1)",
                        "substr(%1$s, 1, 1)",
                        "substring(%1$s FROM 'a')",
                        "split_part(%1$s, 'b', length(%1$s) - 1)",
                        "trim(%1$s)",
                        "%1$s::varchar(1)",
                        "%1$s::char(2)"));
                choices.addAll(typed(SqlType.INTEGER, "length(%1$s)", "strpos(%1$s, 'a')"));
            }
            case DATE, TIMESTAMP -> {
                choices.addAll(typed(
                        SqlType.TIMESTAMP,
                        "(%1$s + INTERVAL '1 month')",
                        "(%1$s - INTERVAL '1 day')",
                        "date_trunc('month', %1$s::timestamp)",
                        "date_trunc('month', %1$s)::date",
                        "%1$s::timestamptz::timestamp",
                        "%1$s::date"));
                choices.addAll(typed(
                        SqlType.INTEGER,
                        "extract(month FROM %1$s)",
                        "extract(hour FROM %1$s)",
                        "extract(" + any("day", "dow", "isodow") + " FROM %1$s)",
                        "extract(epoch FROM %1$s::timestamp - TIMESTAMP '2020-02-01')"));
                choices.addAll(typed(
                        SqlType.BOOLEAN,
                        "(%1$s::timestamp::time " + operator() + " '12:00')",
                        "(%1$s::timestamp - TIMESTAMP '2020-01-31' " + operator() + " INTERVAL '1 day')"));
            }
            case OTHER ->
                choices.addAll(
                        typed(SqlType.INTEGER, type.name().endsWith("[]") ? "array_length(%1$s, 1)" : "upper(%1$s)"));
            default -> {}
        }
        Value chosen = any(choices);
        return new Value(chosen.sql().formatted(column.sql(), partner(column, columns)), chosen.type(), chosen.name());
    }

    private static List<Value> typed(SqlType type, String... templates) {
        return Stream.of(templates).map(template -> new Value(template, type)).toList();
    }

    Value aggregate(List<Value> columns) {
        Value value = value(columns);
        SqlType type = value.type();
        String filter = oneIn(10) ? " FILTER (WHERE " + simpleCondition(columns) + ")" : "";
        String argument = (oneIn(4) ? "DISTINCT " : "") + value.sql();
        return switch (type.kind() == Kind.BOOLEAN ? 0 : random.nextInt(7)) {
            case 0, 1 ->
                oneIn(6)
                        ? new Value(any("bool_or(", "bool_and(") + simpleCondition(columns) + ")", SqlType.BOOLEAN)
                        : new Value("count(" + argument + ")" + filter, SqlType.BIGINT);
            case 2, 3 -> new Value(any("min(", "max(") + argument + ")" + filter, type, value.name());
            case 4 ->
                type.isNumber() && type.kind() != Kind.FLOAT
                        ? new Value(any("sum(", "sum(", "avg(") + argument + ")" + filter, SqlType.NUMERIC)
                        : aggregate(columns);
            default -> new Value("count(*)" + filter, SqlType.BIGINT);
        };
    }

    /** A condition without a subquery. */
    String simpleCondition(List<Value> columns) {
        Value value = oneIn(4) ? value(columns) : any(columns);
        String sql = value.sql();
        String not = oneIn(3) ? "NOT" : "";
        return switch (random.nextInt(18)) {
            case 0, 1 -> "%s IS %s NULL".formatted(sql, not);
            case 2 -> "%s %s IN (%s, %s)".formatted(sql, not, constant(value), oneIn(8) ? "NULL" : constant(value));
            case 3 -> "%s %s BETWEEN %s AND %s".formatted(sql, not, constant(value), constant(value));
            case 4 -> "%s IS %s DISTINCT FROM %s".formatted(sql, any("", "NOT"), partner(value, columns));
            case 5 ->
                value.type().isString()
                        ? "%s %s %s '%s'".formatted(sql, not, any("LIKE", "ILIKE"), any("a", "%", "a%", "S%", "_"))
                        : simpleCondition(columns);
            case 6 ->
                "(%s %s %s %s %s %s %s)"
                        .formatted(
                                sql, operator(), constant(value), any("AND", "OR"), sql, operator(), constant(value));
            case 13 ->
                value.type().isString()
                        ? any("%s ~ '^a'", "%s !~ 'b$'", "%s SIMILAR TO 'a_'").formatted(sql)
                        : simpleCondition(columns);
            case 7 -> twoComparisons(sql, partner(value, columns));
            case 8 ->
                value.type().kind() == Kind.DATE
                        ? "extract(year FROM %s) %s 2020".formatted(sql, operator())
                        : "(%s) IS %s %s".formatted(simpleCondition(columns), not, any("TRUE", "FALSE"));
            case 9, 10, 11, 12 -> "%s %s %s".formatted(sql, operator(), partner(value, columns));
            default -> "%s %s %s".formatted(sql, operator(), constant(value));
        };
    }

    private String twoComparisons(String left, String right) {
        String second =
                oneIn(3) ? "(%s IS NULL AND %s IS NULL)".formatted(left, right) : right + " " + operator() + " " + left;
        return "(%s %s %s %s %s)".formatted(left, operator(), right, any("AND", "OR", "OR"), second);
    }
}
