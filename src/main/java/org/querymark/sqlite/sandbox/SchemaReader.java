package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.querymark.parse.AnswerText;
import org.querymark.parse.QueryParser;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Typing;
import org.querymark.sandbox.ScriptException;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Dialect;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.View;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.worker.Reply;
import org.querymark.support.Lists;

/**
 * Reads a schema from SQLite's catalog, with its names in lower case. SQLite enforces neither foreign keys nor that a
 * primary key has no NULL. They are taken as declared, unless the rows that are there break them.
 */
final class SchemaReader {
    private static final String OWN = "name NOT LIKE 'sqlite\\_%' ESCAPE '\\'";

    private final Link link;
    private final List<String> notes = new ArrayList<>();

    SchemaReader(Link link) {
        this.link = link;
    }

    /** What was left out of the schemas that were read. */
    List<String> notes() {
        return notes;
    }

    /** The statements that make the empty schema. */
    List<String> definitions() {
        return Lists.map(
                link.texts("SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL AND " + OWN + " ORDER BY rowid"),
                row -> row.get(0));
    }

    Schema read() {
        List<Table> plain = Lists.map(objects("table"), row -> table(row.get(0), row.get(1)));
        return withViews(Lists.map(
                plain,
                table -> new Table(
                        table.name(), table.columns(), table.keys(), foreignKeys(table, plain), table.checks())));
    }

    /** A view's columns have the types that its query gives them, once those of the views below it are known. */
    Schema withViews(List<Table> tables) {
        Schema schema = schema(tables, Lists.map(objects("view"), row -> view(row.get(0), row.get(1))));
        for (int pass = 0; pass < schema.views().size(); pass++) {
            Schema known = schema;
            schema = schema(tables, Lists.map(known.views(), view -> typed(view, known)));
            if (schema.equals(known)) {
                break;
            }
        }
        return schema;
    }

    private static Schema schema(List<Table> tables, List<View> views) {
        return new Schema(tables, views, List.of(TableName.DEFAULT_SCHEMA), List.of(), Set.of(), Dialect.SQLITE);
    }

    private List<List<String>> objects(String type) {
        return link.texts("SELECT lower(name), sql FROM sqlite_schema WHERE type = '" + type + "' AND " + OWN
                + " ORDER BY rowid");
    }

    private static String pragma(String name, String argument) {
        return " FROM pragma_" + name + "(" + Identifiers.quoteText(argument) + ")";
    }

