package org.querymark.query;

import java.util.List;
import java.util.function.Predicate;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;

/** One instance of a table. */
public record TableScan(int id, Table table, String alias) implements Source {
    @Override
    public List<SqlType> columnTypes() {
        return table.columns().stream().map(Column::type).toList();
    }

    @Override
    public ColumnRef column(int index) {
        return new ColumnRef(id, index, table.columns().get(index).type());
    }

    public ColumnRef column(String name) {
        return new ColumnRef(id, table.indexOf(name), table.column(name).type());
    }

    @Override
    public TableScan renamed(int id, String alias) {
        return new TableScan(id, table, alias);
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
