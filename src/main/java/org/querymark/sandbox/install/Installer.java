package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.sandbox.ScriptException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.catalog.Catalog;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.sandbox.wire.Faults;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/** Builds an assignment's database from the instructor's scripts and assumptions, as their unprivileged author. */
public final class Installer {
    private final Script schema;
    private final Script sampleData;
    private final Assumptions assumptions;

    public Installer(String schema, String sampleData, Assumptions assumptions) {
        this.schema = new Script(ScriptException.Part.SCHEMA, schema);
        this.sampleData = new Script(ScriptException.Part.SAMPLE_DATA, sampleData);
        this.assumptions = assumptions;
    }

    Layout install(Wire wire, String reader) throws SQLException {
        // Until it is set, the path begins with a schema named after the role, which differs from run to run.
        wire.query("SET search_path = public");
        schema.run(wire);
        List<String> searchPath = searchPath(wire);
        forEach(
                wire,
                "SELECT format('COMMENT ON CONSTRAINT %I ON %s IS %L', conname, conrelid::regclass, '"
                        + ScratchDatabase.DEFERRED + "') FROM pg_constraint WHERE contype = 'f' AND condeferred");
        deferForeignKeys(wire);
        sampleData.run(wire);
        wire.query(Wire.RESET_SETTINGS);
        wire.query(List.of("DISCARD TEMP", Layout.setSearchPath(searchPath)));
        deferForeignKeys(wire);
        validateWhatHolds(wire);
        // A policy would hide rows from answers, and with them the parents that foreign keys promise.
        forEach(wire, """
                SELECT format('ALTER TABLE %s DISABLE ROW LEVEL SECURITY', oid::regclass)
                FROM pg_class WHERE relrowsecurity""");
        for (Assumptions.Assumption assumption : assumptions.constraints()) {
            assume(assumption, wire);
        }
        Layout layout = new Catalog(wire).layout(searchPath);
        if (assumptions.noNullsBeyondSample()) {
            forbidUnseenNulls(layout.schema(), wire);
            layout = new Catalog(wire).layout(searchPath);
        }
        try {
            finish(layout, wire, reader);
        } catch (SQLException e) {
            throw blame(e, ScriptException.Part.SAMPLE_DATA, "");
        }
        return layout;
    }

    /** Dumps empty the path and qualify every name. Answers then get the usual one. */
    private static List<String> searchPath(Wire wire) throws SQLException {
        List<String> path = wire.query("SELECT unnest(current_schemas(false))").stream()
                .map(row -> String.valueOf(row.get(0)))
                .filter(name -> !name.startsWith("pg_"))
                .toList();
        return path.isEmpty() ? List.of(TableName.DEFAULT_SCHEMA) : path;
    }

    /** Rows can then come in any order, cycles included, and a dataset that is known to be valid skips the checks. */
    private static void deferForeignKeys(Wire wire) throws SQLException {
        forEach(wire, """
                SELECT format('ALTER TABLE %s ALTER CONSTRAINT %I DEFERRABLE INITIALLY DEFERRED', conrelid::regclass, conname)
                FROM pg_constraint WHERE contype = 'f' AND conparentid = 0 AND NOT condeferred""");
    }

    /** A NOT VALID constraint binds every new row, so it holds everywhere if the sample rows obey it too. */
    private static void validateWhatHolds(Wire wire) throws SQLException {
        for (List<@Nullable String> row : wire.query("""
                SELECT CASE conrelid WHEN 0 THEN format('ALTER DOMAIN %s', contypid::regtype)
                                     ELSE format('ALTER TABLE %s', conrelid::regclass) END
                       || format(' VALIDATE CONSTRAINT %I', conname)
                FROM pg_constraint WHERE conenforced AND NOT convalidated ORDER BY oid""")) {
            try {
                wire.query(String.valueOf(row.get(0)));
            } catch (SQLException e) {
                if (Faults.isTheSandboxes(e)) {
                    throw e;
                }
            }
        }
    }

