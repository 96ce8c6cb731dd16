package org.querymark.canonical.facts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.Exists;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/** Moves tables of a block into an EXISTS. Whether that keeps the number of rows is the caller's to know. */
public final class Semijoins {
    private Semijoins() {}

    /** The block with these required sources under EXISTS; none if it shows a column of theirs that no other equals. */
    public static Optional<Select> of(Block block, Set<Integer> moved) {
        Joins joins = block.joins();
        Joins rest = joins.without(moved)
                .withConditions(Lists.filter(joins.conditions(), condition -> !Reads.any(condition, moved)));
        if (!rest.isComplete()) {
            return Optional.empty();
        }
        Select outer = avoiding(block, moved).in(rest.into(Grouping.completed(block.select())));
        List<Relation> inner =
                Lists.filter(joins.required(), relation -> !rest.required().contains(relation));
        Exists exists =
                Conditions.exists(inner, Lists.filter(joins.conditions(), condition -> Reads.any(condition, moved)));
        return Reads.any(outer, moved) ? Optional.empty() : Optional.of(Selects.filtered(outer, List.of(exists)));
    }

    /** Reads the moved tables' columns from equal ones. Equalities with a left join's columns do not hold yet in its ON. */
    public static Substitution avoiding(Block block, Set<Integer> moved) {
        Set<Integer> nullable = Reads.ids(Lists.map(block.joins().optional(), Joins.LeftJoin::relation));
        return new EqualityClasses(
                        Lists.filter(block.joins().conditions(), condition -> !Reads.any(condition, nullable)))
                .avoiding(moved);
    }
}
