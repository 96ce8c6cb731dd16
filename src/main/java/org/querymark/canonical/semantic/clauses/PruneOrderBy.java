package org.querymark.canonical.semantic.clauses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.support.Lists;

/**
 * Drops the sort keys that the keys before them determine, and where a key is never NULL, what is said of its NULLs.
 *
 * <pre>{@code
 *     FROM student ORDER BY id NULLS FIRST, name
 * =>  FROM student ORDER BY id
 * }</pre>
 */
public final class PruneOrderBy extends BlockRule {
    public PruneOrderBy() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (select.orderBy().isEmpty() || !select.distinctOn().isEmpty()) {
            return Optional.empty();
        }
        List<SortKey> kept = new ArrayList<>();
        for (SortKey key : select.orderBy()) {
            if (!block.resultsFixedBy(Lists.map(kept, SortKey::expression)).test(key.expression())) {
                boolean placesNulls = key.nullsFirst() != key.descending()
                        && !block.resultFacts().isNotNull(key.expression());
                kept.add(placesNulls ? key : new SortKey(key.expression(), key.descending()));
            }
        }
        // WITH TIES needs an ORDER BY.
        return kept.isEmpty() && select.limit() != null && select.limit().withTies()
                ? Optional.empty()
                : Optional.of(select.withOrderBy(kept));
    }
}
