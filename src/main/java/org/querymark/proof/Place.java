package org.querymark.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Source;
import org.querymark.solver.Term;

/**
 * Where in a query an expression stands.
 *
 * @param columns the values of the sources in sight, by id
 * @param aggregates the values of the nearest block's aggregates
 * @param reached true wherever PostgreSQL may work the expression out
 * @param surely whether it does so wherever {@code reached} is true
 */
record Place(Map<Integer, List<Value>> columns, Map<Aggregate, Value> aggregates, Term reached, boolean surely) {
    static final Place OUTSIDE = new Place(Map.of(), Map.of(), Term.TRUE, false);

    /** In a block with these sources, whose columns follow each other in {@code values}. The plan decides what is reached. */
    Place with(List<Source> sources, List<Value> values) {
        Map<Integer, List<Value>> more = new HashMap<>(columns);
        int start = 0;
        for (Source source : sources) {
            int width = source.columnTypes().size();
            more.put(source.id(), values.subList(start, start + width));
            start += width;
        }
        return new Place(more, Map.of(), Term.TRUE, false);
    }

    Place onlyIf(Term condition) {
        return new Place(columns, aggregates, reached.and(condition), surely);
    }

    Place perhaps() {
        return new Place(columns, aggregates, reached, false);
    }

    Value column(ColumnRef column) {
        List<Value> values = columns.get(column.source());
        if (values == null) {
            throw new Unsupported("a column out of its group");
        }
        Value value = values.get(column.index());
        return Value.shareScale(value.type(), column.type()) ? value.as(column.type()) : value;
    }
}
