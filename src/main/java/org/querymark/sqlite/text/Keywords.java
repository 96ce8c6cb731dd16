package org.querymark.sqlite.text;

import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.parse.Token;

/** The words that SQLite does not take for names. */
public final class Keywords {
    private static final Pattern PLAIN = Pattern.compile("[a-z_][a-z0-9_$]*");
    private static final Set<String> RESERVED = Set.of("""
            add all alter and as autoincrement between case check collate commit constraint create default deferrable
            delete distinct drop else escape except exists foreign from group having in index insert intersect into is
            isnull join limit not nothing notnull null on or order primary references returning select set table then
            to transaction union unique update using values when where""".split("\\s+"));
    private static final Set<String> JOIN_WORDS = Set.of("cross", "full", "inner", "left", "natural", "outer", "right");

    /** These name a column only in some places. */
    private static final Set<String> UNSAFE = Set.of(
            "cast", "current_date", "current_time", "current_timestamp", "false", "indexed", "raise", "true", "with");

    private Keywords() {}

    public static boolean isName(Token token) {
        return token.kind() == Token.Kind.QUOTED_NAME
                || (token.kind() == Token.Kind.WORD && !RESERVED.contains(token.value()));
    }

    /** Whether it can stand before JOIN, and so is no alias. */
    public static boolean isJoinWord(Token token) {
        return token.kind() == Token.Kind.WORD && JOIN_WORDS.contains(token.value());
    }

    /** The name, in double quotes if it needs them. */
    public static String quote(String name) {
        boolean plain = PLAIN.matcher(name).matches()
                && !RESERVED.contains(name)
                && !JOIN_WORDS.contains(name)
                && !UNSAFE.contains(name);
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }
}
