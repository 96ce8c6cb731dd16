package org.querymark.edit;

import java.util.List;

/** A kind of edit that brings a block of an answer nearer to a block of a model answer. */
interface GuidedEdit {
    /** In an order in which each can be made: a table comes before what reads it, and goes after. */
    List<GuidedEdit> KINDS = List.of(
            new RelationEdits(),
            new JoinEdits(),
            new ConditionEdits(),
            new ProjectionEdits(),
            new GroupingEdits(),
            new DistinctEdits(),
            new OrderEdits(),
            new LimitEdits(),
            new RelationRemoval());

    List<Change> between(BlockPair pair);
}
