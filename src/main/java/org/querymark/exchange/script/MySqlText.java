package org.querymark.exchange.script;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.exchange.UnusableFileException;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;
import org.querymark.schema.Identifiers;

/** Respells MySQL's names, strings and comments as PostgreSQL's. Every line stays where it was. */
final class MySqlText {
    private static final Pattern SIGN = Pattern.compile(
            "(?i)/\\*M?!\\d|(?:create\\s++table|insert\\s++into)\\s++(?:if\\s++not\\s++exists\\s++)?`|\\)\\s*+engine\\s*+=|\\sauto_increment\\b");
    private static final Pattern DELIMITER = Pattern.compile("(?i)delimiter[ \\t]++(\\S++)[ \\t]*+(?=\\n|\\z)");
    private static final Pattern PREFIX = Pattern.compile("(?i)(?:_(?:binary|utf8\\w*+|latin1|ascii)\\s?|[bn])(?=')");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x([0-9a-fA-F]++)");
    /** A name that starts with a digit, and is no number with an exponent or in binary. */
    private static final Pattern DIGIT_FIRST = Pattern.compile("(?!\\d++[eE]\\d*+$|0b[01]++$)\\d++[\\p{L}_].*");

    /** mysqldump writes views inside comments that carry this version. */
    private static final String VIEW_COMMENT = "/*!50001";

    private final String file;
    private final String text;
    private final Skipped skipped;
    private final StringBuilder out = new StringBuilder();
    private int at;
    private int line = 1;
    private boolean inViewComment;

    private MySqlText(String file, String text, Skipped skipped) {
        this.file = file;
        this.text = text;
        this.skipped = skipped;
    }

    /** Whether a sign of MySQL stands outside PostgreSQL's strings and comments, or is one of its version comments. */
    static boolean isMySql(String text) {
        Matcher sign = SIGN.matcher(text);
        Lexer lexer = new Lexer(text, 0);
        Token token = lexer.next();
        while (sign.find()) {
            while (token != null && token.span().end() < sign.end()) {
                if (token.is("stdin")) {
                    return false;
                }
                token = lexer.next();
            }
            boolean inToken = token != null && token.span().start() < sign.end();
            boolean isCode =
                    token != null && inToken && (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.SYMBOL);
            if (sign.group().startsWith("/") ? !inToken : isCode) {
                return true;
            }
        }
        return false;
    }

    static String translate(String file, String text, Skipped skipped) {
        MySqlText translation = new MySqlText(file, text, skipped);
        while (translation.at < text.length()) {
            translation.step();
        }
        return translation.out.toString();
    }

    private void step() {
        char next = text.charAt(at);
        if (next == '`') {
            int end = after("`", at + 1, "quote");
            replace(end, Identifiers.quote(text.substring(at + 1, end - 1).toLowerCase(Locale.ROOT)));
        } else if (next == '\'' || next == '"') {
            string(next);
        } else if (next == '#' || text.startsWith("--", at)) {
            int lineFeed = text.indexOf('\n', at);
            int end = lineFeed < 0 ? text.length() : lineFeed;
            replace(end, "--" + text.substring(at + (next == '#' ? 1 : 2), end));
        } else if (text.startsWith(VIEW_COMMENT, at) || (inViewComment && text.startsWith("*/", at))) {
            inViewComment = next == '/';
            replace(at + (inViewComment ? VIEW_COMMENT.length() : 2), "");
        } else if (text.startsWith("/*", at)) {
            if (text.startsWith("/*!", at)) {
                skipped.skip(line, "MySQL's settings");
            }
            blank(after("*/", at + 2, "comment"));
        } else if (Character.isLetterOrDigit(next) || next == '_') {
            word();
        } else {
            line += next == '\n' ? 1 : 0;
            out.append(text.charAt(at++));
        }
    }

    private void word() {
        Matcher delimiter = here(DELIMITER);
        Matcher prefix = here(PREFIX);
        Matcher hexadecimal = here(HEXADECIMAL);
        if ((at == 0 || text.charAt(at - 1) == '\n') && delimiter.lookingAt()) {
            skipRoutines(delimiter);
        } else if (prefix.lookingAt()) {
            at = prefix.end();
        } else if (hexadecimal.lookingAt()) {
            replace(hexadecimal.end(), "'\\x" + hexadecimal.group(1) + "'");
        } else {
            int end = at;
            while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_')) {
                end++;
            }
            String word = text.substring(at, end);
            if (DIGIT_FIRST.matcher(word).matches()) {
                replace(end, Identifiers.quote(word.toLowerCase(Locale.ROOT)));
                return;
            }
            // MySQL's booleans are small integers. As strings, these fit a column of either type.
            replace(
                    end,
                    switch (word.toLowerCase(Locale.ROOT)) {
                        case "true" -> "'1'";
                        case "false" -> "'0'";
                        default -> word;
                    });
        }
    }

    /** Another delimiter is set only around routines and triggers, whose language PostgreSQL does not have. */
    private void skipRoutines(Matcher delimiter) {
        int end = delimiter.end();
        if (!delimiter.group(1).equals(";")) {
            skipped.skip(line, "MySQL's routines and triggers");
            Matcher next = DELIMITER.matcher(text);
            end = next.find(end) ? next.start() : text.length();
        }
        blank(end);
    }

    private void string(char quote) {
        StringBuilder content = new StringBuilder();
        boolean escapes = false;
        int end = at + 1;
        for (; ; end++) {
            if (end >= text.length()) {
                throw new UnusableFileException(file, line, "the quote that opens here is never closed.");
            }
            char next = text.charAt(end);
            if (next == '\\' && end + 1 < text.length()) {
                String escape = escape(text.charAt(++end));
                escapes |= escape.startsWith("\\");
                content.append(escape);
            } else if (next != quote || (end + 1 < text.length() && text.charAt(++end) == quote)) {
                content.append(next == '\'' ? "''" : next);
            } else {
                // Looking for a doubled quote has moved past the closing one, except at the end of the text.
                end += text.charAt(end) == quote ? 1 : 0;
                break;
            }
        }
        if (content.length() < 30 && content.toString().matches("0000-00-00(?: 00:00:00(?:\\.0+)?)?")) {
            skipped.change(line, "MySQL's zero dates became NULL");
            replace(end, "NULL");
        } else {
            replace(end, (escapes ? " E'" : "'") + content + "'");
        }
    }

    private static String escape(char code) {
        return switch (code) {
            case 'n', 'r', 't', 'b', '\\' -> "\\" + code;
            case '%', '_' -> "\\\\" + code;
            case 'Z' -> "\\032";
            case '\'' -> "''";
            // PostgreSQL's text cannot hold a NUL.
            case '0' -> "";
            default -> String.valueOf(code);
        };
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private int after(String closing, int from, String what) {
        int found = text.indexOf(closing, from);
        if (found < 0) {
            throw new UnusableFileException(file, line, "the " + what + " that opens here is never closed.");
        }
        return found + closing.length();
    }

    private void blank(int end) {
        int lineFeeds = ScriptStatement.lineFeeds(text.substring(at, end));
        replace(end, lineFeeds == 0 ? " " : "\n".repeat(lineFeeds));
    }

    private void replace(int end, String replacement) {
        out.append(replacement);
        line += ScriptStatement.lineFeeds(replacement);
        at = end;
    }
}
