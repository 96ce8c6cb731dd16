package org.querymark.sandbox.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Key;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/**
 * Reads how the tables of a throw-away copy are defined. The role that changes them cannot read the catalog, so a
 * function with the author's rights tells it this much, and no body of a view or a function.
 */
public final class Definitions {
    public static final String QUERY = "SELECT * FROM querymark_scratch.definitions()";

    /** Each row is one part of a table. What its last four values mean depends on the kind of part. */
    private static final String PARTS = """
            WITH RECURSIVE own AS (
              SELECT c.oid, nspname, relname, relkind, relhasrules OR relhassubclass OR relispartition
                       OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal) AS reacts
              FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
              WHERE relowner = session_user::regrole AND relkind IN ('r', 'p') AND relpersistence <> 't'),
            layer AS (
              SELECT attrelid, attnum, attname, atttypid AS type, atttypmod AS modifier, attnotnull AS required
              FROM pg_attribute JOIN own ON own.oid = attrelid WHERE attnum > 0 AND NOT attisdropped
              UNION ALL
              SELECT attrelid, attnum, attname, typbasetype, typtypmod, required OR typnotnull
              FROM layer JOIN pg_type t ON t.oid = type AND typtype = 'd'),
            rule AS (
              SELECT c.*, (SELECT string_agg(attname, E'\\n' ORDER BY place)
                           FROM unnest(conkey) WITH ORDINALITY k(number, place)
                           JOIN pg_attribute ON attrelid = conrelid AND attnum = number) AS columns
              FROM pg_constraint c JOIN own ON own.oid = conrelid WHERE conenforced AND conparentid = 0),
            part(owner, place, kind, name, a, b, c, d) AS (
              SELECT oid, 0::bigint, 'table', relname::text, nspname::text, reacts::text, '', '' FROM own
              UNION ALL
              SELECT l.attrelid, l.attnum, 'column', l.attname,
                     CASE typtype WHEN 'e' THEN 'text' ELSE format_type(type, modifier) END, required::text,
                     CASE WHEN attidentity <> '' THEN 'nextval(' || attidentity::text WHEN attgenerated = ''
                          THEN coalesce(pg_get_expr(adbin, adrelid),
                                        (SELECT typdefault FROM pg_type WHERE oid = atttypid)) END,
                     CASE WHEN attgenerated <> '' THEN pg_get_expr(adbin, adrelid) END
              FROM layer l JOIN pg_type t ON t.oid = type AND typtype <> 'd'
              JOIN pg_attribute a USING (attrelid, attnum)
              LEFT JOIN pg_attrdef ON adrelid = l.attrelid AND adnum = l.attnum
              UNION ALL
              SELECT attrelid, attnum, 'check', attname,
                     format('%I IN (%s)', attname, string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder)),
                     '', '', ''
              FROM layer JOIN pg_enum ON enumtypid = type GROUP BY attrelid, attnum, attname
              UNION ALL
              SELECT attrelid, c.oid::bigint, 'check', conname,
                     regexp_replace(pg_get_expr(conbin, 0), '\\mVALUE\\M', quote_ident(attname), 'g'), '', '', ''
              FROM layer JOIN pg_constraint c ON contypid = type AND contype = 'c'
              UNION ALL
              SELECT conrelid, oid::bigint, 'check', conname, pg_get_expr(conbin, conrelid), '', '', ''
              FROM rule WHERE contype = 'c'
              UNION ALL
              SELECT conrelid, r.oid::bigint, 'reference', conname, columns, nspname || E'\\n' || relname,
                     (SELECT string_agg(attname, E'\\n' ORDER BY place)
                      FROM unnest(confkey) WITH ORDINALITY k(number, place)
                      JOIN pg_attribute ON attrelid = confrelid AND attnum = number),
                     confdeltype::text || confupdtype::text
              FROM rule r JOIN pg_class p ON p.oid = confrelid JOIN pg_namespace n ON n.oid = relnamespace
              WHERE contype = 'f'
              UNION ALL
              SELECT conrelid, oid::bigint, 'oddity', '', pg_get_constraintdef(oid), '', '', '' FROM rule
              WHERE contype = 'x' OR conperiod OR confmatchtype = 'f' OR confdelsetcols IS NOT NULL OR condeferred
              UNION ALL
              SELECT indrelid, indexrelid::bigint,
                     CASE WHEN indpred IS NOT NULL OR indexprs IS NOT NULL OR indnullsnotdistinct THEN 'oddity'
                          WHEN indisunique THEN 'key' ELSE 'index' END, indexrelid::regclass::text,
                     indisunique || regexp_replace(pg_get_indexdef(indexrelid), '^.*? USING', ''), indisprimary::text,
                     (SELECT string_agg(attname, E'\\n' ORDER BY place)
                      FROM unnest(indkey) WITH ORDINALITY k(number, place)
                      JOIN pg_attribute ON attrelid = indrelid AND attnum = number WHERE place <= indnkeyatts), ''
              FROM pg_index JOIN own ON own.oid = indrelid WHERE NOT indisexclusion
              UNION ALL
              SELECT attrelid, attnum, 'oddity', '', attname || ' COLLATE ' || attcollation::regcollation, '', '', ''
              FROM pg_attribute JOIN own ON own.oid = attrelid
              WHERE attnum > 0 AND NOT attisdropped AND attcollation NOT IN (0, 'default'::regcollation))
            SELECT owner::text, kind, name, a, b, c, d FROM part ORDER BY part.owner, place, kind""";

