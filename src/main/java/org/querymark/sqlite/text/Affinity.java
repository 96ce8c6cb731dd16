package org.querymark.sqlite.text;

import java.util.regex.Pattern;

/** What SQLite converts a value to, if it can, when it stores it in a column or compares it with one. */
public enum Affinity {
    INTEGER,
    REAL,
    NUMERIC,
    TEXT,
    NONE;

    private static final Pattern NUMBER = Pattern.compile("\\s*+[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?\\s*+");

    /** By SQLite's five rules, in their order. */
    public static Affinity of(String declaredType) {
        String type = SqliteLexer.fold(declaredType);
        if (type.contains("int")) {
            return INTEGER;
        } else if (type.contains("char") || type.contains("clob") || type.contains("text")) {
            return TEXT;
        } else if (type.contains("blob") || type.isBlank()) {
            return NONE;
        }
        return type.contains("real") || type.contains("floa") || type.contains("doub") ? REAL : NUMERIC;
    }

    /** Whether a numeric affinity makes a number of the text. */
    public static boolean readsAsNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    public boolean isNumeric() {
        return this != TEXT && this != NONE;
    }
}
