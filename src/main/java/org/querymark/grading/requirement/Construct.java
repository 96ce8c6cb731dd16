package org.querymark.grading.requirement;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The constructs that a question can ask for or forbid. They are told from an answer's words, as its author wrote them,
 * so that one which does not run, or gives no tree, is judged like any other. Keys are stored with questions.
 */
public enum Construct {
    JOIN("a join"),
    OUTER_JOIN("an outer join"),
    SUBQUERY("a subquery"),
    WITH("`WITH`"),
    RECURSION("`WITH RECURSIVE`"),
    WINDOW("a window function"),
    SET_OPERATION("a set operation (`UNION`, `INTERSECT`, `EXCEPT`)"),
    UNION("`UNION`"),
    INTERSECT("`INTERSECT`"),
    EXCEPT("`EXCEPT`"),
    EXISTS("`EXISTS`"),
    IN("`IN`"),
    GROUP_BY("`GROUP BY`"),
    HAVING("`HAVING`"),
    DISTINCT("`DISTINCT`"),
    ORDER_BY("`ORDER BY`"),
    LIMIT("`LIMIT`"),
    CASE("`CASE`");

    private static final String CALL = "()";
    private static final Pattern FUNCTION = Pattern.compile("[\\p{L}_][\\p{L}\\d_$]{0,62}\\(\\)");

    private final String words;

    Construct(String words) {
        this.words = words;
    }

    /** Its name in bundles, such as {@code outer-join}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private boolean isAt(Word word) {
        return switch (this) {
            case JOIN -> word.is("join") || (word.token().is(",") && word.betweenTables());
            case OUTER_JOIN -> word.is("left", "right", "full") && word.precedes("join", "outer");
            case SUBQUERY -> word.is("select", "table") && word.nested();
            case WITH -> word.opensWith();
            case RECURSION -> word.is("recursive") && word.follows("with");
            case WINDOW -> word.is("over") && word.follows(")");
            case SET_OPERATION -> word.is("union", "intersect", "except");
            case UNION, INTERSECT, EXCEPT, IN, HAVING, CASE -> word.is(key());
            case EXISTS -> word.is("exists") && word.precedes("(");
            case GROUP_BY -> word.is("group") && word.precedes("by");
            case DISTINCT -> word.is("distinct") && !word.precedes("from");
            case ORDER_BY -> word.is("order") && word.precedes("by");
            case LIMIT -> word.is("limit", "fetch");
        };
    }

    private static Optional<Construct> ofKey(String key) {
        return Arrays.stream(values()).filter(each -> each.key().equals(key)).findFirst();
    }

    /** A construct's key, or a function with empty brackets, whatever the capitals and spaces that it was typed with. */
    static String standard(String typed) {
        String term = typed.toLowerCase(Locale.ROOT).replaceFirst("\\s*\\(\\s*\\)$", CALL);
        if (FUNCTION.matcher(term).matches()) {
            return term;
        }
        return ofKey(term.replaceAll("[\\s_]+", "-"))
                .map(Construct::key)
                .orElseThrow(
                        () -> new IllegalArgumentException("There is no construct `" + typed + "`. The constructs are "
                                + Arrays.stream(values()).map(Construct::key).collect(Collectors.joining(", "))
                                + ", and any function with empty brackets, such as max()."));
    }

    static String words(String term) {
        return ofKey(term).map(construct -> construct.words).orElse("`" + term + "`");
    }

    static boolean isAt(String term, Word word) {
        return term.endsWith(CALL)
                ? word.calls(term.substring(0, term.length() - CALL.length()))
                : ofKey(term).orElseThrow().isAt(word);
    }
}
