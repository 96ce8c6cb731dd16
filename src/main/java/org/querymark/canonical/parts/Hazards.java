package org.querymark.canonical.parts;

import java.util.Set;
import java.util.regex.Pattern;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Quantified;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** The ways in which working out an expression can do more than give a value that follows from its operands. */
public final class Hazards {
    private static final Set<String> TOTAL_OPERATORS = Set.of("+", "-", "*", "||");
    private static final Set<String> TOTAL_FUNCTIONS = Set.of("""
            abs age ascii btrim ceil ceiling char_length character_length coalesce concat concat_ws floor greatest
            initcap least left length lower ltrim md5 now nullif octet_length replace reverse right round rtrim sign
            starts_with strpos translate trim trunc upper""".split("\\s+"));

    /** Whether these fail is settled by their constant arguments, whatever the one other argument holds. */
    private static final Set<String> TOTAL_GIVEN_CONSTANTS = Set.of(
            "date_part",
            "date_trunc",
            "lpad",
            "regexp_replace",
            "rpad",
            "split_part",
            "substr",
            "substring",
            "to_char");

    /** With {@code ?} for each operand. */
    private static final Pattern TOTAL_SYNTAX = Pattern.compile(String.join(
            "|",
            "[-+]\\?",
            "extract\\(.*",
            "array\\[.*",
            "\\? (= any|<> all) \\(\\?\\)",
            "\\? is (not )?(true|false|unknown)",
            "current_date|current_timestamp|localtimestamp"));

    private Hazards() {}

    /**
     * Whether this very node may give another value each time, or several rows, or is beyond what Querymark knows: any
     * function that it has not heard of may.
     */
    public static boolean isUnpredictable(Node node) {
        if (node instanceof FunctionCall call) {
            return !Functions.isPlainScalar(call.name());
        } else if (node instanceof Opaque opaque) {
            return opaque.kind() != Opaque.Kind.GROUPING_SETS && !isTotal(opaque);
        } else if (node instanceof IsNull test) {
            return Conditions.mayBeRow(test.operand());
        } else if (node instanceof Comparison || node instanceof InSubquery || node instanceof Quantified) {
            return node.children().get(0) instanceof Expression operand
                    && !(operand instanceof Row)
                    && Conditions.mayBeRow(operand);
        }
        return Aggregates.showsArrivalOrder(node);
    }

    private static boolean isTotal(Opaque opaque) {
        return opaque.kind() == Opaque.Kind.SCALAR
                && TOTAL_SYNTAX.matcher(String.join("?", opaque.fragments())).matches();
    }

    /** Whether this very node can raise an error on some rows and not on others. Overflow is left aside. */
    public static boolean mayFail(Node node) {
        if (node instanceof Operation operation) {
            return switch (operation.operator()) {
                case "/", "%" -> !isSafeDivision(operation);
                case "~", "~*", "!~", "!~*" -> !(operation.right() instanceof Literal);
                default -> !TOTAL_OPERATORS.contains(operation.operator());
            };
        } else if (node instanceof FunctionCall call) {
            return !TOTAL_FUNCTIONS.contains(call.name()) && !isTotalGivenConstants(call);
        } else if (node instanceof Cast cast) {
            return !isSafeCast(cast);
        } else if (node instanceof Like like) {
            // A pattern may not end in the escape character.
            return !endsWithoutBackslash(like.pattern());
        } else if (node instanceof ScalarSubquery scalar) {
            return !(scalar.query() instanceof Select select && Selects.isOneGroup(select));
        } else if (node instanceof Limit limit) {
            return !limit.children().stream().allMatch(Hazards::isUnsignedConstant);
        }
        return false;
    }

    public static boolean holdsFailure(Node node) {
        return Trees.anyMatch(node, Hazards::mayFail);
    }

    /** Whether two copies of the node are sure to give the same: nothing in it picks among tied rows. */
    public static boolean isRepeatable(Node node) {
        return !Trees.anyMatch(
                node,
                each -> (each instanceof Limit limit && !limit.withTies())
                        || (each instanceof Select select
                                && !select.distinctOn().isEmpty())
                        || (each instanceof WindowCall call && Aggregates.breaksTies(call)));
    }

    private static boolean isSafeDivision(Operation division) {
        Expression divisor = withoutCastToNumeric(division.right());
        if (withoutCastToNumeric(division.left()) instanceof Aggregate sum && divisor instanceof Aggregate count) {
            return Aggregates.isSumAndItsCount(sum, count);
        }
        if (divisor instanceof FunctionCall call && call.name().equals("nullif")) {
            return call.arguments().size() == 2 && call.arguments().get(1).equals(Literal.of(0));
        }
        return divisor instanceof Literal literal
                && literal.kind() == Literal.Kind.NUMBER
                && literal.number().signum() != 0;
    }

    /** The number under a cast to {@code numeric}, which people write to avoid integer division. */
    public static Expression withoutCastToNumeric(Expression number) {
        return number instanceof Cast cast && cast.type().equals(SqlType.NUMERIC) ? cast.operand() : number;
    }

    private static boolean isTotalGivenConstants(FunctionCall call) {
        int varying = call.name().startsWith("date_") ? 1 : 0;
        return TOTAL_GIVEN_CONSTANTS.contains(call.name())
                && call.arguments().size() > varying
                && Lists.without(call.arguments(), varying).stream().allMatch(Hazards::isUnsignedConstant);
    }

    private static boolean isSafeCast(Cast cast) {
        SqlType from = cast.operand().type();
        SqlType to = cast.type();
        if (cast.operand() instanceof Literal || to.isString()) {
            return true;
        }
        if (to.isNumber()) {
            boolean widens = to.kind() != SqlType.Kind.INTEGER || Types.alike(from, to) || to.equals(SqlType.BIGINT);
            return from.isNumber() && to.size() == SqlType.UNLIMITED && widens;
        }
        boolean moment = from.kind() == SqlType.Kind.DATE || from.kind() == SqlType.Kind.TIMESTAMP;
        return moment && (to.kind() == SqlType.Kind.DATE || to.kind() == SqlType.Kind.TIMESTAMP);
    }

    private static boolean endsWithoutBackslash(Expression pattern) {
        if (pattern instanceof Operation joined && joined.operator().equals("||")) {
            return joined.right() instanceof Literal end && !end.text().isEmpty() && endsWithoutBackslash(end);
        }
        if (pattern instanceof FunctionCall call
                && (call.name().equals("lower") || call.name().equals("upper"))) {
            return call.arguments().stream().allMatch(Hazards::endsWithoutBackslash);
        }
        return (pattern instanceof Cast cast && cast.type().equals(SqlType.TEXT))
                ? endsWithoutBackslash(cast.operand())
                : (pattern instanceof Literal literal && !literal.text().endsWith("\\"));
    }

    private static boolean isUnsignedConstant(Node node) {
        return node instanceof Literal literal
                && (literal.kind() != Literal.Kind.NUMBER || !literal.text().startsWith("-"));
    }
}
