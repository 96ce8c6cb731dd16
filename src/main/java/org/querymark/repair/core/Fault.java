package org.querymark.repair.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.query.Span;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.SqlType;

/**
 * Why one text was rejected.
 *
 * @param state the SQLSTATE, or {@link #NOT_ONE_QUERY}
 * @param offset where in that text, or -1 if PostgreSQL names no place
 * @param isGrammar whether the text did not even parse. Other faults share the state {@link #SYNTAX}
 */
public record Fault(String state, String message, int offset, boolean isGrammar) {
    /** The text was refused before PostgreSQL saw it. */
    public static final String NOT_ONE_QUERY = "";

    public static final String SYNTAX = "42601";
    public static final String UNDEFINED_COLUMN = "42703";
    public static final String UNDEFINED_TABLE = "42P01";
    public static final String UNDEFINED_FUNCTION = "42883";
    public static final String UNDEFINED_OBJECT = "42704";
    public static final String UNDEFINED_SCHEMA = "3F000";
    public static final String AMBIGUOUS_COLUMN = "42702";
    static final String AMBIGUOUS_FUNCTION = "42725";
    public static final String DUPLICATE_ALIAS = "42712";
    public static final String GROUPING = "42803";
    static final String TYPE_MISMATCH = "42804";
    public static final String WRONG_OBJECT = "42809";
    static final String COLUMN_REFERENCE = "42P10";
    static final String WINDOWING = "42P20";

    public static final String INVALID_TEXT = "22P02";
    public static final String INVALID_DATE = "22007";
    static final String DATE_OUT_OF_RANGE = "22008";

    public static final String OVER_LIMIT = "54000";

    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
    private static final Pattern OPERANDS = Pattern.compile("operator [a-z ]+: (.+?) [-+*/<>=~!%^&|]+ (.+)");
    private static final Pattern GRAMMAR =
            Pattern.compile("syntax error|unterminated|trailing junk|zero-length|LIMIT #|multiple ");

    public Fault(String state, String message, int offset) {
        this(
                state,
                message,
                offset,
                state.equals(NOT_ONE_QUERY)
                        || (state.equals(SYNTAX) && GRAMMAR.matcher(message).lookingAt()));
    }

    public static Fault of(AnswerText answer, SqlError error) {
        if (error.offset() < 0) {
            return new Fault(error.state(), error.message(), -1);
        }
        Span token = answer.locate(error.offset());
        return new Fault(
                error.state(), error.message(), error.offset() < answer.sql().length() ? token.start() : token.end());
    }

    public static Fault of(Problem problem) {
        return new Fault(
                NOT_ONE_QUERY,
                problem.cause(),
                problem.span() == null ? -1 : problem.span().start());
    }

    public boolean is(String... states) {
        return Arrays.asList(states).contains(state);
    }

    public boolean says(String words) {
        return message.contains(words);
    }

    public boolean isUnknownOperator() {
        return is(UNDEFINED_FUNCTION, AMBIGUOUS_FUNCTION) && message.startsWith("operator");
    }

    public boolean isTypeClash() {
        return is(UNDEFINED_FUNCTION, INVALID_TEXT, INVALID_DATE);
    }

    public boolean isUngroupedColumn() {
        return is(GROUPING) && (says("must appear in the GROUP BY") || says("ungrouped column"));
    }

    public boolean isNotCondition() {
        return is(TYPE_MISMATCH) && says("must be type boolean");
    }

    /** What stands beside an unknown operator, such as "a text and a number". */
    public Optional<String> operandTypes() {
        Matcher types = OPERANDS.matcher(message);
        return types.matches()
                ? Optional.of(plain(types.group(1)) + " and " + plain(types.group(2)))
                : Optional.empty();
    }

    private static String plain(String type) {
        SqlType known = SqlType.named(type);
        if (known.isNumber()) {
            return "a number";
        }
        if (known.isString() || type.equals("unknown")) {
            return "a text";
        }
        return known.kind() == SqlType.Kind.BOOLEAN ? "a condition" : "a value of type " + type;
    }

    /** The first name that the message quotes, or an empty string. */
    public String subject() {
        Matcher quoted = QUOTED.matcher(message);
        return quoted.find() ? quoted.group(1) : "";
    }
}
