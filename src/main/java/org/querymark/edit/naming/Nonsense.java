package org.querymark.edit.naming;

import java.util.List;
import org.querymark.edit.draft.Queries;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;

/** Recognises an answer that gives the same rows whatever the database holds. No part of it earns anything. */
final class Nonsense {
    private Nonsense() {}

    static boolean ignoresData(Query query) {
        List<Select> blocks = Queries.blocks(query);
        Limit limit = Queries.limit(query);
        return !Trees.anyMatch(query, node -> node instanceof TableScan || node instanceof ViewScan)
                || (limit != null && Literal.of(0).equals(limit.count()))
                || (!blocks.isEmpty() && blocks.stream().allMatch(Nonsense::keepsNoRow));
    }

    private static boolean keepsNoRow(Select block) {
        return block.where().stream().anyMatch(Nonsense::neverHolds);
    }

    private static boolean neverHolds(Expression condition) {
        if (condition instanceof Comparison test
                && test.left() instanceof Literal left
                && test.right() instanceof Literal right) {
            boolean numbers = left.kind() == Literal.Kind.NUMBER && right.kind() == Literal.Kind.NUMBER;
            int order = numbers ? left.number().compareTo(right.number()) : 0;
            return numbers
                    && switch (test.operator()) {
                        case EQUAL, NOT_DISTINCT -> order != 0;
                        case NOT_EQUAL, DISTINCT -> order == 0;
                        case LESS -> order >= 0;
                        case LESS_OR_EQUAL -> order > 0;
                        case GREATER -> order <= 0;
                        case GREATER_OR_EQUAL -> order < 0;
                    };
        }
        return condition.equals(Literal.FALSE) || condition.equals(Literal.NULL);
    }
}
