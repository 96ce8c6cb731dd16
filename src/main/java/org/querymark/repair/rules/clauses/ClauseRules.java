package org.querymark.repair.rules.clauses;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class ClauseRules {
    public static final List<RepairRule> ALL = List.of(
            new FixWithClause(),
            new KeepOneQuery(),
            new ReorderClauses(),
            new MergeClauses(),
            new FillEmptyClause(),
            new CompleteJoin(),
            new AddJoinCondition(),
            new ConnectConditions(),
            new CompleteComparison(),
            new SplitChainedComparison(),
            new FillComparison(),
            new FillOperand(),
            new FixValueList(),
            new SpellOutCase(),
            new SelectFromSubquery(),
            new RemoveFaultyPart());

    private ClauseRules() {}
}
