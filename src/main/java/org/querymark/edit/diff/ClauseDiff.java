package org.querymark.edit.diff;

import java.util.List;
import org.querymark.edit.change.Change;

/** A kind of edit that brings a block of an answer nearer to a block of a model answer. */
interface ClauseDiff {
    /** In an order in which each can be made: a table comes before what reads it, and goes after. */
    List<ClauseDiff> KINDS = List.of(
            new TableDiff(),
            new JoinDiff(),
            new ConditionDiff(),
            new ColumnDiff(),
            new GroupingDiff(),
            new DistinctDiff(),
            new OrderDiff(),
            new LimitDiff(),
            new SurplusTableDiff());

    List<Change> between(BlockPair pair);
}
