package org.querymark.canonical.syntactic;

import java.util.List;
import org.querymark.canonical.rewrite.RuleSet;

/** The syntactic rules. The parser has already resolved names, and spelt out NATURAL and USING. */
public final class SyntacticRules {
    public static final RuleSet ALL = new RuleSet(List.of(
            new InlineWith(),
            new ResolvePositions(),
            new FlattenConditions(),
            new FlattenJoins(),
            new FlattenSetOperations(),
            new RightToLeftJoin(),
            new ExpandBetween(),
            new PushNot(),
            new OrientComparison(),
            new QuantifierToExists(),
            new TrimExists(),
            new RemoveInnerDistinct(),
            new RemoveInnerOrderBy()));

    private SyntacticRules() {}
}
