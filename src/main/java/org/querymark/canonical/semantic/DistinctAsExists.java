package org.querymark.canonical.semantic;

import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.KeyParents;
import org.querymark.canonical.facts.Semijoins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Select;

/**
 * Replaces DISTINCT by EXISTS, where the result comes from tables whose rows it tells apart: the other tables only
 * repeat it. The distinct values of a foreign key come in this way from its parent table.
 */
final class DistinctAsExists extends BlockRule {
    private final boolean addsParents;

    DistinctAsExists(boolean addsParents) {
        this.addsParents = addsParents;
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!select.distinct() || select.grouped() || Selects.hasWindow(select)) {
            return Optional.empty();
        }
        Optional<Select> direct = withExists(block);
        return direct.isPresent() || !addsParents
                ? direct
                : KeyParents.joinedTo(block).flatMap(joined -> withExists(new Block(joined, scope.facts())));
    }

    private static Optional<Select> withExists(Block block) {
        Set<Integer> repeating = KeyParents.repeating(block);
        return repeating.isEmpty()
                ? Optional.empty()
                : Semijoins.of(block, repeating).map(select -> select.withDistinct(false));
    }
}
