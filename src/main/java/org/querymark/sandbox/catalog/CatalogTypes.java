package org.querymark.sandbox.catalog;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.query.Span;
import org.querymark.sandbox.wire.Wire;
import org.querymark.schema.Check;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;

/** The types in the catalog, by OID. A domain is resolved to its base type and its constraints. */
final class CatalogTypes {
    /** A type modifier counts the four bytes of a value's header too. */
    private static final int HEADER = 4;

    private final Map<String, CatalogRow> types = new HashMap<>();
    private final List<CatalogRow> labels;
    private final List<CatalogRow> checks;

    CatalogTypes(Wire wire) throws SQLException {
        for (CatalogRow type : CatalogRow.all(wire, """
                SELECT oid, format_type(oid, NULL), typtype, typbasetype, typtypmod, typnotnull,
                       typnamespace = 'pg_catalog'::regnamespace
                FROM pg_type""")) {
            types.put(type.text(0), type);
        }
        labels = CatalogRow.all(wire, "SELECT enumtypid, enumlabel FROM pg_enum ORDER BY enumsortorder");
        checks = CatalogRow.all(wire, """
                SELECT contypid, conname, pg_get_expr(conbin, 0)
                FROM pg_constraint WHERE contype = 'c' AND contypid <> 0 AND convalidated ORDER BY oid""");
    }

    SqlType type(String oid, int modifier) {
        CatalogRow row = row(oid);
        if (isDomain(row)) {
            return type(row.text(3), row.number(4));
        }
        if (row.text(2).equals("e")) {
            return SqlType.enumeration(row.text(1), CatalogRow.texts(CatalogRow.of(oid, labels), 1));
        }
        if (!row.flag(6)) {
            return new SqlType(SqlType.Kind.OTHER, row.text(1), SqlType.UNLIMITED, SqlType.UNLIMITED, List.of());
        }
        SqlType type = SqlType.named(row.text(1));
        if (modifier >= HEADER && type.isString()) {
            return type.sized(modifier - HEADER, SqlType.UNLIMITED);
        }
        if (modifier >= HEADER && type.kind() == SqlType.Kind.NUMERIC) {
            // The scale is the low eleven bits, with a sign. A negative one rounds to tens: whole numbers, all the
            // same.
            int scale = ((modifier - HEADER) << 21) >> 21;
            return type.sized(((modifier - HEADER) >> 16) + Math.max(0, -scale), Math.max(0, scale));
        }
        return type;
    }

    boolean forbidsNull(String oid) {
        CatalogRow row = row(oid);
        return isDomain(row) && (row.flag(5) || forbidsNull(row.text(3)));
    }

    /** The CHECK constraints of a domain and of those below it, as conditions on the column. */
    List<Check> checks(String oid, String column) {
        if (!isDomain(row(oid))) {
            return List.of();
        }
        List<Check> all = new ArrayList<>(checks(row(oid).text(3), column));
        for (CatalogRow check : CatalogRow.of(oid, checks)) {
            StringBuilder condition = new StringBuilder(check.text(2));
            List<Token> tokens = Lexer.tokens(check.text(2));
            for (int i = tokens.size() - 1; i >= 0; i--) {
                Span span = tokens.get(i).span();
                if (span.of(check.text(2)).equals("VALUE")) {
                    condition.replace(span.start(), span.end(), Identifiers.quote(column));
                }
            }
            all.add(new Check(check.text(1), condition.toString()));
        }
        return all;
    }

    private CatalogRow row(String oid) {
        return Objects.requireNonNull(types.get(oid));
    }

    private static boolean isDomain(CatalogRow type) {
        return type.text(2).equals("d");
    }
}
