package org.querymark.edit.text;

import java.util.ArrayList;
import java.util.List;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** SQL as hints quote it: between backquotes, on one line, and without comments or a last semicolon. */
final class Quotes {
    private static final int LONG = 70;

    /** The tokens that stay of a part that is left out. */
    private static final int CONTEXT = 6;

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

    /** Both, without most of a long beginning or ending that they share, such as the subquery beside an operator. */
    static List<String> ofChange(String before, String after) {
        List<String> old = words(before);
        List<String> now = words(after);
        int head = 0;
        int tail = 0;
        int shortest = Math.min(old.size(), now.size());
        while (head < shortest && same(old.get(head), now.get(head))) {
            head++;
        }
        while (head + tail < shortest && same(old.get(old.size() - 1 - tail), now.get(now.size() - 1 - tail))) {
            tail++;
        }
        return List.of(abridged(old, head, tail), abridged(now, head, tail));
    }

    private static boolean same(String word, String other) {
        return word.strip().equals(other.strip());
    }

    private static String abridged(List<String> words, int head, int tail) {
        List<String> kept = new ArrayList<>(words);
        if (tail > 2 * CONTEXT) {
            kept.subList(kept.size() - tail + CONTEXT, kept.size()).clear();
            kept.add(MORE);
        }
        if (head > 4 * CONTEXT) {
            int resumed = head - CONTEXT / 2;
            while (resumed > CONTEXT && !kept.get(resumed).startsWith(" ")) {
                resumed--;
            }
            kept.subList(CONTEXT, resumed).clear();
            kept.add(CONTEXT, MORE);
        }
        return "`" + String.join("", kept).replace('`', '\'') + "`";
    }

    private static String cut(String line, int end) {
        return "`" + line.substring(0, end).replace('`', '\'') + MORE + "`";
    }

    private static String oneLine(String sql) {
        return String.join("", words(sql));
    }

    /** The tokens, each with a space before it if it had any. */
    private static List<String> words(String sql) {
        List<String> words = new ArrayList<>();
        int end = 0;
        for (Token token : Lexer.tokens(sql)) {
            words.add((words.isEmpty() || token.span().start() == end ? "" : " ")
                    + token.span().of(sql));
            end = token.span().end();
        }
        return !words.isEmpty() && same(words.get(words.size() - 1), ";") ? words.subList(0, words.size() - 1) : words;
    }
}
