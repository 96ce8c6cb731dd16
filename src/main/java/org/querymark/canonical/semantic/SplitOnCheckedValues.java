package org.querymark.canonical.semantic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.Restriction;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Spells a comparison with a subquery that is tied to a column of two or three possible values as one case for each
 * value, as people also write it. A CHECK must list the values, and the column must not be NULL.
 */
final class SplitOnCheckedValues extends BlockRule {
    private static final int MOST_VALUES = 3;

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        List<Expression> where = block.select().where();
        for (int i = 0; i < where.size(); i++) {
            if (where.get(i) instanceof Comparison comparison && Reads.hasSubquery(comparison)) {
                Facts others = scope.facts().with(block.select().from(), Lists.without(where, i));
                Optional<Expression> cases = cases(comparison, others, block.ids());
                if (cases.isPresent()) {
                    return Optional.of(block.select().withWhere(Lists.replacing(where, i, cases.get())));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Expression> cases(Comparison comparison, Facts facts, Set<Integer> local) {
        Set<ColumnRef> tied = Reads.columns(Trees.find(comparison, Query.class), local);
        if (tied.size() != 1) {
            return Optional.empty();
        }
        ColumnRef column = tied.iterator().next();
        List<Literal> values =
                new Restriction(column, facts.domain(column)).constants().orElse(List.of());
        if (values.isEmpty() || values.size() > MOST_VALUES || !facts.isNotNull(column)) {
            return Optional.empty();
        }
        List<Expression> cases = new ArrayList<>();
        for (Literal value : values) {
            Node test = facts.workspace().ids().copy(Trees.rewrite(comparison, node -> withValue(node, column, value)));
            if (Reads.any(Trees.find(test, Query.class), local)) {
                return Optional.empty();
            }
            cases.add(new And(List.of(Comparison.equal(column, value), (Expression) test)));
        }
        return Optional.of(Or.of(cases));
    }

    private static Node withValue(Node node, ColumnRef column, Literal value) {
        if (node instanceof Comparison link
                && link.operator() == Comparison.Operator.EQUAL
                && EqualityClasses.isLink(link)
                && link.right() instanceof ColumnRef
                && link.children().contains(column)) {
            return Comparison.equal(link.left().equals(column) ? link.right() : link.left(), value);
        }
        return node;
    }
}
