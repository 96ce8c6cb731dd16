package org.querymark.canonical.parts;

import java.util.List;
import java.util.regex.Pattern;
import org.querymark.query.Aggregate;
import org.querymark.query.Between;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/**
 * The ways in which working out an expression can do more than give a value that follows from its operands. What is not
 * listed here as safe, for the very types of its operands, is taken to be unsafe.
 */
public final class Hazards {
    /** Syntax that gives one value, the same for the same operands. With {@code ?} for each operand. */
    private static final Pattern PREDICTABLE_SYNTAX = Pattern.compile(String.join(
            "|",
            "[-+]\\?",
            "extract\\(.*",
            "array\\[.*",
            "\\? (= any|<> all) \\(\\?\\)",
            "\\? is (not )?(true|false|unknown)",
            "\\? (not )?similar to \\?",
            "current_date|current_timestamp|localtimestamp"));

    /** A negative offset in a frame fails only once a row comes. */
    private static final Pattern SAFE_FRAME = Pattern.compile("([a-z ]|\\d{1,6} |'\\d{1,6} [a-z]+')*");

    private Hazards() {}

    /** Whether this very node may give another value each time, or several rows, or is beyond what Querymark knows. */
    public static boolean isUnpredictable(Node node) {
        if (node instanceof FunctionCall call) {
            return !Functions.isPlainScalar(call.name());
        } else if (node instanceof WindowCall call) {
            return !Functions.isAggregate(call.name()) && !Functions.isWindowFunction(call.name());
        } else if (node instanceof Opaque opaque) {
            return opaque.kind() == Opaque.Kind.AGGREGATE
                    || (opaque.kind() == Opaque.Kind.SCALAR
                            && !PREDICTABLE_SYNTAX.matcher(syntax(opaque)).matches());
        } else if (node instanceof IsNull test) {
            return Conditions.mayBeRow(test.operand());
        } else if (node instanceof Comparison
                || node instanceof Between
                || node instanceof InList
                || node instanceof InSubquery
                || node instanceof Quantified) {
            return node.anyChild(Hazards::comparesInItsOwnWay);
        }
        return Aggregates.showsArrivalOrder(node);
    }

    private static boolean comparesInItsOwnWay(Node operand) {
        return operand instanceof Query query
                ? query.columnTypes().stream().anyMatch(Types::isForeign)
                : !(operand instanceof Row) && Types.isForeign(((Expression) operand).type());
    }

    /** The fixed text, with {@code ?} for each operand. */
    public static String syntax(Opaque opaque) {
        return String.join("?", opaque.fragments());
    }

    /** Whether this very node can raise an error on some rows and not on others. Overflow is left aside. */
    public static boolean mayFail(Node node) {
        if (node instanceof Operation operation) {
            return !isSafe(operation);
        } else if (node instanceof FunctionCall call) {
            return !SafeCalls.cannotFail(call);
        } else if (node instanceof Cast cast) {
            return !isSafe(cast);
        } else if (node instanceof Opaque opaque) {
            return !isSafe(opaque);
        } else if (node instanceof Aggregate call) {
            return !isSafeAggregate(call.name(), call.arguments());
        } else if (node instanceof WindowCall call) {
            return !isSafe(call);
        } else if (node instanceof Like like) {
            // A pattern may not end in the escape character.
            return !endsWithoutBackslash(like.pattern());
        } else if (node instanceof ScalarSubquery scalar) {
            return !(scalar.query() instanceof Select select && Selects.isOneGroup(select));
        }
        return node instanceof Limit limit && limit.anyChild(bound -> !isUnsignedConstant(bound));
    }

    /** Whether something at or below the node may fail, in the views that it reads too. */
    public static boolean holdsFailure(Node node) {
        return Trees.anyMatch(
                node, each -> mayFail(each) || (each instanceof ViewScan scan && holdsFailure(scan.definition())));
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

    private static boolean isSafe(Operation operation) {
        return switch (operation.operator()) {
            case "/", "%" -> isSafeDivision(operation);
            case "^" -> SafeCalls.isSmallCount(operation.right());
            case "~", "~*", "!~", "!~*" -> SafeCalls.isPlainRegex(operation.right());
            case "+", "-", "*", "||" -> !operation.anyChild(operand -> Types.isForeign(((Expression) operand).type()));
            default -> false;
        };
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
        return number instanceof Cast cast
                        && cast.type().equals(SqlType.NUMERIC)
                        && (cast.operand().type().isNumber() || cast.operand() instanceof Literal)
                ? cast.operand()
                : number;
    }

    private static boolean isSafe(Cast cast) {
        SqlType from = cast.operand().type();
        SqlType to = cast.type();
        if (to.isString()) {
            return true;
        } else if (cast.operand() instanceof Literal literal && Types.isKnown(to)) {
            // PostgreSQL reads a quoted constant when it checks the query, but holds it to a precision only later.
            if (Constants.typed(literal, to).isPresent()) {
                return true;
            }
        } else if (cast.operand() instanceof Opaque array && to.name().equals("text[]")) {
            return syntax(array).startsWith("array[");
        }
        if (to.isNumber()) {
            boolean widens = to.kind() != SqlType.Kind.INTEGER || Types.alike(from, to) || to.equals(SqlType.BIGINT);
            return (from.isNumber() && to.size() == SqlType.UNLIMITED && widens)
                    || (from.kind() == SqlType.Kind.BOOLEAN && to.equals(SqlType.INTEGER));
        }
        return Types.isMoment(from) && Types.isMoment(to);
    }

    private static boolean isSafe(Opaque opaque) {
        String syntax = syntax(opaque);
        if (syntax.startsWith("extract(")) {
            return SafeCalls.hasField(
                    opaque.operands().get(0).type(), syntax.substring("extract(".length(), syntax.indexOf(' ')));
        } else if (syntax.startsWith("array[")) {
            // Arrays of different lengths make no array together.
            return opaque.operands().stream().allMatch(element -> element.type().kind() != SqlType.Kind.OTHER);
        }
        return syntax.contains("similar to") ? isPlainSimilarTo(opaque) : !isUnpredictable(opaque);
    }

    /** Whether it is SIMILAR TO with a pattern that means the same to LIKE. */
    public static boolean isPlainSimilarTo(Opaque opaque) {
        return opaque.operands().size() == 2
                && opaque.fragments().get(1).endsWith(" similar to ")
                && Constants.text(opaque.operands().get(1))
                        .filter(pattern -> pattern.matches("[\\w %]*"))
                        .isPresent();
    }

    private static boolean isSafeAggregate(String name, List<Expression> arguments) {
        return Aggregates.isOrderless(name)
                || name.equals("string_agg")
                || (name.equals("array_agg") && arguments.stream().allMatch(each -> Types.isKnown(each.type())));
    }

    private static boolean isSafe(WindowCall call) {
        List<Expression> arguments = call.arguments();
        boolean takesCount = call.name().equals("ntile") || call.name().equals("nth_value");
        return SAFE_FRAME.matcher(call.frame()).matches()
                && (Functions.isWindowFunction(call.name()) || isSafeAggregate(call.name(), arguments))
                && (!takesCount
                        || (!arguments.isEmpty()
                                && Constants.number(arguments.get(arguments.size() - 1))
                                        .filter(count -> count.signum() > 0)
                                        .isPresent()));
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
        return node instanceof Literal literal && !literal.text().contains("-");
    }
}
