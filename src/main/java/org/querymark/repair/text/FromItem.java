package org.querymark.repair.text;

import java.util.List;
import java.util.Optional;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;

/**
 * Something that a FROM clause reads.
 *
 * @param name what the query calls it: its alias if it has one; empty for a subquery without one
 * @param table the name of the table, view or WITH query; empty for anything else
 * @param hidden the names that the alias hides, those of the tables in a subquery or a bracketed join too
 * @param range where it is written, with its alias
 */
public record FromItem(String name, String table, List<String> hidden, List<Column> columns, Range range) {
    public Optional<Column> column(String column) {
        return columns.stream().filter(each -> each.name().equals(column)).findFirst();
    }

    public FromItem withoutAlias() {
        return new FromItem(table, table, List.of(), columns, range);
    }

    public boolean has(String column) {
        return column(column).isPresent();
    }

    /** The column as the query can write it without ambiguity. */
    public String qualify(String column) {
        return (name.isEmpty() ? "" : Identifiers.quote(name) + ".") + Identifiers.quote(column);
    }
}
