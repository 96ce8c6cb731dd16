package org.querymark.sandbox.install;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/**
 * Puts datasets into a workbench: an empty copy of the assignment's database that one session has to itself. A dataset
 * is inserted into the real tables by a transaction that is never committed, so no other session ever sees it. The
 * inserting function has the author's rights, and is harmless to answers, as it leaves the transaction read-only.
 */
public final class Loader {
    /** The rows did not land in the order of their insertion, having filled a gap in an earlier page. */
    public static final String OUT_OF_ORDER = "QM001";

    /** Drops the dead rows. */
    public static final String RESET = "SELECT querymark_loader.reset()";

    /** The planner takes a table for ten pages until it is larger, so below that no plan depends on the dead rows. */
    public static final int TABLE_BYTES_BEFORE_RESET = 7 * 8192;

    /** Rows of this size may fill more than a page, and so lie alike each time only in a table that is new. */
    public static final int LARGE_TABLE_BYTES = 6000;

    /**
     * A dataset as the function's argument.
     *
     * @param tableBytes for each table, no less than its rows take
     */
    public record Load(String argument, List<Integer> tableBytes) {
        public String sql(boolean checkForeignKeys, boolean checkOrder) {
            return "SELECT querymark_loader.load(" + argument + ", " + checkForeignKeys + ", " + checkOrder + ")";
        }
    }

    private final Layout layout;
    private final List<Table> tables;

    public Loader(Layout layout) {
        this.layout = layout;
        tables = layout.loadOrder().stream()
                .flatMap(List::stream)
                .filter(table -> !Layout.storedColumns(table).isEmpty())
                .toList();
    }

    /** The statements that turn a copy of the sample database into a workbench. */
    List<String> preparation(String reader) {
        // Without CASCADE, PostgreSQL 18 refuses to truncate the parent of a NOT ENFORCED foreign key, even with its
        // child.
        String truncate = tables.isEmpty()
                ? "SELECT"
                : tables.stream()
                        .map(table -> Layout.qualified(table.name()))
                        .collect(Collectors.joining(", ", "TRUNCATE ", " RESTART IDENTITY CASCADE"));
        return List.of(
                truncate,
                "CREATE SCHEMA querymark_loader",
                "GRANT USAGE ON SCHEMA querymark_loader TO " + reader,
                "CREATE FUNCTION querymark_loader.reset() RETURNS void LANGUAGE sql SECURITY DEFINER AS "
                        + Identifiers.quoteText(truncate),
                "CREATE FUNCTION querymark_loader.load(text[], boolean, boolean) RETURNS void LANGUAGE plpgsql"
                        + " SECURITY DEFINER SET enable_indexscan = on SET enable_indexonlyscan = on"
                        + " SET plan_cache_mode = force_generic_plan AS " + Identifiers.quoteText(loadBody()));
    }

    private String loadBody() {
        StringBuilder body =
                new StringBuilder("#variable_conflict use_column\nDECLARE place tid; previous tid;\nBEGIN\n");
        for (int i = 0; i < tables.size(); i++) {
            Table table = tables.get(i);
            String name = Layout.qualified(table.name());
            String rows = "$1[" + (i + 1) + "]";
            String insert = "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE SELECT %2$s FROM unnest(%s::%1$s[])"
                    .formatted(name, Layout.columnList(table), rows);
            body.append("IF ").append(rows).append(" IS NOT NULL THEN\n");
            body.append(
                    layout.partitionedTables().contains(table.name())
                            ? insert + ";\n"
                            : """
                    previous := NULL;
                    FOR place IN %s RETURNING ctid LOOP
                      IF place < previous AND $3 THEN RAISE SQLSTATE '%s'; END IF;
                      previous := place;
                    END LOOP;
                    """.formatted(insert, OUT_OF_ORDER));
            body.append("END IF;\n");
        }
        body.append("IF $2 THEN SET CONSTRAINTS ALL IMMEDIATE; END IF;\n");
        layout.materializedViews()
                .forEach(view -> body.append("REFRESH MATERIALIZED VIEW " + Layout.qualified(view) + ";\n"));
        return body.append("SET TRANSACTION READ ONLY;\nEND").toString();
    }

    public Load load(Dataset dataset) {
        Map<TableName, List<List<@Nullable String>>> full = layout.fullRows(dataset);
        StringJoiner argument = new StringJoiner(",", "ARRAY[", "]::text[]");
        List<Integer> bytes = new ArrayList<>();
        for (Table table : tables) {
            List<List<@Nullable String>> rows = full.getOrDefault(table.name(), List.of());
            argument.add(rows.isEmpty() ? "NULL" : Identifiers.quoteText(array(rows)));
            bytes.add(rows.stream().mapToInt(row -> bytes(table, row)).sum());
        }
        if (argument.toString().indexOf('\0') >= 0) {
            throw new InvalidDatasetException(SqlError.at(-1, "22021", "a value holds a NUL character"));
        }
        return new Load(argument.toString(), bytes);
    }

    /** The text of an array of records: each value is quoted for its record, and each record for the array. */
    private static String array(List<List<@Nullable String>> rows) {
        StringJoiner array = new StringJoiner(",", "{", "}");
        for (List<@Nullable String> row : rows) {
            StringJoiner record = new StringJoiner(",", "(", ")");
            for (String value : row) {
                record.add(value == null ? "" : quoted(value));
            }
            array.add(quoted(record.toString()));
        }
        return array.toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static int bytes(Table table, List<@Nullable String> row) {
        int bytes = 36;
        for (int i = 0; i < row.size(); i++) {
            String value = row.get(i);
            SqlType type = table.columns().get(i).type();
            int length = value == null ? 0 : value.getBytes(StandardCharsets.UTF_8).length;
            bytes += switch (type.kind()) {
                case CHAR -> 4 + length + Math.max(0, type.size());
                case TEXT, NUMERIC -> 4 + length;
                case OTHER, INTERVAL -> 32 + 4 * length;
                default -> 12;
            };
        }
        return bytes;
    }
}
