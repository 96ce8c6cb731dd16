package org.querymark.edit;

import java.util.List;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** SQL as hints quote it: between backquotes, on one line, and without comments or a last semicolon. */
final class Quotes {
    private static final int LONG = 70;
    private static final String MORE = " ...";

    private Quotes() {}

    static String of(String sql) {
        return "`" + oneLine(sql).replace('`', '\'') + "`";
    }

    /** The beginning, which is enough to find the place. */
    static String shortened(String sql) {
        String line = oneLine(sql);
        int space = line.lastIndexOf(' ', LONG);
        return line.length() <= LONG || space < 0 ? of(line) : cut(line, space);
    }

    /** Both, without most of a long ending that they share, such as the subquery after IN. */
    static List<String> ofChange(String before, String after) {
        String old = oneLine(before);
        String now = oneLine(after);
        int shared = 0;
        while (shared < Math.min(old.length(), now.length())
                && old.charAt(old.length() - 1 - shared) == now.charAt(now.length() - 1 - shared)) {
            shared++;
        }
        int space = old.indexOf(' ', old.length() - shared + LONG / 4);
        return shared < LONG / 2 || space < 0
                ? List.of(of(old), of(now))
                : List.of(cut(old, space), cut(now, now.length() - old.length() + space));
    }

    private static String cut(String line, int end) {
        return "`" + line.substring(0, end).replace('`', '\'') + MORE + "`";
    }

    private static String oneLine(String sql) {
        StringBuilder line = new StringBuilder();
        int end = 0;
        for (Token token : Lexer.tokens(sql)) {
            line.append(line.isEmpty() || token.span().start() == end ? "" : " ")
                    .append(token.span().of(sql));
            end = token.span().end();
        }
        return line.toString().replaceFirst(" ?;$", "");
    }
}
