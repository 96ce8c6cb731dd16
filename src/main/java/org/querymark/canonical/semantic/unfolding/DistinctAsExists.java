package org.querymark.canonical.semantic.unfolding;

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
 * Replaces DISTINCT by EXISTS. The result must hold a key of the tables that it shows, so that only the other tables
 * make duplicates. The distinct values of a foreign key are read in this way from its parent table.
 *
 * <pre>{@code
 *     SELECT DISTINCT s.id, s.name FROM student s, exam e WHERE e.id = s.id
 * =>  SELECT s.id, s.name FROM student s WHERE EXISTS (SELECT 1 FROM exam e WHERE e.id = s.id)
 * }</pre>
 */
public final class DistinctAsExists extends BlockRule {
    private final boolean addsParents;

    public DistinctAsExists(boolean addsParents) {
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
