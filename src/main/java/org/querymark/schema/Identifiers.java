package org.querymark.schema;

import java.util.Set;
import java.util.regex.Pattern;

/** PostgreSQL's rules for writing names and text in SQL. */
public final class Identifiers {
    private static final Pattern PLAIN = Pattern.compile("[a-z_][a-z0-9_$]*");
    private static final Set<String> RESERVED = Set.of("""
            all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate
            collation column concurrently constraint create cross current_catalog current_date current_role
            current_schema current_time current_timestamp current_user default deferrable desc distinct do else end
            except false fetch for foreign freeze from full grant group having ilike in initially inner intersect
            into is isnull join lateral leading left like limit localtime localtimestamp natural not notnull null
            offset on only or order outer overlaps placing primary references returning right select session_user
            similar some symmetric system_user table tablesample then to trailing true union unique user using
            variadic verbose when where window with""".split("\\s+"));

    private Identifiers() {}

    /** Whether a lower-case word can name a table or column only in double quotes. */
    public static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    /** The name, in double quotes if it needs them. */
    public static String quote(String name) {
        return PLAIN.matcher(name).matches() && !isReserved(name) ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    /** The text as a string constant, with {@code standard_conforming_strings} on. */
    public static String quoteText(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
