package org.querymark.sandbox.catalog;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Check;
import org.querymark.schema.Column;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.schema.View;

/**
 * Reads a schema from PostgreSQL's catalog. Proofs rest on the constraints that it reports, so it leaves out any that
 * some query could see broken: those not validated or not enforced, partial and expression indexes, and those of a
 * table that shows its inheritors' rows but does not bind them.
 */
public final class Catalog {
    private static final String RELATIONS = """
            SELECT c.oid, nspname, relname, relkind, CASE WHEN relkind IN ('v', 'm') THEN pg_get_viewdef(c.oid) END,
                   relkind = 'r' AND EXISTS (SELECT FROM pg_inherits WHERE inhparent = c.oid)
            FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
            WHERE relowner = current_user::regrole AND relkind IN ('r', 'p', 'v', 'm') AND NOT relispartition
            ORDER BY c.oid""";

    private static final String COLUMNS = """
            SELECT attrelid, attname, atttypid, atttypmod, attgenerated <> '', attidentity = 'a',
                   EXISTS (SELECT FROM pg_constraint WHERE conrelid = attrelid AND contype = 'n' AND conkey[1] = attnum
                           AND convalidated AND NOT connoinherit),
                   EXISTS (SELECT FROM pg_collation l WHERE l.oid = attcollation AND NOT collisdeterministic),
              attcollation NOT IN (0, 'pg_catalog.default'::regcollation)
            FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
            WHERE relowner = current_user::regrole AND relkind IN ('r', 'p', 'v', 'm') AND attnum > 0 AND NOT attisdropped
            ORDER BY attrelid, attnum""";

    /** One row for each column of each key. */
    private static final String KEYS = """
            SELECT indrelid, relname, indisprimary, attname
            FROM pg_index JOIN pg_class c ON c.oid = indexrelid
                 CROSS JOIN unnest(indkey) WITH ORDINALITY AS k(number, place)
                 JOIN pg_attribute ON attrelid = indrelid AND attnum = number
            WHERE relowner = current_user::regrole AND indisunique AND indisvalid AND NOT indisexclusion
              AND indpred IS NULL AND indexprs IS NULL AND place <= indnkeyatts
            ORDER BY NOT indisprimary, indexrelid, place""";

    /** One row for each column of each foreign key. */
    private static final String FOREIGN_KEYS = """
            SELECT conrelid, conname, confrelid, convalidated AND NOT conperiod, own.attname, theirs.attname
            FROM pg_constraint c CROSS JOIN unnest(conkey, confkey) WITH ORDINALITY AS k(own, theirs, place)
                 JOIN pg_attribute own ON own.attrelid = conrelid AND own.attnum = k.own
                 JOIN pg_attribute theirs ON theirs.attrelid = confrelid AND theirs.attnum = k.theirs
            WHERE contype = 'f' AND conenforced AND conparentid = 0
            ORDER BY c.oid, place""";

    private static final String CHECKS = """
            SELECT conrelid, conname, pg_get_expr(conbin, conrelid), connoinherit
            FROM pg_constraint WHERE contype = 'c' AND conrelid <> 0 AND convalidated ORDER BY oid""";

    private static final String DEFINITIONS = """
            SELECT proname, prosrc
            FROM pg_proc p JOIN pg_language l ON l.oid = prolang
            WHERE p.oid >= 16384 AND proowner = current_user::regrole AND lanname IN ('sql', 'plpgsql')
            UNION ALL
            SELECT attname, pg_get_expr(adbin, adrelid)
            FROM pg_attrdef JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE attgenerated <> ''
            UNION ALL
            SELECT parent.relname, quote_ident(child.relname)
            FROM pg_inherits JOIN pg_class parent ON parent.oid = inhparent JOIN pg_class child ON child.oid = inhrelid
            WHERE parent.relkind = 'r'
            ORDER BY 1, 2""";

    private final Wire wire;

    public Catalog(Wire wire) {
        this.wire = wire;
    }

