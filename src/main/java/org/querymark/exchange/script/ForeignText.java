package org.querymark.exchange.script;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.exchange.UnusableFileException;
import org.querymark.schema.Identifiers;

/**
 * Respells a script for Oracle or SQL Server so that PostgreSQL's lexer reads it: names, strings and the ends of
 * statements. Every line stays where it was.
 */
abstract class ForeignText {
    final String file;
    final String text;
    final Skipped skipped;
    int at;
    int line = 1;

    /** The first word of the statement that is being read; empty between statements. */
    String opening = "";

    int depth;
    private final StringBuilder out = new StringBuilder();

    ForeignText(String file, String text, Skipped skipped) {
        this.file = file;
        this.text = text;
        this.skipped = skipped;
    }

    /** Takes what is special to the system, if such a thing starts here. */
    abstract boolean takeSpecial();

    /** Whether this word starts a statement although no semicolon came before it. */
    boolean startsStatement(String word) {
        return false;
    }

    String translate() {
        while (at < text.length()) {
            char next = text.charAt(at);
            if (Character.isWhitespace(next) || next == '\u00a0') {
                replace(at + 1, next == '\u00a0' ? " " : String.valueOf(next));
            } else if (text.startsWith("--", at)) {
                keep(endOfLine());
            } else if (text.startsWith("/*", at)) {
                blank(after("*/", at + 2, "comment"));
            } else if (!takeSpecial()) {
                takePlain(next);
            }
        }
        return out.toString();
    }

    private void takePlain(char next) {
        if (next == '\'') {
            keep(after("'", at + 1, "quote"));
        } else if (next == '"') {
            name("\"");
        } else if (Character.isLetterOrDigit(next) || next == '_') {
            int end = at;
            while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            String word = text.substring(at, end).toLowerCase(Locale.ROOT);
            if (!opening.isEmpty() && depth == 0 && startsStatement(word)) {
                endStatement(at);
                return;
            }
            opening = opening.isEmpty() ? word : opening;
            // A national string is any string here.
            replace(end, word.equals("n") && text.startsWith("'", end) ? "" : text.substring(at, end));
        } else if (next == ';') {
            endStatement(at + 1);
        } else {
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            keep(at + 1);
        }
    }

    /** Puts a semicolon for the text up to {@code end}, if a statement is open. */
    void endStatement(int end) {
        replace(end, opening.isEmpty() ? "" : ";");
        opening = "";
        depth = 0;
    }

    void name(String closing) {
        int end = after(closing, at + 1, "quote");
        String name = Identifiers.quote(text.substring(at + 1, end - 1).toLowerCase(Locale.ROOT));
        boolean touches = end < text.length() && Character.isLetter(text.charAt(end));
        boolean follows = at > 0 && Character.isLetter(text.charAt(at - 1));
        replace(end, (follows ? " " : "") + name + (touches ? " " : ""));
    }

    boolean startsLine() {
        int before = at;
        while (before > 0 && (text.charAt(before - 1) == ' ' || text.charAt(before - 1) == '\t')) {
            before--;
        }
        return before == 0 || text.charAt(before - 1) == '\n';
    }

    int endOfLine() {
        int lineFeed = text.indexOf('\n', at);
        return lineFeed < 0 ? text.length() : lineFeed;
    }

    Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    /** Where the pattern next matches, or the end of the text. */
    int upTo(Pattern pattern) {
        Matcher next = pattern.matcher(text);
        return next.find(at) ? next.start() : text.length();
    }

    int after(String closing, int from, String what) {
        int found = text.indexOf(closing, from);
        if (found < 0) {
            throw new UnusableFileException(file, line, "the " + what + " that opens here is never closed.");
        }
        return found + closing.length();
    }

    void keep(int end) {
        replace(end, text.substring(at, end));
    }

    void blank(int end) {
        int lineFeeds = ScriptStatement.lineFeeds(text.substring(at, end));
        replace(end, lineFeeds == 0 ? " " : "\n".repeat(lineFeeds));
    }

    void replace(int end, String replacement) {
        out.append(replacement);
        line += ScriptStatement.lineFeeds(replacement);
        at = end;
    }
}
