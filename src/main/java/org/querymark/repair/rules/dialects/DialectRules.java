package org.querymark.repair.rules.dialects;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class DialectRules {
    public static final List<RepairRule> ALL =
            List.of(new TranslateRowLimit(), new TranslateFunction(), new TranslateOuterJoin(), new QuoteInterval());

    /** Those that write SQL which every dialect has. */
    public static final List<RepairRule> PORTABLE =
            List.of(new TranslateRowLimit(), new TranslateOuterJoin(), new RemoveUnknownWords());

    private DialectRules() {}
}
