package org.querymark.canonical.semantic.joins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Nullability;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.rewrite.BlockRule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Puts a block's inner joins first and its left joins after them, one by one. A condition of the preserved side goes
 * to WHERE, and one of the nullable side to ON; neither ever crosses to the other.
 *
 * <pre>{@code
 *     FROM a LEFT JOIN b ON p JOIN c ON q
 * =>  FROM (a CROSS JOIN c) LEFT JOIN b ON p WHERE q
 * }</pre>
 */
public final class GatherJoins extends BlockRule {
    public GatherJoins() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        if (block.joins().optional().isEmpty()) {
            return Optional.empty();
        }
        List<LeftJoin> optional = new ArrayList<>();
        block.joins().optional().forEach(join -> optional.addAll(gathered(join)));
        return Optional.of(block.joins().withOptional(optional).into(block.select()));
    }

    /** {@code a LEFT JOIN (b LEFT JOIN c)} needs no parentheses if only {@code c}'s ON reads it, and that needs a {@code b}. */
    private static List<LeftJoin> gathered(LeftJoin join) {
        Joins inside = join.inside();
        Set<Integer> nested = Reads.ids(Lists.map(inside.optional(), LeftJoin::relation));
        boolean separable = !Reads.any(inside.conditions(), nested)
                && inside.optional().stream()
                        .allMatch(each -> Nullability.rejectsAny(each.on(), join.ids(), each.ids()));
        if (!separable) {
            return List.of(LeftJoin.of(inside));
        }
        return Lists.concat(List.of(LeftJoin.of(inside.withOptional(List.of()))), inside.optional());
    }
}
