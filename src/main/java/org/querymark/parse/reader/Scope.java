package org.querymark.parse.reader;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Query;

/** What names mean at one place of a query. */
record Scope(
        @Nullable Scope outer, Namespace names, @Nullable WithTable table, Map<String, NamedWindow> windows) {
    static final Scope NONE = new Scope(null, Namespace.EMPTY, null, Map.of());

    /**
     * A definition of the WINDOW clause, which is read anew for each use.
     *
     * @param start the index of its opening parenthesis
     */
    record NamedWindow(int start, WindowReader.Parts parts) {}

    /** A table of a WITH clause. A recursive one is in scope before its columns are known. */
    static final class WithTable {
        final int id;
        final String name;
        final List<String> columnAliases;

        @Nullable
        Query shape;

        boolean used;

        /** Reads its query, if a table before it needs it sooner than its turn. */
        Runnable readEarly = () -> {};

        WithTable(int id, String name, List<String> columnAliases) {
            this.id = id;
            this.name = name;
            this.columnAliases = columnAliases;
        }
    }

    Scope inner(Namespace names) {
        return inner(names, Map.of());
    }

    Scope inner(Namespace names, Map<String, NamedWindow> windows) {
        return new Scope(this, names, null, windows);
    }

    Scope with(WithTable table) {
        return new Scope(this, Namespace.EMPTY, table, Map.of());
    }

    Optional<WithTable> withTable(String name) {
        if (table != null && table.name.equals(name)) {
            return Optional.of(table);
        }
        return outer == null ? Optional.empty() : outer.withTable(name);
    }

    /** The column that one to three names between dots mean. Errors are placed at the cursor. */
    Namespace.Field column(List<String> path, Cursor cursor) {
        String name = path.get(path.size() - 1);
        Optional<Namespace.Field> field = path.size() == 1
                ? unqualified(name, cursor)
                : Namespace.find(range(path.subList(0, path.size() - 1), cursor).fields(), name, cursor);
        return field.orElseThrow(() -> cursor.refusal("There is no column `" + String.join(".", path) + "` here."));
    }

    private Optional<Namespace.Field> unqualified(String name, Cursor cursor) {
        return Namespace.find(names.fields(), name, cursor)
                .or(() -> outer == null ? Optional.empty() : outer.unqualified(name, cursor));
    }

    Namespace.Range range(List<String> path, Cursor cursor) {
        for (Namespace.Range range : names.ranges()) {
            if (path.equals(List.of(range.name())) || path.equals(Arrays.asList(range.schema(), range.name()))) {
                return range;
            }
        }
        if (outer == null) {
            throw cursor.refusal("`" + String.join(".", path) + "` is no table of the FROM clause here.");
        }
        return outer.range(path, cursor);
    }
}
