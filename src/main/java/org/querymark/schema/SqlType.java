package org.querymark.schema;

import java.util.List;

/**
 * The type of a column or an expression. A domain appears as its base type, with its constraints on the column.
 *
 * @param name the type in SQL without modifiers, as {@code format_type} prints it: {@code character varying}
 * @param size the length of a string type or the precision of a numeric, else {@link #UNLIMITED}
 * @param scale the scale of a numeric that has a precision, else {@link #UNLIMITED}
 * @param labels the values of an enum, in their order
 */
public record SqlType(Kind kind, String name, int size, int scale, List<String> labels) {
    public static final int UNLIMITED = -1;
    public static final SqlType BOOLEAN = named("boolean");
    public static final SqlType INTEGER = named("integer");
    public static final SqlType BIGINT = named("bigint");
    public static final SqlType NUMERIC = named("numeric");
    public static final SqlType DOUBLE = named("double precision");
    public static final SqlType TEXT = named("text");
    public static final SqlType DATE = named("date");
    public static final SqlType TIMESTAMP = named("timestamp");
    public static final SqlType INTERVAL = named("interval");

    /** A quoted constant or NULL, which takes its type from where it stands. */
    public static final SqlType UNTYPED = new SqlType(Kind.UNTYPED, "unknown", UNLIMITED, UNLIMITED, List.of());

    /** The type of an expression that Querymark cannot work out. Nothing may be assumed of it. */
    public static final SqlType UNDETERMINED = new SqlType(Kind.OTHER, "undetermined", UNLIMITED, UNLIMITED, List.of());

    /** Families of types that behave alike. */
    public enum Kind {
        INTEGER,
        NUMERIC,
        FLOAT,
        /** {@code text} and {@code varchar}. */
        TEXT,
        /** Blank-padded {@code char(n)}. */
        CHAR,
        BOOLEAN,
        DATE,
        TIME,
        TIMESTAMP,
        TIMESTAMPTZ,
        INTERVAL,
        ENUM,
        UNTYPED,
        OTHER
    }

    public SqlType {
        labels = List.copyOf(labels);
    }

    /** The built-in type with this lower-case name or alias, such as {@code int4}; any other name is of kind OTHER. */
    public static SqlType named(String name) {
        return switch (name) {
            case "smallint", "int2" -> plain(Kind.INTEGER, "smallint");
            case "integer", "int", "int4" -> plain(Kind.INTEGER, "integer");
            case "bigint", "int8" -> plain(Kind.INTEGER, "bigint");
            case "numeric", "decimal", "dec" -> plain(Kind.NUMERIC, "numeric");
            case "real", "float4" -> plain(Kind.FLOAT, "real");
            case "double precision", "float8", "float" -> plain(Kind.FLOAT, "double precision");
            case "text" -> plain(Kind.TEXT, "text");
            case "character varying", "char varying", "varchar" -> plain(Kind.TEXT, "character varying");
            case "character", "char", "bpchar" -> plain(Kind.CHAR, "character");
            case "boolean", "bool" -> plain(Kind.BOOLEAN, "boolean");
            case "date" -> plain(Kind.DATE, "date");
            case "time", "time without time zone" -> plain(Kind.TIME, "time");
            case "timestamp", "timestamp without time zone" -> plain(Kind.TIMESTAMP, "timestamp");
            case "timestamptz", "timestamp with time zone" -> plain(Kind.TIMESTAMPTZ, "timestamp with time zone");
            case "interval" -> plain(Kind.INTERVAL, "interval");
            default -> plain(Kind.OTHER, name);
        };
    }

    public static SqlType enumeration(String name, List<String> labels) {
        return new SqlType(Kind.ENUM, name, UNLIMITED, UNLIMITED, labels);
    }

    private static SqlType plain(Kind kind, String name) {
        return new SqlType(kind, name, UNLIMITED, UNLIMITED, List.of());
    }

    public SqlType sized(int size, int scale) {
        return new SqlType(kind, name, size, scale, labels);
    }

    public SqlType unsized() {
        return sized(UNLIMITED, UNLIMITED);
    }

    public boolean isNumber() {
        return kind == Kind.INTEGER || kind == Kind.NUMERIC || kind == Kind.FLOAT;
    }

    /** Whether the type holds no fractions: the integers and {@code numeric(p,0)}. */
    public boolean isWholeNumber() {
        return kind == Kind.INTEGER || (kind == Kind.NUMERIC && scale == 0);
    }

    public boolean isString() {
        return kind == Kind.TEXT || kind == Kind.CHAR;
    }

    /** The type as a cast or a column definition writes it. */
    public String sql() {
        if (size == UNLIMITED) {
            // A bare `character` means one character.
            return kind == Kind.CHAR ? "bpchar" : name;
        }
        return name + "(" + size + (scale == UNLIMITED ? "" : "," + scale) + ")";
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof SqlType type
                        && name.equals(type.name)
                        && size == type.size
                        && scale == type.scale
                        && labels.equals(type.labels));
    }

    @Override
    public String toString() {
        return sql();
    }
}
