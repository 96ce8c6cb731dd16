package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.SqlType;

/**
 * A subquery in FROM.
 *
 * @param columnAliases new names for the first so many columns
 * @param lateral whether it may read the FROM items before it
 */
public record DerivedTable(int id, Query query, String alias, List<String> columnAliases, boolean lateral)
        implements Source {
    public DerivedTable {
        columnAliases = List.copyOf(columnAliases);
    }

    public DerivedTable(int id, Query query, String alias) {
        this(id, query, alias, List.of(), false);
    }

    public DerivedTable withQuery(Query query) {
        return new DerivedTable(id, query, alias, columnAliases, lateral);
    }

    @Override
    public List<SqlType> columnTypes() {
        return query.columnTypes().stream().map(Typing::settled).toList();
    }

    @Override
    public DerivedTable renamed(int id, String alias) {
        return new DerivedTable(id, query, alias, columnAliases, lateral);
    }

    @Override
    public Node rebuild(Children children) {
        return new DerivedTable(id, children.of(query), alias, columnAliases, lateral);
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return test.test(query);
    }
}
