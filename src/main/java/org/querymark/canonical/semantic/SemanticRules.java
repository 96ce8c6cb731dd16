package org.querymark.canonical.semantic;

import java.util.List;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.RuleSet;

public final class SemanticRules {
    private SemanticRules() {}

    public static List<Rule<?>> simplifying(boolean outerToInnerJoin, boolean redundantJoinRemoval) {
        return List.of();
    }

    public static List<Rule<?>> unfolding(boolean outerToInnerJoin, boolean redundantJoinRemoval) {
        return List.of();
    }

    public static RuleSet finishing() {
        return new RuleSet(List.of());
    }

    public static RuleSet constants() {
        return new RuleSet(List.of());
    }
}
