package org.querymark.canonical.syntactic;

import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Cast;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.Typing;

/**
 * Spells out the keys of ORDER BY, GROUP BY and DISTINCT ON that name a result column.
 *
 * <pre>{@code
 *     SELECT upper(name) AS n FROM student ORDER BY 1
 * =>  SELECT upper(name) AS n FROM student ORDER BY upper(name)
 * }</pre>
 */
final class ResolvePositions extends Rule<Select> {
    ResolvePositions() {
        super(Select.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        boolean hasKeys = !select.orderBy().isEmpty()
                || !select.groupBy().isEmpty()
                || !select.distinctOn().isEmpty();
        if (!hasKeys || Selects.find(select, OutputColumn.class).isEmpty()) {
            return select;
        }
        return Selects.mapAfterWhere(
                select,
                expression -> Selects.replace(expression, OutputColumn.class, key -> speltOut(key, select, scope)));
    }

    private static Expression speltOut(OutputColumn key, Select select, Scope scope) {
        if (key.index() >= select.width()) {
            return key;
        }
        Expression output = select.outputs().get(key.index()).expression();
        if (scope.isCautious()
                && Trees.anyMatch(output, node -> node instanceof Query || Hazards.isUnpredictable(node))) {
            return key;
        }
        // A bare constant would read as a position again.
        return output instanceof Literal
                ? new Cast(output, Typing.settled(output.type()))
                : Substitution.fresh(output, scope.ids());
    }
}
