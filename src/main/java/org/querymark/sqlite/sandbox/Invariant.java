package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.schema.Check;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.sqlite.text.Keywords;
import org.querymark.support.Lists;

/**
 * A constraint of the schema that SQLite does not enforce, so that each dataset is asked about it.
 *
 * @param breach a query that gives a row if the constraint is broken
 */
record Invariant(TableName table, String name, String breach) {
    static Invariant of(Table table, ForeignKey key) {
        String present = key.columns().stream()
                .map(column -> "c." + Keywords.quote(column) + " IS NOT NULL")
                .collect(Collectors.joining(" AND "));
        String joined = IntStream.range(0, key.columns().size())
                .mapToObj(i -> "p." + Keywords.quote(key.parentColumns().get(i)) + " = c."
                        + Keywords.quote(key.columns().get(i)))
                .collect(Collectors.joining(" AND "));
        return where(
                table,
                "FOREIGN KEY (" + String.join(", ", key.columns()) + ")",
                "c WHERE " + present + " AND NOT EXISTS (SELECT 1 FROM "
                        + Keywords.quote(key.parent().name()) + " p WHERE " + joined + ")");
    }

    static Invariant of(Table table, Check check) {
        return where(table, "CHECK (" + check.condition() + ")", "WHERE NOT (" + check.condition() + "\n)");
    }

    static Invariant of(Table table, Key key) {
        List<String> columns = Lists.map(key.columns(), Keywords::quote);
        return where(
                table,
                "UNIQUE (" + String.join(", ", key.columns()) + ")",
                "WHERE " + String.join(" IS NOT NULL AND ", columns) + " IS NOT NULL GROUP BY "
                        + String.join(", ", columns) + " HAVING count(*) > 1");
    }

    static Invariant notNull(Table table, List<String> columns) {
        return where(
                table,
                "NOT NULL (" + String.join(", ", columns) + ")",
                "WHERE " + String.join(" IS NULL OR ", Lists.map(columns, Keywords::quote)) + " IS NULL");
    }

    private static Invariant where(Table table, String name, String rest) {
        return new Invariant(
                table.name(),
                name + " on " + table.name().name(),
                "SELECT 1 WHERE EXISTS (SELECT 1 FROM "
                        + Keywords.quote(table.name().name()) + " " + rest + ")");
    }

    /** One query that gives the name of the first that is broken, and NULL if none is. */
    static String firstBroken(List<Invariant> invariants) {
        return invariants.isEmpty()
                ? "SELECT NULL"
                : invariants.stream()
                        .map(each -> " WHEN (" + each.breach + ") THEN " + Identifiers.quoteText(each.name))
                        .collect(Collectors.joining("", "SELECT CASE", " END"));
    }
}
