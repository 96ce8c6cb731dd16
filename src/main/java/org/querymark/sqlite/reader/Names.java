package org.querymark.sqlite.reader;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * What names mean at one place of a query.
 *
 * @param fields the columns of the block's FROM clause, in the order of {@code *}
 * @param aliases the block's named results. A column of the same name comes first
 * @param windows where the definition of each named window opens
 */
record Names(
        @Nullable Names outer,
        List<Field> fields,
        List<Field> aliases,
        Map<String, WithTable> tables,
        Map<String, Integer> windows) {
    static final Names NONE = new Names(null, List.of(), List.of(), Map.of(), Map.of());

    /** @param merged whether USING has made it one with a column further left, so that it needs its table's name */
    record Field(String table, String name, Value value, boolean merged) {}

    /** A table of a WITH clause. It is read when it is first needed, since any of them may read any other. */
    static final class WithTable {
        final int id;
        final List<String> columnAliases;
        Runnable read = () -> {};
        boolean begun;
        boolean used;

        /** Its first branch, until it has been read to its end. */
        @Nullable
        Result shape;

        WithTable(int id, List<String> columnAliases) {
            this.id = id;
            this.columnAliases = columnAliases;
        }
    }

    Names inner(List<Field> fields, Map<String, Integer> windows) {
        return new Names(this, fields, List.of(), Map.of(), windows);
    }

    Names withAliases(List<Field> aliases) {
        return new Names(outer, fields, aliases, tables, windows);
    }

    Names withTables(Map<String, WithTable> tables) {
        return new Names(this, List.of(), List.of(), tables, Map.of());
    }

    Optional<WithTable> table(String name) {
        return Optional.ofNullable(tables.get(name)).or(() -> outer == null ? Optional.empty() : outer.table(name));
    }

    /** The columns of this block that the name may mean. {@code table} is null if it has no qualifier. */
    List<Field> columns(@Nullable String table, String name) {
        List<Field> named =
                Lists.filter(fields, field -> field.name.equals(name) && (table == null || field.table.equals(table)));
        return named.size() < 2 ? named : Lists.filter(named, field -> !field.merged);
    }

    /** What the name means here or further out. Errors are placed at the cursor. */
    Optional<Value> find(@Nullable String table, String name, Cursor cursor) {
        for (Names names = this; names != null; names = names.outer) {
            List<Field> columns = names.columns(table, name);
            if (columns.size() > 1) {
                throw cursor.refusal("The column `" + name + "` is ambiguous.");
            }
            Optional<Value> found = Stream.concat(
                            columns.stream(),
                            names.aliases.stream().filter(alias -> table == null && alias.name.equals(name)))
                    .map(Field::value)
                    .findFirst();
            if (found.isPresent()) {
                if (!declaresAlias(found.get())
                        && Trees.hasAggregate(found.get().node())) {
                    throw cursor.refusal("An aggregate of an outer query cannot be analysed.");
                }
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean declaresAlias(Value value) {
        return aliases.stream().anyMatch(alias -> alias.value.equals(value));
    }

    boolean declares(ColumnRef column) {
        return fields.stream().anyMatch(field -> field.value.node().equals(column));
    }
}
