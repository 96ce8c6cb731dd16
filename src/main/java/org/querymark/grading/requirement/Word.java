package org.querymark.grading.requirement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.querymark.parse.Token;

/**
 * A token with what stands around it.
 *
 * @param nested whether it is inside the brackets of a query block or of a WITH clause
 * @param betweenTables whether it is in a FROM clause, and in no brackets that began there
 */
record Word(List<Token> tokens, int index, boolean nested, boolean betweenTables) {
    /** What has been seen at one depth of brackets. */
    private static final class Level {
        final boolean nested;
        boolean inQuery;
        boolean inFrom;

        Level(boolean nested) {
            this.nested = nested;
        }
    }

    static List<Word> of(List<Token> tokens) {
        List<Word> words = new ArrayList<>();
        Deque<Level> outer = new ArrayDeque<>();
        Level level = new Level(false);
        for (int i = 0; i < tokens.size(); i++) {
            Word word = new Word(tokens, i, level.nested, level.inFrom);
            words.add(word);
            if (word.token().isAny("(", "[")) {
                outer.push(level);
                level = new Level(level.nested || (level.inQuery && !word.opensMainQuery(level)));
            } else if (word.token().isAny(")", "]") && !outer.isEmpty()) {
                level = outer.pop();
            } else if (word.is("select") || word.opensWith()) {
                level.inQuery = true;
                level.inFrom = false;
            } else if (word.is("from") && !word.follows("distinct")) {
                // EXTRACT and SUBSTRING have a FROM too, in brackets without a query.
                level.inFrom = level.inQuery;
            } else if (word.is("union", "intersect", "except")) {
                level.inQuery = false;
                level.inFrom = false;
            } else if (word.is("where", "group", "having", "window", "order", "limit", "offset", "fetch", "for")) {
                level.inFrom = false;
            }
        }
        return words;
    }

    /** As in {@code WITH t AS (...) (SELECT ...)}. */
    private boolean opensMainQuery(Level level) {
        return follows(")") && !level.inFrom;
    }

    Token token() {
        return tokens.get(index);
    }

    /** Whether it is one of these keywords. After a dot or AS, any word is a name. */
    boolean is(String... keywords) {
        return token().isAny(keywords) && !follows(".", "as");
    }

    boolean follows(String... texts) {
        return index > 0 && tokens.get(index - 1).isAny(texts);
    }

    boolean precedes(String... texts) {
        return index + 1 < tokens.size() && tokens.get(index + 1).isAny(texts);
    }

    /** Not that of WITH TIES, WITH TIME ZONE or WITH ORDINALITY. */
    boolean opensWith() {
        return is("with") && (index == 0 || follows("("));
    }

    /** Whether it is a call of the function, and not a table of that name with its columns. */
    boolean calls(String function) {
        return (token().kind() == Token.Kind.WORD || token().kind() == Token.Kind.QUOTED_NAME)
                && token().value().equals(function)
                && precedes("(")
                && !follows("as", "with", "recursive");
    }
}
