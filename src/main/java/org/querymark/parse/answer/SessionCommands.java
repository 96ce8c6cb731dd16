package org.querymark.parse.answer;

import java.util.List;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;

/**
 * The commands with which people choose a database before their query: {@code USE lab}, psql's {@code \c lab}, and
 * {@code SET search_path}. The question has made that choice, so they are skipped and never run.
 */
public final class SessionCommands {
    private SessionCommands() {}

    /** The tokens of {@code text} without the commands at its start. */
    public static List<Token> skipped(List<Token> tokens, String text) {
        Cursor cursor = new Cursor(tokens);
        int start = 0;
        while (acceptCommand(cursor, text)) {
            cursor.accept(";");
            start = cursor.index();
        }
        return tokens.subList(start, tokens.size());
    }

    private static boolean acceptCommand(Cursor cursor, String text) {
        if (cursor.accept("\\", "c") || cursor.accept("\\", "connect")) {
            while (!endsHere(cursor, text) && !cursor.peek().isAny("select", "with")) {
                cursor.next();
            }
            return true;
        }
        boolean chooses = cursor.accept("use")
                || cursor.accept("set", "schema")
                || (cursor.accept("set", "search_path") && cursor.next().isAny("to", "="));
        return chooses && acceptNames(cursor) && endsHere(cursor, text);
    }

    private static boolean acceptNames(Cursor cursor) {
        do {
            boolean bracketed = cursor.accept("`") || cursor.accept("[");
            Token name = cursor.next();
            while (bracketed
                    && (cursor.peek().kind() == Token.Kind.WORD
                            || cursor.peek().kind() == Token.Kind.NUMBER
                            || cursor.at("-"))) {
                cursor.next();
            }
            boolean named = name.isName() || name.kind() == Token.Kind.STRING || name.is("default");
            if (bracketed ? !cursor.next().isAny("`", "]") : !named) {
                return false;
            }
        } while (cursor.accept(","));
        return true;
    }

    private static boolean endsHere(Cursor cursor, String text) {
        return cursor.atEnd()
                || cursor.at(";")
                || text.substring(
                                cursor.peek(-1).span().end(),
                                cursor.peek().span().start())
                        .chars()
                        .anyMatch(each -> each == '\n' || each == '\r');
    }
}
