package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.canonical.parts.EqualityClasses.EqualityClass;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Makes a block use one column of each equality class: a column of an enclosing block if there is one, and among
 * equals the one with the least id and position. Once ids are canonical, so is the choice.
 */
public final class Representatives {
    private final EqualityClasses classes;
    private final Map<ColumnRef, ColumnRef> chosen = new HashMap<>();
    private final Map<ColumnRef, ColumnRef> chosenLocally = new HashMap<>();

    private Representatives(List<Expression> conditions, Set<Integer> local) {
        classes = new EqualityClasses(conditions);
        Comparator<ColumnRef> byPlace =
                Comparator.comparingInt(ColumnRef::source).thenComparingInt(ColumnRef::index);
        for (EqualityClass each : classes.all()) {
            List<ColumnRef> inner = Lists.filter(each.columns(), column -> local.contains(column.source()));
            List<ColumnRef> outer = Lists.filter(each.columns(), column -> !local.contains(column.source()));
            choose(each.columns(), Collections.min(outer.isEmpty() ? inner : outer, byPlace), chosen);
            if (!inner.isEmpty()) {
                choose(inner, Collections.min(inner, byPlace), chosenLocally);
            }
        }
    }

    private static void choose(List<ColumnRef> columns, ColumnRef representative, Map<ColumnRef, ColumnRef> choices) {
        for (ColumnRef column : columns) {
            if (!column.equals(representative)) {
                choices.put(column, representative);
            }
        }
    }

    /** The block in terms of representatives; an equal block if it is so already. Its FROM may not be lateral. */
    public static Select chosenIn(Select select) {
        Joins joins = Joins.of(select);
        Representatives where = new Representatives(joins.conditions(), Reads.ids(select.from()));
        if (where.classes.all().isEmpty() && joins.optional().isEmpty()) {
            return select;
        }
        List<LeftJoin> optional = Lists.map(joins.optional(), join -> chosenIn(join, joins));
        Select changed = new Joins(joins.required(), optional, where.in(joins.conditions())).into(select);
        if (!select.grouped()) {
            return Selects.mapAfterWhere(changed, Substitution.ofColumns(where.chosen)::in);
        }
        // Each grouping set blanks its own columns, so that equal columns part ways.
        if (Grouping.hasGroupingSets(select) || where.chosenLocally.isEmpty()) {
            return changed;
        }
        Select grouped =
                Selects.mapAfterWhere(Grouping.completed(changed), Substitution.ofColumns(where.chosenLocally)::in);
        grouped = grouped.withGroupBy(List.copyOf(new LinkedHashSet<>(grouped.groupBy())));
        return Grouping.isLegal(grouped) ? grouped : changed;
    }

    /** What WHERE says of the required sources holds in ON too: a row for which it does not is dropped anyway. */
    private static LeftJoin chosenIn(LeftJoin join, Joins joins) {
        Set<Integer> nullable = Reads.ids(Lists.map(joins.optional(), LeftJoin::relation));
        List<Expression> beforehand = Lists.filter(joins.conditions(), condition -> !Reads.any(condition, nullable));
        Representatives required = new Representatives(beforehand, Reads.ids(joins.required()));
        List<Expression> on = Lists.map(join.on(), required::substituted);
        return new LeftJoin(join.relation(), new Representatives(on, join.ids()).in(on));
    }

    private List<Expression> in(List<Expression> conditions) {
        List<Expression> changed = new ArrayList<>();
        for (EqualityClass each : classes.all()) {
            ColumnRef any = each.columns().get(0);
            changed.addAll(each.spelledAround(chosen.getOrDefault(any, any)));
        }
        for (Expression condition : conditions) {
            if (!EqualityClasses.isLink(condition)) {
                changed.add(substituted(condition));
            }
        }
        return Lists.sameElements(changed, conditions) ? conditions : changed;
    }

    /** A condition that can fail keeps its columns: PostgreSQL may test it on rows that the join then drops. */
    private Expression substituted(Expression condition) {
        return chosen.isEmpty() || Hazards.holdsFailure(condition)
                ? condition
                : Substitution.ofColumns(chosen).in(condition);
    }
}