    private static final Pattern SIZED = Pattern.compile("([a-z ]+)\\((\\d+)(?:,(\\d+))?\\)([a-z ]*)");
    private static final Map<Character, String> ACTIONS = Map.of('c', "CASCADE", 'n', "SET NULL", 'd', "SET DEFAULT");

    private Definitions() {}

    /** The statements by which the author gives the role the function. */
    public static List<String> preparation(String role) {
        return List.of(
                "CREATE SCHEMA querymark_scratch",
                "GRANT USAGE ON SCHEMA querymark_scratch TO " + role,
                "CREATE FUNCTION querymark_scratch.definitions() RETURNS TABLE (o text, k text, n text, v1 text, v2 text, v3 text, v4 text)"
                        + " LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp"
                        + " SET enable_indexscan = on SET plan_cache_mode = force_generic_plan AS "
                        + Identifiers.quoteText(PARTS));
    }

    /** The tables that the rows of {@link #QUERY} describe. */
    public static List<TableDefinition> of(List<List<@Nullable String>> rows) {
        Map<String, List<CatalogRow>> byTable = rows.stream()
                .map(CatalogRow::new)
                .collect(Collectors.groupingBy(row -> row.text(0), LinkedHashMap::new, Collectors.toList()));
        return byTable.values().stream().map(Definitions::table).toList();
    }

    private static TableDefinition table(List<CatalogRow> parts) {
        Map<String, String> defaults = new HashMap<>();
        Set<String> counters = new HashSet<>();
        Set<String> oddities = new HashSet<>(CatalogRow.texts(ofKind("oddity", parts), 3));
        List<Column> columns = new ArrayList<>();
        for (CatalogRow row : ofKind("column", parts)) {
            String value = row.values().get(5);
            String formula = row.values().get(6);
            columns.add(new Column(row.text(2), type(row.text(3)), !isTrue(row, 4), formula != null, row.text(3)));
            if (formula != null) {
                oddities.add(row.text(2) + " GENERATED AS " + formula);
            } else if (value != null && value.startsWith("nextval(")) {
                counters.add(row.text(2));
                defaults.put(
                        row.text(2),
                        value.equals("nextval(a") ? TableDefinition.STRICT_COUNTER : TableDefinition.COUNTER);
            } else if (value != null && !value.startsWith("NULL::")) {
                defaults.put(row.text(2), value);
            }
        }
        Map<String, TableDefinition.Actions> actions = new HashMap<>();
        List<ForeignKey> references = new ArrayList<>();
        for (CatalogRow row : ofKind("reference", parts)) {
            List<String> parent = names(row, 4);
            references.add(new ForeignKey(
                    row.text(2), names(row, 3), new TableName(parent.get(0), parent.get(1)), names(row, 5)));
            actions.put(
                    row.text(2),
                    new TableDefinition.Actions(
                            action(row.text(6).charAt(0)), action(row.text(6).charAt(1))));
        }
        CatalogRow head = parts.get(0);
        Table table = new Table(
                new TableName(head.text(3), head.text(2)),
                columns,
                Lists.map(ofKind("key", parts), row -> new Key(row.text(2), names(row, 5), isTrue(row, 4))),
                references,
                Lists.map(ofKind("check", parts), row -> new Check(row.text(2), row.text(3))));
        return new TableDefinition(
                table,
                defaults,
                counters,
                actions,
                Lists.map(ofKind("index", parts), row -> names(row, 5)),
                oddities,
                isTrue(head, 4));
    }

    private static List<CatalogRow> ofKind(String kind, List<CatalogRow> parts) {
        return Lists.filter(parts, row -> row.text(1).equals(kind));
    }

    private static boolean isTrue(CatalogRow row, int column) {
        return row.text(column).equals("true");
    }

    private static List<String> names(CatalogRow row, int column) {
        return row.text(column).lines().toList();
    }

    private static String action(char code) {
        return ACTIONS.getOrDefault(code, TableDefinition.Actions.REFUSE);
    }

    private static SqlType type(String printed) {
        Matcher sized = SIZED.matcher(printed);
        if (!sized.matches()) {
            return SqlType.named(printed);
        }
        SqlType type = SqlType.named(sized.group(1) + sized.group(4));
        return type.isString() || type.isNumber()
                ? type.sized(
                        Integer.parseInt(sized.group(2)),
                        sized.group(3) == null ? SqlType.UNLIMITED : Integer.parseInt(sized.group(3)))
                : type;
    }
}
