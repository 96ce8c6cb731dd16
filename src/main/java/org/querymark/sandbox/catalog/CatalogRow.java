package org.querymark.sandbox.catalog;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.wire.Wire;

/** A row of a query on the catalog. Its first value is the OID of the object that it describes. */
record CatalogRow(List<@Nullable String> values) {
    static List<CatalogRow> all(Wire wire, String query) throws SQLException {
        return wire.query(query).stream().map(CatalogRow::new).toList();
    }

    static List<CatalogRow> of(String oid, List<CatalogRow> rows) {
        return rows.stream().filter(row -> row.text(0).equals(oid)).toList();
    }

    static List<String> texts(List<CatalogRow> rows, int column) {
        return rows.stream().map(row -> row.text(column)).toList();
    }

    String text(int column) {
        return Objects.requireNonNull(values.get(column));
    }

    boolean flag(int column) {
        return "t".equals(values.get(column));
    }

    int number(int column) {
        return Integer.parseInt(text(column));
    }
}
