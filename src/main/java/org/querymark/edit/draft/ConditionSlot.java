package org.querymark.edit.draft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Where in a block a condition acts.
 *
 * @param padded the ids of the sources that its outer join pads with NULL; empty if it belongs to none
 */
public record ConditionSlot(boolean having, Set<Integer> padded) {
    public static final ConditionSlot ROWS = new ConditionSlot(false, Set.of());
    public static final ConditionSlot GROUPS = new ConditionSlot(true, Set.of());

    public Clause clause() {
        return having ? Clause.HAVING : padded.isEmpty() ? Clause.WHERE : Clause.ON;
    }

    /** The draft with the condition at this place in that block. */
    public Draft add(Draft draft, Select block, Expression condition) {
        Select select = draft.current(block, Select.class);
        List<Expression> added = List.of(condition);
        Relation join = having ? null : padded.isEmpty() ? innerJoinFor(select, condition) : outerJoin(select);
        Draft changed;
        if (join != null) {
            changed = draft.replace(
                    join, Relation.class, now -> Joins.withConditions(now, Lists.concat(Joins.conditions(now), added)));
        } else if (having) {
            changed = draft.replace(select, Select.class, now -> now.withHaving(Lists.concat(now.having(), added)));
        } else if (padded.isEmpty()) {
            changed = draft.replace(select, Select.class, now -> now.withWhere(Lists.concat(now.where(), added)));
        } else {
            throw new InapplicableEditException();
        }
        return changed.placing(added);
    }

    public Draft move(Draft draft, Select block, Expression condition) {
        return add(draft.remove(condition), block, draft.current(condition, Expression.class));
    }

    /** The outer join that pads just these sources or, failing that, some of them. */
    @Nullable
    public Relation outerJoin(Select select) {
        return Joins.within(select.from()).stream()
                .filter(join -> !Collections.disjoint(padded, Joins.ids(Joins.paddedBy(join))))
                .min(Comparator.comparingInt(
                        join -> Math.abs(Joins.paddedBy(join).size() - padded.size())))
                .orElse(null);
    }

    /** A join condition goes to the ON of its join, where it means the same as in WHERE. */
    private static @Nullable Relation innerJoinFor(Select select, Expression condition) {
        if (Placement.componentOf(condition) != Component.JOIN) {
            return null;
        }
        Set<Integer> read = Joins.sourcesRead(condition);
        return Joins.within(select.from()).stream()
                .filter(join -> Joins.ids(join.sources()).containsAll(read))
                .findFirst()
                .filter(join -> join instanceof InnerJoin && Collections.disjoint(read, Joins.padded(select.from())))
                .orElse(null);
    }
}
