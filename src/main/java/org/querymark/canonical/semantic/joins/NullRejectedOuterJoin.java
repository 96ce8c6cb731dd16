package org.querymark.canonical.semantic.joins;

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
import org.querymark.query.OuterJoin;
import org.querymark.query.OuterJoin.Kind;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Turns an outer join into an inner one, or a full into a left one, where a condition above it fails for its NULLs.
 *
 * <pre>{@code
 *     FROM a LEFT JOIN b ON p WHERE b.x = 1
 * =>  FROM a, b WHERE p AND b.x = 1
 * }</pre>
 */
public final class NullRejectedOuterJoin extends BlockRule {
    public NullRejectedOuterJoin() {
        super(Tolerance.FAILURES);
    }

    @Override
    protected Optional<Select> rewrite(Block block, Scope scope) {
        Joins joins = block.joins();
        boolean onlyInner = joins.optional().isEmpty()
                && joins.requiredSources().size() == joins.required().size();
        return onlyInner ? Optional.empty() : reduced(joins).map(each -> each.into(block.select()));
    }

    private static Optional<Joins> reduced(Joins joins) {
        for (int i = 0; i < joins.optional().size(); i++) {
            LeftJoin join = joins.optional().get(i);
            if (Nullability.rejectsAny(joins.conditions(), join.ids(), Set.of())) {
                return Optional.of(joins.requiring(i));
            }
            Optional<Joins> inside = reduced(join.inside());
            if (inside.isPresent()) {
                return Optional.of(joins.withOptional(Lists.replacing(joins.optional(), i, LeftJoin.of(inside.get()))));
            }
        }
        for (int i = 0; i < joins.required().size(); i++) {
            if (joins.required().get(i) instanceof OuterJoin full) {
                boolean needsLeft = Nullability.rejectsAny(joins.conditions(), Reads.ids(full.left()), Set.of());
                if (needsLeft || Nullability.rejectsAny(joins.conditions(), Reads.ids(full.right()), Set.of())) {
                    Relation half =
                            new OuterJoin(needsLeft ? Kind.LEFT : Kind.RIGHT, full.left(), full.right(), full.on());
                    return Optional.of(Joins.of(List.of(half), List.of())
                            .and(joins.withRequired(Lists.without(joins.required(), i))));
                }
            }
        }
        return Optional.empty();
    }
}
