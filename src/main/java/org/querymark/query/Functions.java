package org.querymark.query;

import java.util.List;
import java.util.Set;
import org.querymark.schema.SqlType;

/** What Querymark knows of PostgreSQL's built-in functions. Of any other function nothing may be assumed. */
public final class Functions {
    private static final Set<String> AGGREGATES = words("""
            any_value array_agg avg bit_and bit_or bit_xor bool_and bool_or corr count covar_pop covar_samp every
            json_agg json_agg_strict json_object_agg jsonb_agg jsonb_agg_strict jsonb_object_agg max min range_agg
            range_intersect_agg regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy
            regr_syy stddev stddev_pop stddev_samp string_agg sum var_pop var_samp variance xmlagg""");
    private static final Set<String> STRICT_TEXT = words("""
            btrim chr initcap left lower lpad ltrim md5 regexp_replace repeat replace reverse right rpad rtrim
            split_part substr translate trim upper""");
    private static final Set<String> STRICT_INTEGER =
            words("ascii cardinality char_length character_length length octet_length strpos");
    private static final Set<String> STRICT_OTHER = words("""
            abs ceil ceiling div exp floor ln log make_date mod pow power round sign sqrt starts_with to_date
            to_timestamp trunc""");
    private static final Set<String> OTHER_SCALAR = words("""
            age array_append array_cat array_length array_position array_prepend array_to_string coalesce concat
            concat_ws date_part date_trunc format greatest least nullif string_to_array substring to_char to_number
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

    /** Whether the result is NULL exactly when an argument is. */
    public static boolean isStrict(String name) {
        return STRICT_TEXT.contains(name) || STRICT_INTEGER.contains(name) || STRICT_OTHER.contains(name);
    }

    /** Whether the function is known to give one value, and the same one for the same arguments within a query. */
    public static boolean isPlainScalar(String name) {
        return isStrict(name) || OTHER_SCALAR.contains(name) || name.equals("now");
    }

    /** Whether the function is known to give several rows of one column. */
    public static boolean isSetReturning(String name) {
        return SET_RETURNING.contains(name);
    }

    static SqlType resultType(String name, List<Expression> arguments) {
        if (STRICT_TEXT.contains(name)) {
            return arguments.isEmpty() || arguments.get(0).type().kind() == SqlType.Kind.OTHER
                    ? SqlType.UNDETERMINED
                    : SqlType.TEXT;
        }
        if (STRICT_INTEGER.contains(name)) {
            return SqlType.INTEGER;
        }
        return switch (name) {
            case "count", "rank", "dense_rank", "row_number" -> SqlType.BIGINT;
            case "ntile" -> SqlType.INTEGER;
            case "bool_and", "bool_or", "every", "starts_with" -> SqlType.BOOLEAN;
            case "concat", "concat_ws", "to_char", "format", "array_to_string" -> SqlType.TEXT;
            case "date_part", "percent_rank", "cume_dist" -> SqlType.DOUBLE;
            case "to_date", "make_date" -> SqlType.DATE;
            case "coalesce", "greatest", "least" ->
                Typing.common(arguments.stream().map(Expression::type).toList());
            default -> arguments.isEmpty() ? SqlType.UNDETERMINED : byFirstArgument(name, arguments);
        };
    }

    private static SqlType byFirstArgument(String name, List<Expression> arguments) {
        SqlType first = Typing.settled(arguments.get(0).type());
        SqlType.Kind kind = first.kind();
        return switch (name) {
            case "min", "max", "first_value", "last_value" -> kind == SqlType.Kind.TEXT ? SqlType.TEXT : first;
            case "abs" -> first.isNumber() ? first : SqlType.UNDETERMINED;
            case "sum" -> sumType(first);
            case "avg" ->
                kind == SqlType.Kind.FLOAT ? SqlType.DOUBLE : first.isNumber() ? SqlType.NUMERIC : SqlType.UNDETERMINED;
            case "round", "trunc", "ceil", "ceiling", "floor" ->
                kind == SqlType.Kind.NUMERIC || arguments.size() > 1
                        ? SqlType.NUMERIC
                        : first.isNumber() ? SqlType.DOUBLE : SqlType.UNDETERMINED;
            case "nullif" ->
                keepsFirstType(first, arguments.get(arguments.size() - 1).type()) ? first : SqlType.UNDETERMINED;
            case "substring", "string_agg" -> first.isString() ? SqlType.TEXT : SqlType.UNDETERMINED;
            default -> SqlType.UNDETERMINED;
        };
    }

    /** NULLIF has the type to which {@code =} converts its first operand. */
    private static boolean keepsFirstType(SqlType first, SqlType second) {
        boolean exact = first.kind() == SqlType.Kind.INTEGER || first.kind() == SqlType.Kind.NUMERIC;
        return (exact && second.kind() == SqlType.Kind.INTEGER)
                || (first.kind() != SqlType.Kind.TEXT && second.name().equals(first.name()));
    }

    private static SqlType sumType(SqlType summed) {
        if (summed.kind() == SqlType.Kind.INTEGER) {
            return summed.equals(SqlType.BIGINT) ? SqlType.NUMERIC : SqlType.BIGINT;
        }
        return summed.isNumber() ? summed.unsized() : SqlType.UNDETERMINED;
    }
}
