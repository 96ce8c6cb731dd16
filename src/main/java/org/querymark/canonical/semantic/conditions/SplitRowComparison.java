package org.querymark.canonical.semantic.conditions;

import java.util.List;
import java.util.stream.IntStream;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Row;

/**
 * Compares two rows for equality field by field, which is NULL in the same cases.
 *
 * <pre>{@code
 *     (a, b) = (c, d)
 * =>  a = c AND b = d
 * }</pre>
 */
public final class SplitRowComparison extends Rule<Comparison> {
    public SplitRowComparison() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        if (!(comparison.left() instanceof Row left && comparison.right() instanceof Row right)
                || left.fields().size() != right.fields().size()
                || comparison.operator().flipped() != comparison.operator()) {
            return comparison;
        }
        List<Expression> fields = IntStream.range(0, left.fields().size())
                .<Expression>mapToObj(i -> new Comparison(
                        comparison.operator(),
                        left.fields().get(i),
                        right.fields().get(i)))
                .toList();
        return Conditions.equates(comparison) ? And.of(fields) : Or.of(fields);
    }
}
