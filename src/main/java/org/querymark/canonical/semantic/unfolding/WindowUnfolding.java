package org.querymark.canonical.semantic.unfolding;

import java.util.Optional;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Expression;
import org.querymark.query.Select;
import org.querymark.query.WindowCall;

/** Writes windows as subqueries, in a block whose rows are the same each time that they are read. */
abstract class WindowUnfolding extends BlockRule {
    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Select select = block.select();
        if (select.grouped()
                || !select.distinctOn().isEmpty()
                || !Selects.hasWindow(select)
                || !Hazards.isRepeatable(Selects.rowsOf(select))) {
            return Optional.empty();
        }
        return Optional.of(Selects.mapAfterWhere(
                select,
                expression -> Selects.replace(
                        expression,
                        WindowCall.class,
                        call -> unfolded(call, block, scope).orElse(call))));
    }

    /** Nothing if this rule is not for the call. */
    abstract Optional<Expression> unfolded(WindowCall call, Block block, Scope scope);
}