    public Layout layout(List<String> searchPath) throws SQLException {
        List<CatalogRow> relations = CatalogRow.all(wire, RELATIONS);
        Map<String, TableName> names = new HashMap<>();
        Set<String> inherited = new HashSet<>();
        for (CatalogRow relation : relations) {
            names.put(relation.text(0), new TableName(relation.text(1), relation.text(2)));
            if (relation.flag(5)) {
                inherited.add(relation.text(0));
            }
        }
        CatalogTypes types = new CatalogTypes(wire);
        List<CatalogRow> columns = CatalogRow.all(wire, COLUMNS);
        List<CatalogRow> keys = CatalogRow.all(wire, KEYS);
        List<CatalogRow> references = CatalogRow.all(wire, FOREIGN_KEYS);
        List<CatalogRow> checks = CatalogRow.all(wire, CHECKS);

        List<Table> tables = new ArrayList<>();
        List<View> views = new ArrayList<>();
        Map<TableName, Set<TableName>> parents = new HashMap<>();
        Set<TableName> identityTables = new HashSet<>();
        Set<TableName> partitioned = new HashSet<>();
        List<TableName> materialized = new ArrayList<>();
        Set<TableName> collated = new HashSet<>();
        for (CatalogRow relation : relations) {
            String id = relation.text(0);
            TableName name = Objects.requireNonNull(names.get(id));
            List<CatalogRow> own = CatalogRow.of(id, columns);
            if (own.stream().anyMatch(row -> row.flag(8))) {
                collated.add(name);
            }
            String kind = relation.text(3);
            if (kind.equals("v") || kind.equals("m")) {
                String definition = relation.text(4).strip().replaceFirst(";$", "");
                views.add(new View(
                        name, own.stream().map(row -> column(row, types, false)).toList(), definition));
                if (kind.equals("m")) {
                    materialized.add(name);
                }
                continue;
            }
            boolean binds = !inherited.contains(id);
            List<CatalogRow> outgoing = CatalogRow.of(id, references).stream()
                    .filter(row -> names.containsKey(row.text(2)))
                    .toList();
            List<CatalogRow> reliable = outgoing.stream()
                    .filter(row -> binds && row.flag(3) && !inherited.contains(row.text(2)))
                    .toList();
            List<Check> conditions = new ArrayList<>();
            CatalogRow.of(id, checks).stream()
                    .filter(row -> binds || !row.flag(3))
                    .forEach(row -> conditions.add(new Check(row.text(1), row.text(2))));
            own.forEach(row -> conditions.addAll(types.checks(row.text(2), row.text(1))));
            tables.add(new Table(
                    name,
                    own.stream().map(row -> column(row, types, true)).toList(),
                    binds ? keys(CatalogRow.of(id, keys)) : List.of(),
                    foreignKeys(reliable, names),
                    conditions));
            parents.put(
                    name,
                    outgoing.stream()
                            .map(row -> Objects.requireNonNull(names.get(row.text(2))))
                            .collect(Collectors.toSet()));
            if (own.stream().anyMatch(row -> row.flag(5))) {
                identityTables.add(name);
            }
            if (kind.equals("p")) {
                partitioned.add(name);
            }
        }
        Schema schema = new Schema(tables, views, searchPath, CatalogRoutines.read(wire, searchPath), collated);
        Map<String, String> definitions = new LinkedHashMap<>();
        CatalogRow.all(wire, DEFINITIONS)
                .forEach(row -> definitions.merge(row.text(0), row.text(1), (one, other) -> one + ";\n" + other));
        return new Layout(schema, parents, identityTables, partitioned, materialized, definitions);
    }

    /** An outer join can put NULL into a view's column even where its domain forbids that. */
    private static Column column(CatalogRow row, CatalogTypes types, boolean stored) {
        SqlType type = types.type(row.text(2), row.number(3));
        if (row.flag(7)) {
            // Under such a collation, texts that print differently can be equal.
            type = new SqlType(SqlType.Kind.OTHER, type.name(), type.size(), type.scale(), List.of());
        }
        boolean notNull = stored && (row.flag(6) || types.forbidsNull(row.text(2)));
        return new Column(row.text(1), type, !notNull, row.flag(4));
    }

    private static List<Key> keys(List<CatalogRow> rows) {
        return byName(rows).stream()
                .map(key -> new Key(
                        key.get(0).text(1), CatalogRow.texts(key, 3), key.get(0).flag(2)))
                .toList();
    }

    private static List<ForeignKey> foreignKeys(List<CatalogRow> rows, Map<String, TableName> names) {
        return byName(rows).stream()
                .map(key -> new ForeignKey(
                        key.get(0).text(1),
                        CatalogRow.texts(key, 4),
                        Objects.requireNonNull(names.get(key.get(0).text(2))),
                        CatalogRow.texts(key, 5)))
                .toList();
    }

    private static Collection<List<CatalogRow>> byName(List<CatalogRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.text(1), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
