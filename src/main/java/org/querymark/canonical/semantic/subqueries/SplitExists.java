package org.querymark.canonical.semantic.subqueries;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.support.Lists;

/**
 * Splits an EXISTS over tables that no condition connects into one EXISTS for each part.
 *
 * <pre>{@code
 *     EXISTS (SELECT 1 FROM a, b WHERE a.x = 1 AND b.y = 2)
 * =>  EXISTS (SELECT 1 FROM a WHERE a.x = 1) AND EXISTS (SELECT 1 FROM b WHERE b.y = 2)
 * }</pre>
 */
public final class SplitExists extends Rule<Exists> {
    public SplitExists() {
        super(Exists.class);
    }

    @Override
    protected Node apply(Exists exists, Scope scope) {
        if (!(exists.query() instanceof Select select)
                || select.from().size() < 2
                || !Selects.isPlain(select)
                || Joins.isLateral(select.from())) {
            return exists;
        }
        Set<Integer> part = connected(select);
        List<Relation> others = Lists.filter(select.from(), relation -> !part.containsAll(Reads.ids(relation)));
        if (others.isEmpty()) {
            return exists;
        }
        Expression both = new And(List.of(
                Conditions.exists(
                        Lists.filter(select.from(), relation -> part.containsAll(Reads.ids(relation))),
                        Lists.filter(select.where(), condition -> Reads.any(condition, part))),
                Conditions.exists(others, Lists.filter(select.where(), condition -> !Reads.any(condition, part)))));
        return exists.negated() ? Conditions.negation(both) : both;
    }

    /** The sources that conditions and joins connect with the first. */
    private static Set<Integer> connected(Select select) {
        Set<Integer> local = Reads.ids(select.from());
        List<Set<Integer>> links = Lists.map(select.where(), condition -> Reads.among(condition, local));
        select.from().forEach(relation -> links.add(Reads.ids(relation)));
        Set<Integer> part = Reads.ids(select.from().get(0));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Set<Integer> link : links) {
                grew |= !Collections.disjoint(link, part) && part.addAll(link);
            }
        }
        return part;
    }
}
