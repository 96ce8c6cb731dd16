package org.querymark.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.querymark.support.Lists;

/** Random queries over {@link Films} that lean on what SQLite does in its own way, and random rows for them. */
final class RandomSqlite {
    private static final Map<String, List<String>> NUMBERS = Map.of(
            "person",
            List.of("id"),
            "film",
            List.of("id", "year", "rating", "colour", "director"),
            "role",
            List.of("film", "person", "fee"),
            "busy",
            List.of("who", "roles"));
    private static final Map<String, List<String>> TEXTS =
            Map.of("person", List.of("name", "name", "born"), "film", List.of("title"));

    private record Item(String table, String alias) {}

    private final Random random;
    private int aliases;

    RandomSqlite(Random random) {
        this.random = random;
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    /** Rows in the order of their keys, as statements that both systems read. */
    String rows() {
        StringBuilder script = new StringBuilder();
        for (int id = 1; id <= 3; id++) {
            script.append("INSERT INTO person VALUES (%d, %s, %s, NULL);"
                    .formatted(id, word(), any("NULL", "'1999-01-05'", "'2009-12-31'")));
        }
        for (int id = 1; id <= 4; id++) {
            script.append("INSERT INTO film VALUES (%d, %s, %s, %s, %s, %s);"
                    .formatted(
                            id,
                            word(),
                            any("NULL", "0", "2", "3", "2.5"),
                            any("NULL", "0", "2.5", "-1.75", "3"),
                            any("NULL", "0", "1"),
                            any("NULL", "1", "2", "3")));
        }
        for (int count = random.nextInt(6); count > 0; count--) {
            script.append("INSERT INTO role VALUES (%d, %d, %s);"
                    .formatted(1 + random.nextInt(3), 1 + random.nextInt(3), any("NULL", "0", "2", "7")));
        }
        return script.toString();
    }

    private String word() {
        return any("'ab'", "'Ab'", "'b'", "'2'", "'10'", "''", "'a%'", "'a\\b'");
    }

    /** No result is a matter of luck: a LIMIT sorts by all columns, and bare columns follow from the keys. */
    String query() {
        String rows = block(List.of(), 2, 2);
        while (oneIn(5)) {
            rows += any(" UNION ", " UNION ALL ", " INTERSECT ", " EXCEPT ") + block(List.of(), 1, 2);
        }
        return rows
                + (oneIn(3)
                        ? " ORDER BY 1" + any("", " DESC") + ", 2" + any("", " DESC", " NULLS LAST")
                                + any("", " LIMIT 2", " LIMIT 1, 2")
                        : "");
    }

    /** Its first column is a number, and any second a text or a number. */
    private String block(List<Item> outer, int depth, int width) {
        List<Item> own = new ArrayList<>(List.of(item()));
        StringBuilder from = new StringBuilder(" FROM " + own.get(0).table + " " + own.get(0).alias);
        while (own.size() < 3 && oneIn(2)) {
            Item next = item();
            String link = column(List.of(next)) + " = " + column(own);
            own.add(next);
            from.append(any(" JOIN ", " LEFT JOIN ", ", ", " JOIN ", " RIGHT JOIN "))
                    .append(next.table)
                    .append(' ')
                    .append(next.alias)
                    .append(oneIn(5) ? "" : " ON " + link);
        }
        List<Item> visible = Lists.concat(outer, own);
        String alias = "x" + ++aliases;
        String where = oneIn(4) ? "" : " WHERE " + condition(visible, depth);
        if (oneIn(4)) {
            Item keyed = own.get(0);
            String key = keyed.alias + "." + NUMBERS.get(keyed.table).get(0);
            String bare = keyed.table.equals("role") ? key : column(List.of(keyed));
            return "SELECT " + aggregate(own) + " AS " + alias + (width == 2 ? ", " + bare : "") + from + where
                    + " GROUP BY " + key + (oneIn(2) ? " HAVING " + alias + any(" > 1", " IS NOT 2", "") : "");
        }
        return any("SELECT ", "SELECT ", "SELECT DISTINCT ") + number(visible, depth) + " AS " + alias
                + (width == 1 ? "" : ", " + (oneIn(3) ? text(own, depth) : number(own, 1)))
                + from + where + (!where.isEmpty() && oneIn(6) ? " AND " + alias + " <> 2" : "");
    }

    private Item item() {
        return new Item(any("person", "film", "film", "role", "role", "busy"), "t" + ++aliases);
    }

    private String column(List<Item> items) {
        Item item = any(items);
        return item.alias + "." + any(NUMBERS.get(item.table));
    }

    /** It reads a column of its own block, so that it belongs there. */
    private String aggregate(List<Item> items) {
        String value = oneIn(3) ? column(items) + any(" > 1", " * 2", " / 2") : column(items);
        return any(
                        "count(*)",
                        "count(%s)",
                        "count(DISTINCT %s)",
                        "sum(%s)",
                        "avg(%s)",
                        "min(%s)",
                        "max(%s)",
                        "sum(%s) / count(*)",
                        "total(%s)")
                .formatted(value);
    }

    private String number(List<Item> items, int depth) {
        Supplier<String> operand = () -> number(items, depth - 1);
        return switch (depth <= 0 ? random.nextInt(4) : random.nextInt(15)) {
            case 0 -> any("0", "1", "2", "2.0", "2.5", "-1");
            case 4, 5 -> operand.get() + any(" + ", " - ", " * ", " / ", " / ", " % ") + operand.get();
            case 6 -> "(" + condition(items, depth - 1) + ")";
            case 7 -> "CAST(" + operand.get() + any(" AS INT)", " AS REAL)", " AS NUMERIC)");
            case 8 -> any("ifnull(", "coalesce(", "nullif(", "max(") + operand.get() + ", " + operand.get() + ")";
            case 9 ->
                any("iif(%s, %s, %s)", "CASE WHEN %s THEN %s ELSE %s END")
                        .formatted(condition(items, depth - 1), operand.get(), operand.get());
            case 10 ->
                oneIn(2)
                        ? "abs(" + operand.get() + ")"
                        : any("length(%s)", "instr(%s, 'b')").formatted(text(items, depth - 1));
            case 11 -> scalar(items, depth);
            default -> column(items);
        };
    }

    private String scalar(List<Item> outer, int depth) {
        List<Item> own = List.of(item());
        String rows = " FROM " + own.get(0).table + " " + own.get(0).alias + " WHERE "
                + condition(Lists.concat(outer, own), depth - 1);
        return "(SELECT " + (oneIn(3) ? column(own) + rows + " ORDER BY 1" + any("", " DESC") : aggregate(own) + rows)
                + ")";
    }

    private String text(List<Item> items, int depth) {
        List<Item> named = Lists.filter(items, item -> TEXTS.containsKey(item.table));
        if (named.isEmpty() || oneIn(5)) {
            return any(word(), "\"aB\"", "'1999-01-05'", "'1999'");
        }
        Item item = any(named);
        String column = item.alias + "." + any(TEXTS.get(item.table));
        return depth <= 0 || oneIn(2)
                ? column
                : any(
                                "lower(%s)",
                                "%s || 'b'",
                                "substr(%s, 1, 1)",
                                "substr(%s, -1)",
                                "ifnull(%s, 'b')",
                                "strftime('%%Y', %s)",
                                "date(%s)",
                                "%s || " + column(items))
                        .formatted(column);
    }

    private String condition(List<Item> items, int depth) {
        String comparison = any(" = ", " == ", " <> ", " < ", " >= ", " IS ", " IS NOT ");
        return switch (random.nextInt(depth <= 0 ? 10 : 16)) {
            case 0 -> text(items, depth) + comparison + text(items, 0);
            case 1 -> column(items) + comparison + any("'2'", "'2.0'", "'2'", "'ab'");
            case 2 ->
                text(items, 0)
                        + (oneIn(2)
                                ? comparison + any("2", "10")
                                : any(" LIKE ", " NOT LIKE ", " GLOB ")
                                        + any("'a%'", "'A_'", "'ab'", "'a*'", "'a\\b'", "'1999%'"));
            case 3 -> column(items) + any("", " IS NULL", " NOTNULL", " IS TRUE");
            case 4 -> column(items) + any(" IN (1, '2')", " NOT IN (2, NULL)", " BETWEEN '1' AND 2");
            case 10, 11 -> "(" + condition(items, depth - 1) + any(" AND ", " OR ") + condition(items, depth - 1) + ")";
            case 12 -> "NOT " + condition(items, depth - 1);
            case 13, 14 ->
                number(items, 0) + any(" IN (", " NOT IN (") + block(oneIn(2) ? items : List.of(), depth - 1, 1) + ")";
            case 15 -> any("EXISTS (", "NOT EXISTS (") + block(items, depth - 1, 1) + ")";
            default -> number(items, depth) + comparison + number(items, 0);
        };
    }
}
