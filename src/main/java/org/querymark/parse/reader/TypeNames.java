package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.List;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Cast;
import org.querymark.query.Literal;
import org.querymark.query.SourceMap;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/** Reads the names of types, and constants that have one before them. */
final class TypeNames {
    private static final String[] INTERVAL_FIELDS = {"year", "month", "day", "hour", "minute", "second"};

    private TypeNames() {}

    static SqlType read(Cursor cursor, Schema schema) {
        SqlType type = element(cursor, schema);
        boolean array = false;
        while (cursor.accept("[", "]")) {
            array = true;
        }
        return array ? SqlType.named(type.sql() + "[]") : type;
    }

    /** Whether a constant such as {@code DATE '2020-01-31'} comes next. */
    static boolean atTypedConstant(Cursor cursor) {
        boolean named = cursor.peek().isName() && cursor.peek(1).kind() == Token.Kind.STRING;
        boolean zoned = cursor.peek().isAny("time", "timestamp")
                && cursor.peek(1).isAny("with", "without")
                && cursor.peek(4).kind() == Token.Kind.STRING;
        // N'', B'' and X'' are other kinds of string.
        return zoned || (named && !cursor.peek().isAny("n", "b", "x"));
    }

    static Cast typedConstant(Cursor cursor, Schema schema, SourceMap places) {
        SqlType type = element(cursor, schema).unsized();
        // The word `bit` in a cast means one bit, and before a constant any number. In quotes it means the latter.
        type = type.name().equals("bit") ? SqlType.named("\"bit\"") : type;
        Token string = cursor.next();
        String content = string.value();
        if (type.kind() == SqlType.Kind.INTERVAL && cursor.peek().isAny(INTERVAL_FIELDS)) {
            if (!content.matches("-?\\d+") || cursor.peek(1).is("to")) {
                throw cursor.unexpected();
            }
            content += " " + cursor.next().value();
        }
        return new Cast(places.put(Literal.of(content), string.span()), type);
    }

    private static SqlType element(Cursor cursor, Schema schema) {
        boolean quoted = cursor.peek().kind() == Token.Kind.QUOTED_NAME;
        String name = cursor.label();
        if (quoted || cursor.at(".")) {
            String first = quoted ? '"' + name.replace("\"", "\"\"") + '"' : name;
            return declared(cursor.accept(".") ? first + "." + Identifiers.quote(cursor.label()) : first, schema);
        }
        if (cursor.peek().isAny("precision", "varying")) {
            name += " " + cursor.label();
        }
        List<Integer> modifiers = modifiers(cursor);
        String zone = cursor.accept("with", "time", "zone") ? " with time zone" : "";
        cursor.accept("without", "time", "zone");
        SqlType type = declared(name + zone, schema);
        if (modifiers.isEmpty()) {
            return type.kind() == SqlType.Kind.CHAR && !name.equals("bpchar") ? type.sized(1, SqlType.UNLIMITED) : type;
        }
        int size = modifiers.get(0);
        return switch (type.kind()) {
            case NUMERIC -> type.sized(size, modifiers.size() > 1 ? modifiers.get(1) : 0);
            case TEXT, CHAR -> type.sized(size, SqlType.UNLIMITED);
            case FLOAT -> SqlType.named(size <= 24 ? "real" : "double precision");
            default -> SqlType.named(name + "(" + size + ")" + zone);
        };
    }

    private static List<Integer> modifiers(Cursor cursor) {
        List<Integer> modifiers = new ArrayList<>();
        if (cursor.accept("(")) {
            do {
                if (cursor.peek().kind() != Token.Kind.NUMBER
                        || !cursor.peek().value().matches("\\d{1,8}")) {
                    throw cursor.unexpected();
                }
                modifiers.add(Integer.valueOf(cursor.next().value()));
            } while (cursor.accept(","));
            cursor.expect(")");
        }
        return modifiers;
    }

    private static SqlType declared(String name, Schema schema) {
        SqlType builtIn = SqlType.named(name);
        if (builtIn.kind() != SqlType.Kind.OTHER) {
            return builtIn;
        }
        return schema.tables().stream()
                .flatMap(table -> table.columns().stream())
                .map(Column::type)
                .filter(type -> type.kind() == SqlType.Kind.ENUM && type.name().equals(name))
                .findFirst()
                .orElse(builtIn);
    }
}
