package org.querymark.parse.reader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Trees;

/**
 * The names that some FROM items bring into scope.
 *
 * @param ranges what a qualified name can start with
 * @param fields what an unqualified name can mean, in the order of {@code *}
 */
record Namespace(List<Range> ranges, List<Field> fields) {
    static final Namespace EMPTY = new Namespace(List.of(), List.of());

    /** A column: of a source, or the one that USING makes of two. */
    record Field(String name, Expression value) {
        /** A copy for one use, since places in the text go by identity. */
        Expression use() {
            return (Expression) Trees.rewrite(
                    value,
                    node -> node instanceof ColumnRef column
                            ? new ColumnRef(column.source(), column.index(), column.type())
                            : node);
        }
    }

    /**
     * A table or its alias.
     *
     * @param schema by which it may be qualified in turn; null if it has an alias or is no table
     */
    record Range(@Nullable String schema, String name, List<Field> fields) {}

    static Namespace of(Range range) {
        return new Namespace(List.of(range), range.fields());
    }

    Namespace plus(Namespace other) {
        return new Namespace(
                Stream.concat(ranges.stream(), other.ranges.stream()).toList(),
                Stream.concat(fields.stream(), other.fields.stream()).toList());
    }

    static Optional<Field> find(List<Field> fields, String name, Cursor cursor) {
        List<Field> found =
                fields.stream().filter(field -> field.name().equals(name)).toList();
        if (found.size() > 1) {
            throw cursor.refusal("The column `" + name + "` is ambiguous.");
        }
        return found.stream().findFirst();
    }

    boolean declares(int source) {
        return ranges.stream()
                .flatMap(range -> range.fields().stream())
                .anyMatch(field -> Trees.anyMatch(
                        field.value(), node -> node instanceof ColumnRef column && column.source() == source));
    }
}
