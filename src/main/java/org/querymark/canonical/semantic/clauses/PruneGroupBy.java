package org.querymark.canonical.semantic.clauses;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Drops the keys of GROUP BY that the others determine and nothing shows. One key always stays, even a constant:
 * without any, no rows would still make a group.
 *
 * <pre>{@code
 *     SELECT count(*) FROM student GROUP BY id, name
 * =>  SELECT count(*) FROM student GROUP BY id
 * }</pre>
 */
public final class PruneGroupBy extends BlockRule {
    public PruneGroupBy() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        if (!Grouping.hasPlainKeys(block.select())) {
            return Optional.empty();
        }
        Select select = Grouping.completed(block.select());
        Set<ColumnRef> shown = Grouping.bareColumns(select);
        for (int i = select.groupBy().size() - 1; i >= 0 && select.groupBy().size() > 1; i--) {
            Expression key = select.groupBy().get(i);
            List<Expression> others = Lists.without(select.groupBy(), i);
            Select pruned = select.withGroupBy(others);
            if (others.contains(key)
                    || (Grouping.bareColumns(pruned).equals(shown)
                            && !(key instanceof ColumnRef column && shown.contains(column))
                            && block.closureOf(others).determines(key)
                            && Grouping.isLegal(pruned))) {
                select = pruned;
            }
        }
        return Optional.of(select);
    }
}
