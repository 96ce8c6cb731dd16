package org.querymark.exchange.sheet;

import java.util.regex.Pattern;

/** Keeps people's text from being run as a formula when a spreadsheet opens a CSV file. */
public final class Formulas {
    private static final Pattern RISKY = Pattern.compile("'*+(?:[\\t\\r]|\\s*+[=+\\-@])");

    private Formulas() {}

    /** The text, after an apostrophe if a spreadsheet could take it for a formula. */
    public static String guard(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    static String unguard(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
