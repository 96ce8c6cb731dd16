package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.parse.Token;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.support.Lists;

/** Reads how the tables of a copy are defined, with their names in lower case. */
final class DefinitionReader {
    private final Link link;

    DefinitionReader(Link link) {
        this.link = link;
    }

    List<TableDefinition> read() {
        return Lists.map(
                link.texts("""
                SELECT lower(name), sql, EXISTS (SELECT 1 FROM sqlite_schema r
                                                 WHERE r.type = 'trigger' AND lower(r.tbl_name) = lower(t.name))
                FROM sqlite_schema t WHERE type = 'table' AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY rowid"""), row -> table(row.get(0), row.get(1), row.get(2).equals("1")));
    }

    private List<List<String>> pragma(String values, String name, String argument, String rest) {
        return link.texts(
                "SELECT " + values + " FROM pragma_" + name + "(" + Identifiers.quoteText(argument) + ") " + rest);
    }

    private TableDefinition table(String name, String sql, boolean reacts) {
        List<Token> tokens = SqliteLexer.tokens(sql);
        List<List<String>> rows = pragma("lower(name), type, \"notnull\", dflt_value, hidden", "table_xinfo", name, "");
        List<String> primary = primaryKey(name);
        List<List<String>> indexes =
                pragma("name, \"unique\", partial, origin", "index_list", name, "ORDER BY seq DESC");
        // Only the key that stands for the rowid has no index of its own.
        Set<String> counters =
                indexes.stream().anyMatch(index -> index.get(3).equals("pk")) ? Set.of() : Set.copyOf(primary);

        Map<String, String> defaults = new HashMap<>();
        List<Column> columns = new ArrayList<>();
        for (List<String> row : rows) {
            String column = row.get(0);
            columns.add(new Column(
                    column,
                    type(row.get(1)),
                    row.get(2).equals("0") && !counters.contains(column),
                    !row.get(4).equals("0"),
                    SqliteLexer.fold(row.get(1))));
            if (counters.contains(column) && tokens.stream().anyMatch(token -> token.is("autoincrement"))) {
                defaults.put(column, TableDefinition.COUNTER);
            } else if (!row.get(3).isEmpty() && !row.get(3).equalsIgnoreCase("null")) {
                defaults.put(column, row.get(3));
            }
        }

        TableText text = TableText.of(name, sql);
        Set<String> oddities = new HashSet<>(Lists.map(text.collated(), column -> column + " COLLATE"));
        if (columns.stream().anyMatch(Column::generated)
                || tokens.stream().anyMatch(token -> token.isAny("conflict", "strict", "deferred"))) {
            oddities.add(spelling(tokens, 0));
        }
        List<Key> keys =
                new ArrayList<>(primary.isEmpty() ? List.of() : List.of(new Key(name + "_pkey", primary, true)));
        List<List<String>> plain = new ArrayList<>();
        for (List<String> index : Lists.filter(indexes, each -> !each.get(3).equals("pk"))) {
            List<String> parts =
                    Lists.map(pragma("lower(name)", "index_info", index.get(0), "ORDER BY seqno"), row -> row.get(0));
            if (parts.contains("") || index.get(2).equals("1")) {
                List<Token> words = SqliteLexer.tokens(
                        link.texts("SELECT sql FROM sqlite_schema WHERE name = " + Identifiers.quoteText(index.get(0)))
                                .get(0)
                                .get(0));
                oddities.add(index.get(1)
                        + spelling(words, Lists.map(words, Token::value).indexOf("(")));
            } else if (index.get(1).equals("1")) {
                keys.add(new Key(index.get(0), parts, false));
            } else {
                plain.add(parts);
            }
        }
        Map<String, TableDefinition.Actions> actions = new HashMap<>();
        Table table = new Table(TableName.of(name), columns, keys, foreignKeys(name, actions), text.checks());
        return new TableDefinition(table, defaults, counters, actions, plain, oddities, reacts);
    }

    private List<String> primaryKey(String table) {
        return Lists.map(pragma("lower(name)", "table_xinfo", table, "WHERE pk > 0 ORDER BY pk"), row -> row.get(0));
    }

    private List<ForeignKey> foreignKeys(String table, Map<String, TableDefinition.Actions> actions) {
        Map<String, List<List<String>>> byKey = pragma(
                        "id, lower(\"table\"), lower(\"from\"), lower(\"to\"), on_delete, on_update",
                        "foreign_key_list",
                        table,
                        "ORDER BY id DESC, seq")
                .stream()
                .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()));
        List<ForeignKey> keys = new ArrayList<>();
        byKey.forEach((id, rows) -> {
            List<String> first = rows.get(0);
            actions.put(id, new TableDefinition.Actions(first.get(4), first.get(5)));
            keys.add(new ForeignKey(
                    id,
                    Lists.map(rows, row -> row.get(2)),
                    TableName.of(first.get(1)),
                    first.get(3).isEmpty() ? primaryKey(first.get(1)) : Lists.map(rows, row -> row.get(3))));
        });
        return keys;
    }

    private static String spelling(List<Token> tokens, int from) {
        return String.join(" ", Lists.map(tokens.subList(from, tokens.size()), Token::sql));
    }

    /** What SQLite stores: dates are texts, and truth values are whole numbers. */
    private static SqlType type(String declared) {
        SqlType type = new ColumnTypes(declared).type(0, false);
        return switch (type.kind()) {
            case DATE, TIMESTAMP, TEXT -> SqlType.TEXT;
            case NUMERIC, FLOAT -> SqlType.DOUBLE;
            default -> type;
        };
    }
}
