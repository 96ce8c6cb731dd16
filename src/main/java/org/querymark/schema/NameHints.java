package org.querymark.schema;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the names of tables and columns suggest. A wrong guess costs little: the datasets still have to bear it out. */
public final class NameHints {
    private static final List<String> ID_ENDINGS = List.of("id", "no", "nr", "num", "number", "code", "key");
    private static final Pattern ID = Pattern.compile(".*(id|key|code)\\d*");
    private static final Pattern LABEL = Pattern.compile(
            "(.*?)(name|title|label|email|login|isbn|nom|nombre|nome|naam|navn|namn|titel|titre|titulo|titolo)");
    private static final Pattern FIRST_NAME = Pattern.compile(".*(first|given|fore|vor)name|f(name|n)|namefirst");
    private static final Pattern LAST_NAME = Pattern.compile(".*(last|family|sur|nach)name|l(name|n)|namelast");
    private static final Pattern MUTUAL =
            Pattern.compile(".*(friend|neighbo|adjacen|border|sibling|married|spouse|partner).*");
    private static final Pattern COUNTED = Pattern.compile(".*(year|count|id|quantity|qty|votes)|age|birth");

    private NameHints() {}

    /** In lower case and without underscores, so that {@code movie_id} and {@code MovieID} are alike. */
    public static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    public static String withoutDigits(String name) {
        return plain(name).replaceAll("\\d", "");
    }

    private static String singular(Table table) {
        String name = plain(table.name().name());
        if (name.equals("people")) {
            return "person";
        }
        return name.replaceFirst("(?<=movie)s$|(?<=ss|x|ch|sh)es$", "")
                .replaceFirst("ies$", "y")
                .replaceFirst("(?<!s)s$", "");
    }

    /** Its rows, as a sentence speaks of several. */
    public static String plural(Table table) {
        String name = table.name().name();
        if (!name.matches("[a-z]{4,}") || name.matches(".*(ss|x|ch|sh|staff)")) {
            return "rows of " + table.name().sql();
        }
        return name.endsWith("s") || name.equals("people") ? name : name.replaceFirst("(?<![aeiou])y$", "ie") + "s";
    }

    public static boolean isId(String column) {
        return ID.matcher(plain(column)).matches();
    }

    /** As {@code movie_id} is for {@code movies}. */
    public static boolean isIdOf(String column, Table table) {
        String name = withoutDigits(column);
        return ID_ENDINGS.stream()
                .anyMatch(ending -> name.equals(singular(table) + ending)
                        || name.equals(plain(table.name().name()) + ending));
    }

    /** As {@code customer} is in a table of accounts. */
    public static boolean isNamedAfter(String column, Table table) {
        return withoutDigits(column).equals(singular(table));
    }

    /** As {@code mid} and {@code custid} are for {@code movie} and {@code customer}. */
    public static boolean isShortIdOf(String column, Table table) {
        String name = plain(column);
        return name.endsWith("id") && shortens(name.substring(0, name.length() - 2), table);
    }

    /** As {@code name}, {@code sname} and {@code student_name} are for {@code student}, and {@code dept_name} is not. */
    public static boolean isLabelOf(String column, Table table) {
        Matcher label = LABEL.matcher(plain(column));
        return label.matches() && (label.group(1).matches("full|user|display") || shortens(label.group(1), table));
    }

    /** Whether the letters start the table's name, or are what is left of it when some are dropped: dept, department. */
    private static boolean shortens(String letters, Table table) {
        String name = plain(table.name().name());
        int at = 0;
        for (int i = 0; i < name.length() && at < letters.length() && (i == 0 || at > 0); i++) {
            at += name.charAt(i) == letters.charAt(at) ? 1 : 0;
        }
        return at == letters.length() || letters.equals(singular(table));
    }

    public static boolean isFirstName(String column) {
        return FIRST_NAME.matcher(plain(column)).matches();
    }

    public static boolean isLastName(String column) {
        return LAST_NAME.matcher(plain(column)).matches();
    }

    /** Whether the table seems to hold a relation that goes both ways. */
    public static boolean isMutual(Table table) {
        return MUTUAL.matcher(plain(table.name().name())).matches();
    }

    /** Whether the column seems to hold whole numbers. */
    public static boolean isCounted(String column) {
        return COUNTED.matcher(plain(column)).matches();
    }
}
