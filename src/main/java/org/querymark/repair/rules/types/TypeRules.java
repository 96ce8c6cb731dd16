package org.querymark.repair.rules.types;

import java.util.List;
import org.querymark.repair.core.RepairRule;

/** The repairs of this package, in the order of trial. */
public final class TypeRules {
    public static final List<RepairRule> ALL =
            List.of(new MatchTypes(), new TestSubqueryWithExists(), new NarrowSubquery(), new MatchBranches());

    private TypeRules() {}
}
