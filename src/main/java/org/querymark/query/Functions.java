package org.querymark.query;

import java.util.List;
import java.util.Set;
import org.querymark.schema.SqlType;

/**
 * What Querymark knows of PostgreSQL's built-in functions, for given types of arguments. Of any other call nothing may be
 * assumed. A call that may mean one of the schema's own routines is read as {@link Opaque}, so a name here is built in.
 */
public final class Functions {
    private static final Set<String> AGGREGATES = words("""
            any_value array_agg avg bit_and bit_or bit_xor bool_and bool_or corr count covar_pop covar_samp every
            json_agg json_agg_strict json_object_agg jsonb_agg jsonb_agg_strict jsonb_object_agg max min range_agg
            range_intersect_agg regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy
            regr_syy stddev stddev_pop stddev_samp string_agg sum var_pop var_samp variance xmlagg""");
    private static final Set<String> WINDOW_FUNCTIONS = words("""
            cume_dist dense_rank first_value lag last_value lead nth_value ntile percent_rank rank row_number""");

    /** These take any types, and never fail. */
    private static final Set<String> TOTAL = words("coalesce concat concat_ws greatest least nullif");

    /** Of these it is known only that no overload is volatile or gives several rows. */
    private static final Set<String> OTHER_SCALAR = words("""
            array_append array_cat array_length array_position array_prepend cbrt format gcd isfinite lcm like_escape
            log10 make_time make_timestamp overlay pi regexp_count regexp_like regexp_substr string_to_array timezone
            width_bucket""");

    private static final Set<String> SET_RETURNING = words("""
            generate_series generate_subscripts json_array_elements json_array_elements_text jsonb_array_elements
            jsonb_array_elements_text jsonb_object_keys regexp_matches regexp_split_to_table string_to_table unnest""");

    private Functions() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+"));
    }

    public static boolean isAggregate(String name) {
        return AGGREGATES.contains(name);
    }

    /** Whether the function needs OVER. */
    public static boolean isWindowFunction(String name) {
        return WINDOW_FUNCTIONS.contains(name);
    }

    /** Whether the result is NULL exactly when an argument is. */
    public static boolean isStrict(FunctionCall call) {
        return Signature.of(call.name(), call.arguments())
                .filter(Signature::strict)
                .isPresent();
    }

    /** Whether no values of its arguments make the call fail, overflow aside. */
    public static boolean isTotal(FunctionCall call) {
        return TOTAL.contains(call.name())
                || Signature.of(call.name(), call.arguments())
                        .filter(Signature::total)
                        .isPresent();
    }

    /** Whether the function is known to give one value, and the same one for the same arguments within a query. */
    public static boolean isPlainScalar(String name) {
        return Signature.names().contains(name) || TOTAL.contains(name) || OTHER_SCALAR.contains(name);
    }

    /** Whether the function is known to give several rows of one column. */
    public static boolean isSetReturning(String name) {
        return SET_RETURNING.contains(name);
    }

    static SqlType resultType(String name, List<Expression> arguments) {
        if (Signature.names().contains(name)) {
            return Signature.of(name, arguments).map(Signature::result).orElse(SqlType.UNDETERMINED);
        }
        return switch (name) {
            case "count", "rank", "dense_rank", "row_number" -> SqlType.BIGINT;
            case "ntile" -> SqlType.INTEGER;
            case "bool_and", "bool_or", "every" -> SqlType.BOOLEAN;
            case "concat", "concat_ws", "format" -> SqlType.TEXT;
            case "percent_rank", "cume_dist" -> SqlType.DOUBLE;

            case "coalesce", "greatest", "least" ->
                Typing.common(arguments.stream().map(Expression::type).toList());
            default -> arguments.isEmpty() ? SqlType.UNDETERMINED : byFirstArgument(name, arguments);
        };
    }

    private static SqlType byFirstArgument(String name, List<Expression> arguments) {
        SqlType first = Typing.settled(arguments.get(0).type());
        SqlType.Kind kind = first.kind();
        return switch (name) {
            case "min", "max" -> kind == SqlType.Kind.TEXT ? SqlType.TEXT : first;
            case "first_value", "last_value", "nth_value" -> first;
            case "lag", "lead" ->
                arguments.size() < 3
                        ? first
                        : Typing.common(List.of(first, arguments.get(2).type()));
            case "sum" -> sumType(first);
            case "avg", "stddev", "stddev_pop", "stddev_samp", "variance", "var_pop", "var_samp" ->
                kind == SqlType.Kind.FLOAT ? SqlType.DOUBLE : first.isNumber() ? SqlType.NUMERIC : SqlType.UNDETERMINED;
            case "nullif" ->
                nullIfType(first, arguments.get(arguments.size() - 1).type());
            case "string_agg" -> first.isString() ? SqlType.TEXT : SqlType.UNDETERMINED;
            default -> SqlType.UNDETERMINED;
        };
    }

    /** NULLIF has the type to which {@code =} converts its first operand. */
    private static SqlType nullIfType(SqlType first, SqlType second) {
        boolean alike = second.kind() == SqlType.Kind.UNTYPED || second.name().equals(first.name());
        if (first.kind() == SqlType.Kind.TEXT) {
            return alike || second.kind() == SqlType.Kind.TEXT ? SqlType.TEXT : SqlType.UNDETERMINED;
        }
        boolean keeps = first.kind() == SqlType.Kind.FLOAT
                ? second.isNumber()
                : first.isNumber() && second.kind() == SqlType.Kind.INTEGER;
        return alike || keeps ? first : SqlType.UNDETERMINED;
    }

    private static SqlType sumType(SqlType summed) {
        if (summed.kind() == SqlType.Kind.INTEGER) {
            return summed.equals(SqlType.BIGINT) ? SqlType.NUMERIC : SqlType.BIGINT;
        }
        return summed.isNumber() || summed.kind() == SqlType.Kind.INTERVAL ? summed.unsized() : SqlType.UNDETERMINED;
    }
}
