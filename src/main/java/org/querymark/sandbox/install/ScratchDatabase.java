package org.querymark.sandbox.install;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.SandboxException;
import org.querymark.sandbox.catalog.Definitions;
import org.querymark.sandbox.catalog.Layout;
import org.querymark.sandbox.postgres.Login;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/**
 * An empty copy of an assignment's database, which one session has to itself. Its tables belong to the writer, a role
 * that can enter no other kind of database. Rows get into it only by transactions that are never committed.
 */
public final class ScratchDatabase {
    /** The comment on a foreign key that the instructor has deferred. The sandbox defers all the others too. */
    static final String DEFERRED = "deferred by its author";

    /** Undone definitions leave dead rows in the catalog, so after so many uses the database is dropped. */
    private static final int MAX_USES = 1_000;

    private static final Logger LOG = Logger.getLogger(ScratchDatabase.class.getName());

    /** A sequence ignores ROLLBACK. It goes on after the greatest value that it may have given. */
    private static final String SEQUENCES = """
            SELECT format('SELECT pg_catalog.setval(%L, least(%s, greatest(%s%s))::bigint, false)',
                          seqrelid::regclass, seqmax, seqstart, CASE WHEN seqincrement > 0 THEN used END)
            FROM pg_sequence, LATERAL (
              SELECT string_agg(format(', (SELECT max(%I) + 1.0 FROM %s)', attname, attrelid::regclass), '')
              FROM pg_attribute
              WHERE atttypid IN ('int2'::regtype, 'int4'::regtype, 'int8'::regtype) AND (attrelid, attnum) IN (
                SELECT refobjid, refobjsubid FROM pg_depend
                WHERE classid = 'pg_class'::regclass AND objid = seqrelid AND deptype = 'i'
                UNION SELECT adrelid, adnum FROM pg_attrdef d JOIN pg_depend
                ON classid = 'pg_attrdef'::regclass AND objid = d.oid AND refobjid = seqrelid)) AS u(used)""";

    private static final String TRIGGERS = """
            SELECT format('ALTER TABLE %s SWITCH TRIGGER %I', tgrelid::regclass, tgname) FROM pg_trigger
            WHERE NOT tgisinternal AND tgenabled = 'O' AND tgparentid = 0""";

    private final Administrator administrator;
    private final Site.Generation generation;
    private final String name;
    private final Login login;
    private final List<String> beforeLoad;
    private final List<String> afterLoad = new ArrayList<>(List.of("SET CONSTRAINTS ALL IMMEDIATE"));
    private final long emptyBytes;
    private int uses;

    ScratchDatabase(Administrator administrator, Site.Generation generation, String name, Login writer)
            throws SQLException {
        this.administrator = administrator;
        this.generation = generation;
        this.name = name;
        login = writer.in(name);
        administrator.createDatabase(name, generation.prefix + "blank", generation.author, writer);
        try (Wire wire = Wire.trusted(generation.author.in(name))) {
            handOver(wire, writer.user());
            // The rows are to be just those given, and the sample's have been through the triggers once already.
            beforeLoad = statements(wire, TRIGGERS.replace("SWITCH", "DISABLE"));
            afterLoad.addAll(statements(wire, TRIGGERS.replace("SWITCH", "ENABLE")));
            afterLoad.addAll(statements(wire, """
                    SELECT format('SET CONSTRAINTS %s.%I DEFERRED', connamespace::regnamespace, conname)
                    FROM pg_constraint c WHERE condeferred
                    AND (contype <> 'f' OR obj_description(c.oid, 'pg_constraint') = 'MARK')""".replace("MARK", DEFERRED)));
            afterLoad.addAll(statements(wire, SEQUENCES));
        }
        afterLoad.add("DISCARD SEQUENCES");
        generation
                .layout
                .materializedViews()
                .forEach(view -> afterLoad.add("REFRESH MATERIALIZED VIEW " + Layout.qualified(view)));
        emptyBytes = administrator.sizeOf(name);
    }

    /** The loader has the author's rights, so it must not be left beside tables that answers can redefine. */
    private void handOver(Wire wire, String writer) throws SQLException {
        wire.query(List.of(
                "SET search_path = pg_catalog",
                "DROP SCHEMA querymark_loader CASCADE",
                "GRANT TEMPORARY ON DATABASE " + name + " TO " + writer));
        Installer.forEach(
                wire,
                "SELECT format('GRANT USAGE, CREATE ON SCHEMA %I TO " + writer
                        + "', nspname) FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema$)'");
        // A column's own sequence follows its table.
        for (String kinds : List.of("'r', 'p', 'v', 'm'", "'S'")) {
            Installer.forEach(
                    wire,
                    "SELECT format('ALTER TABLE %s OWNER TO " + writer
                            + "', oid::regclass) FROM pg_class WHERE relowner = current_user::regrole AND relkind IN ("
                            + kinds + ")");
        }
        wire.query(Definitions.preparation(writer));
    }

    private static List<String> statements(Wire wire, String query) throws SQLException {
        return Lists.map(wire.query(query), row -> String.valueOf(row.get(0)));
    }

    public Login login() {
        return login;
    }

    /** An INSERT for each table that has rows. Each gives the places at which they land, if {@code located}. */
    public List<String> inserts(Dataset dataset, boolean located) {
        Layout layout = generation.layout;
        Map<TableName, List<List<@Nullable String>>> rows = layout.fullRows(dataset);
        List<String> inserts = new ArrayList<>();
        for (Table table : layout.schema().tables()) {
            if (rows.containsKey(table.name())) {
                boolean ordered = located && !layout.partitionedTables().contains(table.name());
                inserts.add(InsertScript.insert(table, rows.getOrDefault(table.name(), List.of()), layout)
                        + (ordered ? " RETURNING ctid" : ""));
            }
        }
        return inserts;
    }

    public List<String> beforeLoad() {
        return beforeLoad;
    }

    /** They check the rows, and give constraints, triggers and sequences the state that the instructor meant. */
    public List<String> afterLoad() {
        return afterLoad;
    }

    /** The statements that drop the dead rows. */
    public List<String> reset() {
        List<String> names = Lists.map(generation.layout.schema().tables(), table -> Layout.qualified(table.name()));
        return names.isEmpty()
                ? List.of()
                : List.of("BEGIN", "TRUNCATE " + String.join(", ", names) + " CASCADE", "COMMIT");
    }

    /** The bytes by which it has grown. Any thread may ask. */
    public long growth() throws SQLException {
        return administrator.sizeOf(name) - emptyBytes;
    }

    /** Counts a use, and tells whether it is good for more. */
    public boolean use() {
        return ++uses < MAX_USES;
    }

    /** Has it dropped when it is released. */
    public void condemn() {
        uses = MAX_USES;
    }

    /** For the session that leaves it. */
    public void release() {
        if (uses < MAX_USES) {
            generation.freeScratches.push(this);
            return;
        }
        try {
            administrator.dropDatabase(name);
        } catch (SQLException | SandboxException e) {
            LOG.log(Level.FINE, "It goes with its assignment: " + name, e);
        }
    }
}
