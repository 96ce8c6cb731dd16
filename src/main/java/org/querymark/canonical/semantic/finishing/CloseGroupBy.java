package org.querymark.canonical.semantic.finishing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Closure;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/**
 * Adds to GROUP BY each column that its keys determine, since different sets of keys can make the same groups.
 *
 * <pre>{@code
 *     FROM school GROUP BY code
 * =>  FROM school GROUP BY code, title, budget
 * }</pre>
 */
public final class CloseGroupBy extends BlockRule {
    public CloseGroupBy() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (!Grouping.hasPlainKeys(select)) {
            return Optional.empty();
        }
        Closure closure = block.closureOf(select.groupBy());
        List<Expression> keys = new ArrayList<>(select.groupBy());
        for (Source source : Trees.sources(select.from())) {
            for (ColumnRef column : source.columns()) {
                if (Types.isKnown(column.type())
                        && closure.determines(column)
                        && keys.stream().noneMatch(key -> block.facts().areSame(key, column))) {
                    keys.add(column);
                }
            }
        }
        return Optional.of(select.withGroupBy(keys));
    }
}
