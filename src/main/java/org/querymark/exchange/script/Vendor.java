package org.querymark.exchange.script;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.querymark.parse.Lexer;
import org.querymark.parse.Token;

/** The database system that a script was written for. */
enum Vendor {
    POSTGRESQL("PostgreSQL"),
    MYSQL("MySQL"),
    ORACLE("Oracle"),
    SQL_SERVER("SQL Server"),
    SQLITE("SQLite");

    /** The signs are in a script's first statements, so a large one is not searched to its end. */
    private static final int MAX_SEARCHED = 200_000;

    private static final String TABLE = "\\bcreate\\s++table\\s[^;]*?";
    private static final Pattern CREATE_TABLE = sign("^[ \\t]*+create\\s++table\\b");
    private static final Pattern POSTGRESQL_SIGN =
            sign("\\bfrom\\s++stdin\\b|\\bcreate\\s++(?:domain|schema)\\s++(?:\\w++\\.)?(?:number|n?varchar2|dbo)\\b");
    private static final Pattern ORACLE_SIGN = sign(
            TABLE + "[(,]\\s*+[\\w\"$#]++\\s++(?:n?varchar2|number)\\b"
                    + "|;\\s*?\\n[ \\t]*+/[ \\t]*+$|(?:\\A|;)\\s*+(?:rem|prompt|spool)\\s"
                    + "|\\bcascade\\s++constraints\\b|\\binsert\\s++all\\s++into\\b|\\balter\\s++session\\s++set\\b|\\bset\\s++define\\s++off\\b");
    private static final Pattern SQL_SERVER_SIGN = sign(
            "^[ \\t]*+go[ \\t]*+\\n\\s*+(?:\\z|(?:create|insert|alter|use|set|if|drop|declare|exec|print|update|delete)\\b)|\\[dbo]\\.|"
                    + TABLE
                    + "\\b(?:int|bigint|smallint|null)]?\\s++identity\\b|\\bset\\s++(?:identity_insert|nocount)\\b");
    private static final Pattern SQLITE_SIGN = sign(
            "\\bcreate\\s++table\\s++(?:if\\s++not\\s++exists\\s++)?\\[|^\\.(?:mode|import|headers?|read|open)\\b");

    /** No other system has these, so they outweigh its brackets and backticks. */
    private static final Pattern SQLITE_WORDS =
            sign("\\bkey\\s++autoincrement\\b|\\)\\s*+without\\s++rowid\\b|\\w\"?\\s++autoincrement\\s*+\\)");

    private static final Pattern SQLITE_DUMP = sign("\\s*+pragma foreign_keys=off;\\s*+begin transaction;");

    private final String title;

    Vendor(String title) {
        this.title = title;
    }

    /** The system of which the script has a sign, if any. */
    static Optional<Vendor> of(String text) {
        String code = code(text.substring(0, Math.min(text.length(), MAX_SEARCHED)));
        if (SQLITE_DUMP.matcher(text).lookingAt() || SQLITE_WORDS.matcher(code).find()) {
            return Optional.of(SQLITE);
        }
        if (MySqlText.isMySql(text)) {
            return Optional.of(MYSQL);
        }
        if (POSTGRESQL_SIGN.matcher(code).find()) {
            return Optional.of(POSTGRESQL);
        }
        if (SQL_SERVER_SIGN.matcher(code).find()) {
            return Optional.of(SQL_SERVER);
        }
        if (ORACLE_SIGN.matcher(code).find()) {
            return Optional.of(ORACLE);
        }
        return SQLITE_SIGN.matcher(code).find() ? Optional.of(SQLITE) : Optional.empty();
    }

    static boolean createsTables(String text) {
        return CREATE_TABLE.matcher(text).find();
    }

    /** Whether only its plain tables, keys and rows are translated. */
    boolean isPartlyRead() {
        return this == ORACLE || this == SQL_SERVER;
    }

    String note() {
        return "this is " + title + ", and was translated. Names are in lower case, and PostgreSQL's rules apply.";
    }

    /** What to do about a statement that the translation does not cover. */
    String advice() {
        return "Of a script for " + title + ", only plain tables, keys, views and INSERTs are translated."
                + " Write this statement for PostgreSQL, or give the rows as CSV files.";
    }

    /** The text at its own length, with spaces for comments, tildes inside strings and underscores inside quoted names. */
    static String code(String text) {
        char[] code = new char[text.length()];
        for (int i = 0; i < code.length; i++) {
            code[i] = text.charAt(i) == '\n' ? '\n' : ' ';
        }
        Lexer lexer = new Lexer(text, 0);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            int start = token.span().start();
            int end = token.span().end();
            if (token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.QUOTED_NAME) {
                Arrays.fill(code, start, end, token.kind() == Token.Kind.STRING ? '~' : '_');
                code[start] = token.kind() == Token.Kind.STRING ? '\'' : '"';
                code[end - 1] = code[start];
            } else if (token.kind() != Token.Kind.UNCLOSED) {
                text.getChars(start, end, code, start);
            }
        }
        return new String(code);
    }

    private static Pattern sign(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
    }
}
