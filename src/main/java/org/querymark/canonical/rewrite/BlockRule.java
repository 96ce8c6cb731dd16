package org.querymark.canonical.rewrite;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;

/** A rule for a block whose FROM items do not read each other, and may therefore be moved. */
public abstract class BlockRule extends Rule<Select> {
    protected BlockRule() {
        super(Select.class);
    }

    protected BlockRule(Tolerance tolerance) {
        super(Select.class, tolerance);
    }

    /** What is to stand in the block's place, if the rule fires. */
    protected abstract Optional<? extends Query> rewrite(Block block, Scope scope);

    @Override
    protected final Node apply(Select select, Scope scope) {
        Block block = scope.block(select);
        return block.isLateral()
                ? select
                : rewrite(block, scope).map(Node.class::cast).orElse(select);
    }
}
