package org.querymark.sqlite.sandbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.querymark.parse.Token;
import org.querymark.sandbox.ScriptException;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.sqlite.text.Keywords;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.sqlite.worker.Reply;
import org.querymark.support.Lists;

/** Builds an assignment's sample database from the instructor's scripts, and adds the assumptions to its schema. */
final class Installer {
    static final int MAX_MEGABYTES = 1024;
    private static final int PAGES_IN_A_MEGABYTE = 256;

    /**
     * @param definitions the statements that make the empty schema
     * @param values how many the sample data has
     */
    record Installed(
            Schema schema, List<String> definitions, List<Invariant> invariants, List<String> notes, long values) {}

    private final Link link;
    private final Map<TableName, Table> tables = new LinkedHashMap<>();
    private final List<Invariant> invariants = new ArrayList<>();

    Installer(Link link) {
        this.link = link;
    }

    static String sizeLimit(int pagesInUse, int megabytes) {
        return "PRAGMA max_page_count = " + (pagesInUse + megabytes * PAGES_IN_A_MEGABYTE);
    }

    Installed install(String ddl, String sampleData, Assumptions assumptions) {
        link.execute(List.of(
                "PRAGMA journal_mode = MEMORY",
                "PRAGMA synchronous = OFF",
                "PRAGMA cache_size = -65536",
                sizeLimit(0, MAX_MEGABYTES),
                "BEGIN"));
        ScriptRunner.run(ScriptException.Part.SCHEMA, ddl, link);
        ScriptRunner.run(ScriptException.Part.SAMPLE_DATA, sampleData, link);
        link.execute(List.of("COMMIT"));

        SchemaReader reader = new SchemaReader(link);
        long values = 0;
        for (Table table : reader.read().tables()) {
            tables.put(table.name(), table);
            values += table.columns().size()
                    * Long.parseLong(link.texts("SELECT count(*) FROM "
                                    + Keywords.quote(table.name().name()))
                            .get(0)
                            .get(0));
            table.foreignKeys().forEach(key -> invariants.add(Invariant.of(table, key)));
            table.primaryKey().ifPresent(key -> invariants.add(Invariant.notNull(table, key.columns())));
        }
        assumptions.constraints().forEach(this::assume);
        if (assumptions.noNullsBeyondSample()) {
            List.copyOf(tables.values()).forEach(this::forbidUnseenNulls);
        }
        return new Installed(
                reader.withViews(List.copyOf(tables.values())),
                reader.definitions(),
                invariants,
                reader.notes(),
                values);
    }

    private void assume(Assumptions.Assumption assumption) {
        String subject = assumption.kind().name().replace('_', ' ') + " (" + assumption.body() + ") on "
                + assumption.table() + ": ";
        List<Token> name = SqliteLexer.tokens(assumption.table());
        Table table = name.size() == 1 ? tables.get(TableName.of(name.get(0).value())) : null;
        if (table == null) {
            throw refusal(subject + "there is no such table");
        }
        String label = table.name().name() + "_assumed" + invariants.size();
        Invariant invariant;
        if (assumption.kind() == Assumptions.Kind.CHECK) {
            Check check = new Check(label, condition(assumption.body(), subject));
            invariant = Invariant.of(table, check);
            tables.put(
                    table.name(),
                    new Table(
                            table.name(),
                            table.columns(),
                            table.keys(),
                            table.foreignKeys(),
                            Lists.plus(table.checks(), check)));
        } else if (assumption.kind() == Assumptions.Kind.UNIQUE) {
            Key key = new Key(label, columns(table, assumption.body(), subject), false);
            invariant = Invariant.of(table, key);
            tables.put(
                    table.name(),
                    new Table(
                            table.name(),
                            table.columns(),
                            Lists.plus(table.keys(), key),
                            table.foreignKeys(),
                            table.checks()));
        } else {
            invariant = forbidNulls(table, columns(table, assumption.body(), subject));
        }
        Reply breach = link.attempt(invariant.breach());
        if (breach.failed() || !breach.rows().isEmpty()) {
            throw refusal(subject + (breach.failed() ? breach.message() : "the sample data breaks it"));
        }
        invariants.add(invariant);
    }

    /** As in a CHECK, it may look at its own row alone. */
    private static String condition(String body, String subject) {
        List<Token> tokens = SqliteLexer.tokens(body);
        int depth = 0;
        for (Token token : tokens) {
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
            if (depth < 0 || token.isAny(";", "select", "values") || Gate.isClosed(token)) {
                throw refusal(subject + "expected a condition on one row, without a subquery");
            }
        }
        if (tokens.isEmpty() || depth != 0 || body.indexOf('\0') >= 0) {
            throw refusal(subject + "expected a condition whose parentheses match");
        }
        return tokens.get(0).span().cover(tokens.get(tokens.size() - 1).span()).of(body);
    }

    private static List<String> columns(Table table, String body, String subject) {
        List<Token> tokens = SqliteLexer.tokens(body);
        boolean listed = tokens.size() % 2 == 1
                && IntStream.range(0, tokens.size())
                        .allMatch(i -> i % 2 == 0
                                ? table.indexOf(tokens.get(i).value()) >= 0
                                : tokens.get(i).is(","));
        if (!listed) {
            throw refusal(subject + "expected names of its columns between commas");
        }
        return tokens.stream()
                .filter(token -> !token.is(","))
                .map(Token::value)
                .distinct()
                .toList();
    }

    private Invariant forbidNulls(Table table, List<String> names) {
        List<Column> columns = Lists.map(
                table.columns(),
                column -> new Column(
                        column.name(),
                        column.type(),
                        column.nullable() && !names.contains(column.name()),
                        column.generated(),
                        column.declaredType()));
        tables.put(table.name(), new Table(table.name(), columns, table.keys(), table.foreignKeys(), table.checks()));
        return Invariant.notNull(table, names);
    }

    private void forbidUnseenNulls(Table table) {
        List<String> tests = Lists.map(
                table.columns(), column -> "count(*) > 0 AND count(*) = count(" + Keywords.quote(column.name()) + ")");
        List<String> full = link.texts("SELECT " + String.join(", ", tests) + " FROM "
                        + Keywords.quote(table.name().name()))
                .get(0);
        List<String> names = IntStream.range(0, full.size())
                .filter(i -> full.get(i).equals("1"))
                .mapToObj(i -> table.columns().get(i).name())
                .toList();
        if (!names.isEmpty()) {
            invariants.add(forbidNulls(table, names));
        }
    }

    private static ScriptException refusal(String reason) {
        return new ScriptException(ScriptException.Part.ASSUMPTIONS, 0, reason);
    }
}
