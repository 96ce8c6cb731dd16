package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;
import org.querymark.schema.View;

/**
 * One instance of a view of the schema.
 *
 * @param definition the view's query. It is no child, since no edit may touch it, and it has ids of its own: take a
 *     {@link Identities#copy} to inline it
 */
public record ViewScan(int id, View view, Query definition, String alias) implements Source {
    @Override
    public List<SqlType> columnTypes() {
        return view.columns().stream().map(Column::type).toList();
    }

    @Override
    public ViewScan renamed(int id, String alias) {
        return new ViewScan(id, view, definition, alias);
    }

    @Override
    public Node rebuild(Children children) {
        return this;
    }

    @Override
    public boolean anyChild(Predicate<Node> test) {
        return false;
    }
}
