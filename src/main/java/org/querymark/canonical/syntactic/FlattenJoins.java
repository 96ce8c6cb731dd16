package org.querymark.canonical.syntactic;

import java.util.ArrayList;
import java.util.List;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Joins nested inner joins into one. At the top of FROM, their conditions go with those of WHERE.
 *
 * <pre>{@code
 *     FROM a JOIN b ON p JOIN c ON q
 * =>  FROM a, b, c WHERE p AND q
 * }</pre>
 */
final class FlattenJoins extends Rule<Node> {
    FlattenJoins() {
        super(Node.class, Tolerance.ANYTHING);
    }

    @Override
    protected Node apply(Node node, Scope scope) {
        if (node instanceof Select select && holdsInnerJoin(select.from())) {
            InnerJoin flat = flat(select.from(), select.where());
            return select.withFrom(flat.inputs()).withWhere(flat.on());
        }
        return node instanceof InnerJoin join && holdsInnerJoin(join.inputs()) ? flat(join.inputs(), join.on()) : node;
    }

    private static boolean holdsInnerJoin(List<Relation> inputs) {
        return inputs.stream().anyMatch(InnerJoin.class::isInstance);
    }

    private static InnerJoin flat(List<Relation> nested, List<Expression> own) {
        List<Relation> inputs = new ArrayList<>();
        List<Expression> conditions = new ArrayList<>();
        for (Relation input : nested) {
            if (input instanceof InnerJoin join) {
                inputs.addAll(join.inputs());
                conditions.addAll(join.on());
            } else {
                inputs.add(input);
            }
        }
        return new InnerJoin(inputs, Lists.concat(conditions, own));
    }
}
