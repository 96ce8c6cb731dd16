package org.querymark.canonical.semantic.clauses;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Select;

/**
 * Drops DISTINCT where keys leave no duplicates. A UNIQUE column that may be NULL is no key.
 *
 * <pre>{@code
 *     SELECT DISTINCT id, name FROM student
 * =>  SELECT id, name FROM student
 * }</pre>
 */
public final class RemoveDistinct extends BlockRule {
    public RemoveDistinct() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        return select.distinct() && block.isUniqueBeforeDistinct(select.outputExpressions())
                ? Optional.of(select.withDistinct(false))
                : Optional.empty();
    }
}
