package org.querymark.repair.rules.names;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class NameRules {
    public static final List<RepairRule> ALL = List.of(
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
            new AddTable());

    private NameRules() {}
}
