package org.querymark.repair;

import java.util.List;

/** Every kind of repair. Of two changes with the same rank, the one whose rule stands first is tried first. */
final class RepairRules {
    static final List<RepairRule> ALL = List.of(
            // Words and marks
            new BalanceQuotes(),
            new RemovePrompts(),
            new MarkComment(),
            new RewriteNumber(),
            new Requote(),
            new ReplaceOperator(),
            new UsePatternMatch(),
            new CorrectKeyword(),
            new MendSpacing(),
            new PlaceDistinct(),
            new PlaceDirection(),
            new RemoveStrayToken(),
            new SeparateListItems(),
            new BalanceBrackets(),
            new BracketOperand(),
            new InsertKeyword(),
            // Clauses and conditions
            new MendWithClause(),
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
            new MendValueList(),
            new SpellOutCase(),
            new SelectFromSubquery(),
            // Other dialects
            new TranslateRowLimit(),
            new TranslateFunction(),
            new TranslateOuterJoin(),
            new QuoteInterval(),

            // Names
            new ExpandAlias(),
            new QuoteText(),
            new CorrectColumn(),
            new RepeatSubquery(),
            new CorrectTable(),
            new CorrectQualifier(),
            new QualifyColumn(),
            new NameJoinedColumns(),
            new SpellOutJoin(),
            new AliasRepeatedTable(),
            new ExposeColumn(),
            new AddTable(),
            // Grouping
            new HavingAsWhere(),
            new RemoveGroupBy(),
            new ExtendGroupBy(),
            new RemoveUngroupedColumns(),
            new SelectRowsAtExtreme(),
            new MoveAggregate(),
            new UnnestAggregate(),
            new RemoveDistinct(),
            // Types
            new MatchTypes(),
            new TestSubqueryWithExists(),
            new NarrowSubquery(),
            new MatchBranches(),
            new RemoveFaultyPart());

    private RepairRules() {}
}
