package org.querymark.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/**
 * One overload of a built-in function.
 *
 * @param parameters {@link SqlType#UNDETERMINED} stands for any type
 * @param strict whether the result is NULL exactly when an argument is. The catalog says only half of that: {@code
 *     upper} of a range is strict there, and is NULL for an open range too
 * @param total whether no arguments make it fail, overflow aside
 */
record Signature(String name, List<SqlType> parameters, SqlType result, boolean strict, boolean total) {
    private static final List<String> WIDENING =
            List.of("smallint", "integer", "bigint", "numeric", "real", "double precision");

    /** Where a call fits several, the first is the one that PostgreSQL prefers. {@code same} is the first parameter's type. */
    private static final Map<String, List<Signature>> ALL = read("""
            btrim initcap lower ltrim md5 reverse rtrim trim upper | text                       | text        | strict total
            btrim ltrim rtrim trim                   | text,text                                | text        | strict total
            replace translate                        | text,text,text                           | text        | strict total
            left right substr substring              | text,int                                 | text        | strict total
            lpad repeat rpad                         | text,int                                 | text        | strict
            lpad rpad                                | text,int,text                            | text        | strict
            substr substring                         | text,int,int                             | text        | strict
            substring                                | text,text                                | text        |
            split_part                               | text,text,int                            | text        | strict
            regexp_replace                           | text,text,text; text,text,text,text      | text        | strict
            chr                                      | int                                      | text        | strict
            ascii char_length character_length length octet_length | text                       | int         | strict total
            strpos                                   | text,text                                | int         | strict total
            starts_with                              | text,text                                | boolean     | strict total
            abs                                      | int2; int; int8; numeric; real; float8   | same        | strict total
            ceil ceiling floor round sign trunc      | float8; numeric                          | same        | strict total
            round trunc                              | numeric,int                              | numeric     | strict total
            exp ln log sqrt                          | float8; numeric                          | same        | strict
            pow power                                | float8,float8; numeric,numeric           | same        | strict
            div log                                  | numeric,numeric                          | numeric     | strict
            mod                      | int2,int2; int,int; int8,int8; numeric,numeric           | same        | strict
            make_date                                | int,int,int                              | date        | strict
            to_date                                  | text,text                                | date        | strict
            to_timestamp                             | text,text; float8                        | timestamptz | strict
            date_trunc                               | text,timestamptz                         | timestamptz | strict
            date_trunc                               | text,timestamp                           | timestamp   | strict
            date_part                                | text,date; text,timestamp; text,timestamptz | float8   | strict
            date_part                                | text,any                                 | float8      |
            age        | timestamptz; timestamp; timestamptz,timestamptz; timestamp,timestamp   | interval    | strict total
            to_char                                  | any,text                                 | text        |
            to_number                                | text,text                                | numeric     |
            cardinality                              | any                                      | int         | strict total
            array_to_string                          | any,text; any,text,text                  | text        |
            now                                      |                                          | timestamptz | total
            """);

    private static Map<String, List<Signature>> read(String table) {
        Map<String, List<Signature>> all = new HashMap<>();
        for (String line : table.lines().toList()) {
            List<String> cells = Lists.map(List.of(line.split("\\|", -1)), String::strip);
            for (String overload : cells.get(1).split("; ", -1)) {
                List<SqlType> parameters =
                        overload.isEmpty() ? List.of() : Lists.map(List.of(overload.split(",", -1)), Signature::type);
                SqlType result = cells.get(2).equals("same") ? parameters.get(0) : type(cells.get(2));
                for (String name : cells.get(0).split(" ", -1)) {
                    all.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(new Signature(
                                    name,
                                    parameters,
                                    result,
                                    cells.get(3).contains("strict"),
                                    cells.get(3).contains("total")));
                }
            }
        }
        return all;
    }

    private static SqlType type(String name) {
        return name.equals("any") ? SqlType.UNDETERMINED : SqlType.named(name);
    }

    static Set<String> names() {
        return ALL.keySet();
    }

    static List<Signature> named(String name) {
        return ALL.getOrDefault(name, List.of());
    }

    /** The overload that PostgreSQL calls, if it is one of these: that which needs fewest arguments converted. */
    static Optional<Signature> of(String name, List<Expression> arguments) {
        List<Signature> overloads = named(name);
        List<SqlType> types = overloads.isEmpty() ? List.of() : Lists.map(arguments, Expression::type);
        Signature best = null;
        int fewest = Integer.MAX_VALUE;
        for (Signature overload : overloads) {
            int conversions = overload.conversions(types);
            if (conversions < fewest) {
                best = overload;
                fewest = conversions;
            }
        }
        return Optional.ofNullable(best);
    }

    private int conversions(List<SqlType> arguments) {
        if (arguments.size() != parameters.size()) {
            return Integer.MAX_VALUE;
        }
        int conversions = 0;
        for (int i = 0; i < arguments.size(); i++) {
            SqlType from = arguments.get(i);
            SqlType to = parameters.get(i);
            if (to.equals(SqlType.UNDETERMINED) || !from.name().equals(to.name())) {
                if (!converts(from, to)) {
                    return Integer.MAX_VALUE;
                }
                conversions++;
            }
        }
        return conversions;
    }

    /** A quoted constant is text wherever an overload takes text. Which other it may pick is left to PostgreSQL. */
    private static boolean converts(SqlType from, SqlType to) {
        return to.equals(SqlType.UNDETERMINED)
                || (to.equals(SqlType.TEXT) && (from.isString() || from.kind() == SqlType.Kind.UNTYPED))
                || (from.isNumber() && WIDENING.indexOf(from.name()) < WIDENING.indexOf(to.name()))
                || (to.kind() == SqlType.Kind.TIMESTAMPTZ
                        && (from.kind() == SqlType.Kind.DATE || from.kind() == SqlType.Kind.TIMESTAMP))
                || (to.kind() == SqlType.Kind.TIMESTAMP && from.kind() == SqlType.Kind.DATE);
    }
}
