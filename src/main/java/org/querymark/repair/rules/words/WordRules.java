package org.querymark.repair.rules.words;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class WordRules {
    public static final List<RepairRule> ALL = List.of(
            new BalanceQuotes(),
            new RemovePrompts(),
            new MarkComment(),
            new RewriteNumber(),
            new Requote(),
            new ReplaceOperator(),
            new UsePatternMatch(),
            new CorrectKeyword(),
            new FixSpacing(),
            new PlaceDistinct(),
            new PlaceDirection(),
            new RemoveStrayToken(),
            new SeparateListItems(),
            new BalanceBrackets(),
            new BracketOperand(),
            new InsertKeyword(),
            new InsertViewAs());

    private WordRules() {}
}
