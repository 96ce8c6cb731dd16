package org.querymark.canonical.parts;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.schema.SqlType;

/** Calls that can fail in general, but not with the constants that they are given: {@code split_part(a, ' ', 1)}. */
final class SafeCalls {
    private static final Set<String> DATE_UNITS =
            Set.of("millennium", "century", "decade", "year", "quarter", "month", "week", "day");
    private static final Set<String> TIME_UNITS = Set.of("hour", "minute", "second", "milliseconds", "microseconds");
    private static final Set<String> DAY_FIELDS = Set.of("dow", "isodow", "doy", "isoyear", "epoch");

    private static final Pattern NUMBER_FORMAT = Pattern.compile("(FM)?[90][90,]*+(\\.[90]++)?");
    private static final String REPEAT = "(?:[*+?]|\\{\\d\\})?";
    private static final String PIECE =
            "(?:[$^|]|(?:[\\w %@,:/.-]|\\\\[dws.]|\\[\\^?(?:a-z|A-Z|0-9|[\\w ,.@])++\\])" + REPEAT + ")";

    /** Regular expressions that are sure to compile: characters and classes with a repeat, and groups of such. */
    private static final Pattern PLAIN_REGEX =
            Pattern.compile("(?:" + PIECE + "|\\(" + PIECE + "*+\\)" + REPEAT + ")*+");

    private static final int MAX_PATTERN_LENGTH = 200;
    private static final Pattern SMALL_COUNT = Pattern.compile("\\d{1,6}");

    private SafeCalls() {}

    static boolean cannotFail(FunctionCall call) {
        List<Expression> arguments = call.arguments();
        if (Functions.isTotal(call)) {
            return true;
        } else if (!Types.isKnown(call.type()) || arguments.size() < 2) {
            return false;
        }
        Expression second = arguments.get(1);
        Expression last = arguments.get(arguments.size() - 1);
        return switch (call.name()) {
            case "date_part" ->
                Constants.text(arguments.get(0))
                        .filter(unit -> hasField(second.type(), unit))
                        .isPresent();
            case "date_trunc" ->
                Constants.text(arguments.get(0))
                        .filter(unit -> DATE_UNITS.contains(unit) || TIME_UNITS.contains(unit))
                        .isPresent();
            case "lpad", "rpad", "repeat" -> isSmallCount(second);
            case "substr", "substring" -> isSmallCount(last) || (arguments.size() == 2 && isPlainRegex(second));
            case "split_part", "mod", "div" ->
                Constants.number(last).filter(number -> number.signum() != 0).isPresent();
            case "pow", "power" -> isSmallCount(second);
            case "regexp_replace" ->
                isPlainRegex(second)
                        && (arguments.size() == 3
                                || Constants.text(last)
                                        .filter(flags -> flags.matches("[gi]*"))
                                        .isPresent());
            case "to_char" ->
                Constants.text(second)
                        .filter(format -> formats(arguments.get(0).type(), format))
                        .isPresent();
            default -> false;
        };
    }

    /** Whether EXTRACT takes this field from values of the type. */
    static boolean hasField(SqlType type, String field) {
        String unit = field.toLowerCase(Locale.ROOT);
        return switch (type.kind()) {
            case DATE -> DATE_UNITS.contains(unit) || DAY_FIELDS.contains(unit);
            case TIMESTAMP, TIMESTAMPTZ ->
                DATE_UNITS.contains(unit) || DAY_FIELDS.contains(unit) || TIME_UNITS.contains(unit);
            case INTERVAL -> DATE_UNITS.contains(unit) || TIME_UNITS.contains(unit) || unit.equals("epoch");
            case TIME -> TIME_UNITS.contains(unit) || unit.equals("epoch");
            default -> false;
        };
    }

    static boolean isPlainRegex(Expression pattern) {
        return Constants.text(pattern)
                .filter(text -> text.length() <= MAX_PATTERN_LENGTH
                        && PLAIN_REGEX.matcher(text).matches())
                .isPresent();
    }

    static boolean isSmallCount(Node node) {
        return node instanceof Literal literal
                && literal.kind() == Literal.Kind.NUMBER
                && SMALL_COUNT.matcher(literal.text()).matches();
    }

    private static boolean formats(SqlType type, String format) {
        return switch (type.kind()) {
            case DATE, TIMESTAMP, TIMESTAMPTZ -> true;
            case INTEGER, NUMERIC, FLOAT -> NUMBER_FORMAT.matcher(format).matches();
            default -> false;
        };
    }
}
