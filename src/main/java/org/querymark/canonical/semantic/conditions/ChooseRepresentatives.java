package org.querymark.canonical.semantic.conditions;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Representatives;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Select;

/**
 * Uses one column of each equality class, and spells the class as equalities with that one. A class holds no types
 * whose equal values print differently, and does not reach across the nullable side of an outer join.
 *
 * <pre>{@code
 *     SELECT b.x FROM a, b WHERE a.x = b.x AND b.x < 5
 * =>  SELECT a.x FROM a, b WHERE a.x = b.x AND a.x < 5
 * }</pre>
 */
public final class ChooseRepresentatives extends BlockRule {
    public ChooseRepresentatives() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        return Optional.of(Representatives.chosenIn(block.select()));
    }
}