    private static void assume(Assumptions.Assumption assumption, Wire wire) throws SQLException {
        String kind = assumption.kind().name().replace('_', ' ');
        String subject = kind + " (" + assumption.body() + ") on " + assumption.table() + ": ";
        if (!staysInParentheses(assumption.body()) || !isNames(assumption.table(), ".")) {
            throw new ScriptException(
                    ScriptException.Part.ASSUMPTIONS,
                    0,
                    subject + "expected a table's name, and a text whose parentheses match");
        }
        if (assumption.kind() != Assumptions.Kind.CHECK && !isNames(assumption.body(), ",")) {
            throw new ScriptException(
                    ScriptException.Part.ASSUMPTIONS, 0, subject + "expected column names between commas");
        }
        String change = assumption.kind() == Assumptions.Kind.NOT_NULL
                ? Lexer.tokens(assumption.body()).stream()
                        .filter(token -> !token.is(","))
                        .map(column -> "ALTER " + column.sql() + " SET NOT NULL")
                        .collect(Collectors.joining(", "))
                : "ADD " + kind + " (" + assumption.body() + "\n)";
        try {
            wire.query("ALTER TABLE " + assumption.table() + "\n" + change);
        } catch (SQLException e) {
            boolean broken = String.valueOf(e.getSQLState()).startsWith("23");
            throw blame(e, ScriptException.Part.ASSUMPTIONS, subject + (broken ? "the sample data breaks it: " : ""));
        }
    }

    private static boolean staysInParentheses(String text) {
        int depth = 0;
        for (Token token : Lexer.tokens(text)) {
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth < 0) {
                return false;
            }
        }
        return depth == 0 && text.indexOf('\0') < 0;
    }

    private static boolean isNames(String text, String separator) {
        List<Token> tokens = Lexer.tokens(text);
        return tokens.size() % 2 == 1
                && IntStream.range(0, tokens.size())
                        .allMatch(i -> i % 2 == 0
                                ? tokens.get(i).isName()
                                : tokens.get(i).is(separator));
    }

    private static void forbidUnseenNulls(Schema schema, Wire wire) throws SQLException {
        for (Table table : schema.tables()) {
            String name = Layout.qualified(table.name());
            for (Column column : table.columns()) {
                String quoted = Identifiers.quote(column.name());
                if (column.nullable()
                        && !wire.query("SELECT 1 FROM " + name + " HAVING count(*) > 0 AND count(*) = count(" + quoted
                                        + ")")
                                .isEmpty()) {
                    wire.query("ALTER TABLE " + name + " ALTER " + quoted + " SET NOT NULL");
                }
            }
        }
    }

    private static void finish(Layout layout, Wire wire, String reader) throws SQLException {
        for (TableName view : layout.materializedViews()) {
            wire.query("REFRESH MATERIALIZED VIEW " + Layout.qualified(view));
        }
        forEach(wire, """
                SELECT format('GRANT USAGE ON SCHEMA %1$I TO READER', nspname)
                FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$)'
                UNION ALL
                SELECT format('GRANT SELECT ON %s TO READER', oid::regclass)
                FROM pg_class WHERE relowner = current_user::regrole AND relkind IN ('r', 'p', 'v', 'm')
                UNION ALL
                SELECT format('ALTER TABLE %s SET (autovacuum_enabled = off)', oid::regclass)
                FROM pg_class WHERE relowner = current_user::regrole AND relkind IN ('r', 'm')
                UNION ALL
                SELECT format('ANALYZE %s', oid::regclass)
                FROM pg_class WHERE relowner = current_user::regrole AND relkind IN ('r', 'm')
                """.replace("READER", reader));
    }

    /** Runs the statements that a query returns. */
    static void forEach(Wire wire, String query) throws SQLException {
        wire.query(wire.query(query).stream()
                .map(row -> String.valueOf(row.get(0)))
                .toList());
    }

    private static ScriptException blame(SQLException error, ScriptException.Part part, String subject)
            throws SQLException {
        if (Faults.isTheSandboxes(error)) {
            throw error;
        }
        return new ScriptException(part, 0, subject + SqlError.of(error, "", 0).describe());
    }
}
