package org.querymark.repair.rules.grouping;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class GroupingRules {
    public static final List<RepairRule> ALL = List.of(
            new HavingAsWhere(),
            new RemoveGroupBy(),
            new ExtendGroupBy(),
            new RemoveUngroupedColumns(),
            new SelectRowsAtExtreme(),
            new MoveAggregate(),
            new UnnestAggregate(),
            new SortWithoutDistinct());

    private GroupingRules() {}
}
