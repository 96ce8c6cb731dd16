package org.querymark.edit.rules;

import java.util.List;

/** The one list of the kinds of edit. */
public final class EditRules {
    /** Of two suggestions with the same doubt, that of the earlier rule is tried first. */
    public static final List<EditRule> ALL = List.of(
            new FollowPlan(),
            new MakeNeededEdits(),
            new BorrowEdit(),
            new ReplaceConstant(),
            new ReplaceOperator(),
            new ReplaceFunction(),
            new ReplaceColumn(),
            new ReplaceTable(),
            new ChangeJoin(),
            new ChangeSetOperation(),
            new ChangeOrder(),
            new ToggleDistinct(),
            new RegroupConditions(),
            new MoveCondition(),
            new DropPart(),
            new AddKey(),
            new WrapValue(),
            new AddLink(),
            new AddTable(),
            new AddFilter(),
            new JoinToSubquery(),
            new SubqueryToJoin(),
            new CountRows(),
            new CompareBlocks());

    private EditRules() {}
}
