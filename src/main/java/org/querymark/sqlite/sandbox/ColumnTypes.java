package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.schema.SqlType;
import org.querymark.sqlite.text.Affinity;
import org.querymark.sqlite.text.SqliteLexer;

/**
 * The type that a column's generated values keep to. SQLite lets any column hold anything, so it follows from the
 * declared type and, where that leaves it open, from the sample rows.
 */
final class ColumnTypes {
    private static final int NULL = 1;
    private static final int BIT = 2;
    private static final int INTEGER = 4;
    private static final int LARGE = 8;
    private static final int REAL = 16;
    private static final int BLOB = 32;
    private static final int DATE = 64;
    private static final int TIMESTAMP = 128;
    private static final int TEXT = 256;
    private static final int TOO_LONG = 512;
    private static final int WHOLE = BIT | INTEGER | LARGE;
    private static final int TEXTS = DATE | TIMESTAMP | TEXT | TOO_LONG;

    private static final Pattern SIZE = Pattern.compile("\\(\\s*(\\d{1,6})\\s*(?:,\\s*(\\d{1,3})\\s*)?\\)");

    private final String declared;
    private final Affinity affinity;
    private final int size;
    private final int scale;

    ColumnTypes(String declared) {
        this.declared = SqliteLexer.fold(declared);
        affinity = Affinity.of(declared);
        Matcher sizes = SIZE.matcher(declared);
        boolean sized = sizes.find() && Integer.parseInt(sizes.group(1)) > 0;
        size = sized ? Integer.parseInt(sizes.group(1)) : SqlType.UNLIMITED;
        scale = sized && sizes.group(2) != null ? Integer.parseInt(sizes.group(2)) : 0;
    }

    /** An aggregate that gives the kinds of value in the column, as the {@code seen} of the other methods. */
    String survey(String column) {
        String text = affinity == Affinity.TEXT
                ? size < 0 ? "" + TEXT : "iif(length(@) > " + size + ", " + TOO_LONG + ", " + TEXT + ")"
                : "iif(@ = date(@), " + DATE + ", iif(@ = datetime(@), " + TIMESTAMP + ", " + TEXT + "))";
        String whole = "iif(@ IN (0, 1), " + BIT + ", iif(@ BETWEEN -2147483647 AND 2147483647, " + INTEGER + ", "
                + LARGE + "))";
        return ("coalesce(sum(DISTINCT CASE typeof(@) WHEN 'null' THEN " + NULL + " WHEN 'integer' THEN " + whole
                        + " WHEN 'real' THEN " + REAL + " WHEN 'blob' THEN " + BLOB + " ELSE " + text + " END), 0)")
                .replace("@", column);
    }

    static boolean hasNull(int seen) {
        return (seen & NULL) != 0;
    }

    /** Whether it is declared BOOLEAN, and holds nothing but 0 and 1. */
    boolean isTruth(int seen) {
        return declared.startsWith("bool") && only(seen, BIT);
    }

    SqlType type(int seen, boolean collated) {
        if (collated && (affinity == Affinity.TEXT || (seen & TEXTS) != 0)) {
            // Under a collation, texts that print differently can be equal.
            return new SqlType(SqlType.Kind.OTHER, "text", SqlType.UNLIMITED, SqlType.UNLIMITED, List.of());
        }
        boolean empty = only(seen, 0);
        if (affinity == Affinity.TEXT) {
            return size < 0 || (seen & TOO_LONG) != 0
                    ? SqlType.TEXT
                    : SqlType.named("varchar").sized(size, SqlType.UNLIMITED);
        } else if (!empty && only(seen, TEXTS)) {
            return only(seen, DATE) ? SqlType.DATE : only(seen, TIMESTAMP) ? SqlType.TIMESTAMP : SqlType.TEXT;
        } else if (affinity == Affinity.REAL) {
            return SqlType.DOUBLE;
        } else if (affinity == Affinity.NONE && (empty ? !declared.isEmpty() : !only(seen, WHOLE | REAL))) {
            return SqlType.named("blob");
        } else if (empty && affinity != Affinity.INTEGER && !declared.matches("(num|dec|bool|money|year).*")) {
            return declared.equals("date")
                    ? SqlType.DATE
                    : declared.matches("datetime.*|timestamp.*") ? SqlType.TIMESTAMP : SqlType.TEXT;
        } else if (affinity == Affinity.NUMERIC && declared.matches("(num|dec|money).*")) {
            return size < scale || (scale == 0 && (seen & REAL) != 0)
                    ? SqlType.NUMERIC
                    : SqlType.NUMERIC.sized(size, scale);
        }
        return (seen & REAL) != 0
                ? SqlType.NUMERIC
                : (seen & LARGE) != 0 || declared.contains("big") ? SqlType.BIGINT : SqlType.INTEGER;
    }

    private static boolean only(int seen, int kinds) {
        return (seen & ~(kinds | NULL)) == 0;
    }
}
