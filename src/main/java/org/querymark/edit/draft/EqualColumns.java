package org.querymark.edit.draft;

import java.util.List;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.support.Lists;

/** The columns that some conditions make equal, as the comparison learns of them one by one. */
public final class EqualColumns {
    public static final EqualColumns NONE = new EqualColumns(List.of());

    private final List<Expression> equalities;
    private final EqualityClasses classes;

    private EqualColumns(List<Expression> equalities) {
        this.equalities = equalities;
        classes = EqualityClasses.ofAnyType(equalities);
    }

    public List<ColumnRef> classOf(ColumnRef column) {
        return classes.equalTo(column);
    }

    public boolean equal(ColumnRef first, ColumnRef second) {
        return classes.first(first).equals(classes.first(second));
    }

    public EqualColumns with(ColumnRef first, ColumnRef second) {
        return equal(first, second) ? this : new EqualColumns(Lists.plus(equalities, Comparison.equal(first, second)));
    }

    /** With the equalities among these conditions that hold for every row of their block. */
    public EqualColumns with(List<Placement> conditions) {
        List<Placement> links = Lists.filter(
                conditions, each -> each.filtersRows() && !each.equated().isEmpty());
        return links.isEmpty()
                ? this
                : new EqualColumns(Lists.concat(equalities, Lists.map(links, Placement::condition)));
    }
}
