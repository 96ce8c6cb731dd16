package org.querymark.query;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.schema.SqlType;

/** A FROM item that columns can be read from. */
public sealed interface Source extends Relation
        permits TableScan, ViewScan, CommonTableScan, DerivedTable, FunctionScan {
    /** Tells this instance from every other in the whole query. Columns refer to it, never to the alias. */
    int id();

    /** The name by which the query refers to it. It bears on printing alone. */
    String alias();

    List<SqlType> columnTypes();

    /** The same source under another identity. Columns that refer to it are the caller's to change. */
    Source renamed(int id, String alias);

    default ColumnRef column(int index) {
        return new ColumnRef(id(), index, columnTypes().get(index));
    }

    default List<ColumnRef> columns() {
        List<SqlType> types = columnTypes();
        return IntStream.range(0, types.size())
                .mapToObj(index -> new ColumnRef(id(), index, types.get(index)))
                .toList();
    }

    @Override
    default List<Source> sources() {
        return List.of(this);
    }
}