    private Table table(String name, String sql) {
        TableText text = TableText.of(name, sql);
        List<List<String>> rows =
                link.texts("SELECT lower(name), type, \"notnull\", pk, hidden" + pragma("table_xinfo", name));
        List<ColumnTypes> types = Lists.map(rows, row -> new ColumnTypes(row.get(1)));
        List<String> surveys = IntStream.range(0, rows.size())
                .mapToObj(i -> types.get(i).survey(Keywords.quote(rows.get(i).get(0))))
                .toList();
        List<String> seen = link.texts("SELECT " + String.join(", ", surveys) + " FROM " + Keywords.quote(name))
                .get(0);

        List<Column> columns = new ArrayList<>();
        List<Check> checks = new ArrayList<>(text.checks());
        Map<Integer, String> primary = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            String column = row.get(0);
            int kinds = Integer.parseInt(seen.get(i));
            boolean inKey = !row.get(3).equals("0");
            boolean nullable = row.get(2).equals("0") && (!inKey || ColumnTypes.hasNull(kinds));
            columns.add(new Column(
                    column,
                    types.get(i).type(kinds, text.collated().contains(column)),
                    nullable,
                    !row.get(4).equals("0"),
                    row.get(1)));
            if (inKey) {
                primary.put(Integer.valueOf(row.get(3)), column);
            }
            if (types.get(i).isTruth(kinds)) {
                checks.add(new Check(name + "_" + column + "_boolean", Keywords.quote(column) + " IN (0, 1)"));
            }
        }
        List<Key> keys = new ArrayList<>();
        if (!primary.isEmpty()) {
            boolean whole =
                    columns.stream().noneMatch(column -> column.nullable() && primary.containsValue(column.name()));
            keys.add(new Key(name + "_pkey", List.copyOf(primary.values()), whole));
            if (!whole) {
                notes.add(
                        "The primary key of " + name + " has a NULL in the sample data, so it counts only as UNIQUE.");
            }
        }
        for (List<String> index : link.texts("SELECT name" + pragma("index_list", name)
                + " WHERE \"unique\" AND NOT partial AND origin <> 'pk' ORDER BY seq DESC")) {
            List<String> parts = Lists.map(
                    link.texts("SELECT lower(name)" + pragma("index_info", index.get(0)) + " ORDER BY seqno"),
                    row -> row.get(0));
            if (!parts.contains("")) {
                keys.add(new Key(index.get(0), parts, false));
            }
        }
        return new Table(TableName.of(name), columns, keys, List.of(), checks);
    }

    private List<ForeignKey> foreignKeys(Table table, List<Table> tables) {
        Map<String, List<List<String>>> byKey = link
                .texts("SELECT id, lower(\"table\"), lower(\"from\"), lower(\"to\")"
                        + pragma("foreign_key_list", table.name().name()) + " ORDER BY id DESC, seq")
                .stream()
                .collect(Collectors.groupingBy(row -> row.get(0), LinkedHashMap::new, Collectors.toList()));
        List<ForeignKey> kept = new ArrayList<>();
        for (List<List<String>> rows : byKey.values()) {
            TableName parentName = TableName.of(rows.get(0).get(1));
            Optional<Table> parent = tables.stream()
                    .filter(each -> each.name().equals(parentName))
                    .findFirst();
            List<String> own = Lists.map(rows, row -> row.get(2));
            List<String> theirs = rows.get(0).get(3).isEmpty()
                    ? parent.flatMap(Table::primaryKey).map(Key::columns).orElse(List.of())
                    : Lists.map(rows, row -> row.get(3));
            ForeignKey key = new ForeignKey(
                    table.name().name() + "_" + String.join("_", own) + "_fkey", own, parentName, theirs);
            String flaw = parent.map(found -> flaw(table, key, found)).orElse("there is no such table");
            if (flaw.isEmpty()) {
                kept.add(key);
            } else {
                notes.add("The foreign key of " + table.name().name() + " (" + String.join(", ", own) + ") to "
                        + parentName.name() + " is not relied on: " + flaw + ".");
            }
        }
        return kept;
    }

    /** Empty if it has none. */
    private String flaw(Table table, ForeignKey key, Table parent) {
        if (key.columns().size() != key.parentColumns().size()
                || parent.keys().stream().noneMatch(each -> Lists.sameElements(each.columns(), key.parentColumns()))) {
            return "it does not name a key of that table";
        }
        for (int i = 0; i < key.columns().size(); i++) {
            SqlType own = table.column(key.columns().get(i)).type();
            SqlType theirs = parent.column(key.parentColumns().get(i)).type();
            if (own.kind() != theirs.kind() && !(own.isNumber() && theirs.isNumber())) {
                return "the types of the columns differ";
            }
        }
        return link.query(Invariant.of(table, key).breach()).isEmpty()
                ? ""
                : "the sample data has a row without a parent";
    }

    private View view(String name, String sql) {
        Reply columns = link.attempt("SELECT lower(name)" + pragma("table_info", name));
        if (columns.failed()) {
            throw new ScriptException(
                    ScriptException.Part.SCHEMA, 0, "the view " + name + " cannot be read: " + columns.message());
        }
        Cursor cursor = new Cursor(SqliteLexer.tokens(sql));
        while (!cursor.atEnd() && !cursor.accept("as")) {
            cursor.next();
        }
        return new View(
                TableName.of(name),
                Lists.map(columns.rows(), row -> new Column(String.valueOf(row.get(0)), SqlType.UNDETERMINED, true)),
                sql.substring(cursor.peek().span().start()));
    }

    private static View typed(View view, Schema schema) {
        return QueryParser.tryParse(AnswerText.of(view.definition(), Dialect.SQLITE), schema)
                .map(parsed -> parsed.query().columnTypes())
                .filter(types -> types.size() == view.columns().size())
                .map(types -> new View(
                        view.name(),
                        IntStream.range(0, types.size())
                                .mapToObj(i ->
                                        new Column(view.columns().get(i).name(), Typing.settled(types.get(i)), true))
                                .toList(),
                        view.definition()))
                .orElse(view);
    }
}
