package org.querymark.sandbox.catalog;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Routine;

/** The functions, aggregates and operators that did not come with PostgreSQL, and that a bare name can mean. */
final class CatalogRoutines {
    /** One row for each parameter, or one for a routine that has none. The objects of initdb have OIDs below 16384. */
    private static final String PARAMETERS = """
            WITH RECURSIVE routine(id, name, space, kind, types, required, spreads) AS (
              SELECT oid, proname, pronamespace, CASE prokind WHEN 'a' THEN 'AGGREGATE' ELSE 'FUNCTION' END,
                proargtypes::oid[], pronargs - pronargdefaults, provariadic <> 0
              FROM pg_proc WHERE oid >= 16384 AND prokind <> 'p'
              UNION ALL
              SELECT oid, oprname, oprnamespace, 'OPERATOR', array_remove(ARRAY[oprleft, oprright], 0::oid),
                CASE oprkind WHEN 'b' THEN 2 ELSE 1 END, false
              FROM pg_operator WHERE oid >= 16384),
            base(domain, type) AS (
              SELECT oid, typbasetype FROM pg_type WHERE typtype = 'd'
              UNION ALL
              SELECT domain, typbasetype FROM base JOIN pg_type ON oid = type AND typtype = 'd')
            SELECT id, name, nspname, kind, required, spreads, place IS NOT NULL,
              CASE WHEN (SELECT typtype FROM pg_type WHERE oid = p.type) <> 'p' THEN (
                SELECT string_agg(format_type(taken, NULL), E'\\n')
                FROM (SELECT p.type UNION SELECT b.type FROM base b WHERE domain = p.type) own(type),
                  LATERAL (SELECT own.type
                    UNION SELECT castsource FROM pg_cast WHERE casttarget = own.type AND castcontext = 'i') t(taken))
              ELSE '' END
            FROM routine JOIN pg_namespace n ON n.oid = space
              LEFT JOIN LATERAL unnest(types) WITH ORDINALITY AS p(type, place) ON true
            ORDER BY id, place""";

    private CatalogRoutines() {}

    static List<Routine> read(Wire wire, List<String> searchPath) throws SQLException {
        Map<String, List<CatalogRow>> byRoutine = new LinkedHashMap<>();
        for (CatalogRow row : CatalogRow.all(wire, PARAMETERS)) {
            if (searchPath.contains(row.text(2))) {
                byRoutine
                        .computeIfAbsent(row.text(0), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        return byRoutine.values().stream().map(CatalogRoutines::routine).toList();
    }

    private static Routine routine(List<CatalogRow> rows) {
        CatalogRow first = rows.get(0);
        List<Set<String>> parameters = rows.stream()
                .filter(row -> row.flag(6))
                .map(row -> Set.copyOf(row.text(7).lines().toList()))
                .toList();
        return new Routine(
                first.text(1), Routine.Kind.valueOf(first.text(3)), parameters, first.number(4), first.flag(5));
    }
}
