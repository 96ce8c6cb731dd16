package org.querymark.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.querymark.query.ColumnRef;
import org.querymark.support.Lists;

/** Classes of columns that some conditions make equal. */
final class EqualColumns {
    static final EqualColumns NONE = new EqualColumns(Map.of());

    private final Map<ColumnRef, List<ColumnRef>> classes;

    private EqualColumns(Map<ColumnRef, List<ColumnRef>> classes) {
        this.classes = classes;
    }

    List<ColumnRef> classOf(ColumnRef column) {
        return classes.getOrDefault(column, List.of(column));
    }

    boolean equal(ColumnRef first, ColumnRef second) {
        return first.equals(second) || classOf(first).contains(second);
    }

    EqualColumns with(ColumnRef first, ColumnRef second) {
        if (equal(first, second)) {
            return this;
        }
        Map<ColumnRef, List<ColumnRef>> merged = new HashMap<>(classes);
        List<ColumnRef> members = Lists.concat(classOf(first), classOf(second));
        members.forEach(member -> merged.put(member, members));
        return new EqualColumns(merged);
    }

    /** With the equalities among these conditions that hold for every row of their block. */
    EqualColumns with(List<Placement> conditions) {
        EqualColumns all = this;
        for (Placement placement : conditions) {
            List<ColumnRef> columns = placement.equated();
            if (placement.filtersRows() && !columns.isEmpty()) {
                all = all.with(columns.get(0), columns.get(1));
            }
        }
        return all;
    }
}
