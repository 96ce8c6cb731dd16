package org.querymark.canonical.semantic.sets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Correspondences;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.facts.KeyParents;
import org.querymark.canonical.parts.Branches;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.And;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.support.Lists;

/**
 * Joins two branches of a UNION that take the same values from the same tables into one block with OR. Tables that
 * only one branch has go into an EXISTS. With ALL there may be no such tables, and no row may meet both conditions.
 *
 * <pre>{@code
 *     SELECT x FROM t WHERE p UNION SELECT x FROM t WHERE q
 * =>  SELECT DISTINCT x FROM t WHERE p OR q
 * }</pre>
 */
public final class UnionAsOr extends Rule<SetOperation> {
    private final boolean addsParents;

    /** With {@code addsParents}, two tables also share the table that their foreign keys refer to. */
    public UnionAsOr(boolean addsParents) {
        super(SetOperation.class);
        this.addsParents = addsParents;
    }

    @Override
    protected Node apply(SetOperation union, Scope scope) {
        Query merged =
                Branches.mergingPair(union, (first, second) -> merged(first, second, union.all(), scope), scope.ids());
        if (!addsParents || union.all() || !merged.equals(union)) {
            return merged;
        }
        return Branches.mergingPair(
                union,
                (first, second) -> merged(withParents(first, scope), withParents(second, scope), false, scope),
                scope.ids());
    }

    private static Select withParents(Select branch, Scope scope) {
        return Selects.isPlain(branch)
                ? KeyParents.joinedTo(new Block(branch, scope.facts())).orElse(branch)
                : branch;
    }

    private static Optional<Select> merged(Select first, Select second, boolean all, Scope scope) {
        if (!Selects.isPlain(first) || !Selects.isPlain(second)) {
            return Optional.empty();
        }
        Joins one = Joins.of(first);
        Joins other = Joins.of(second);
        for (Map<Integer, Integer> pairing :
                all ? Correspondences.complete(other, one) : Correspondences.between(other, one)) {
            Optional<Select> merged = pairing.isEmpty() ? Optional.empty() : merged(first, second, pairing, all, scope);
            if (merged.isPresent()) {
                return merged;
            }
        }
        return Optional.empty();
    }

    private static Optional<Select> merged(
            Select first, Select written, Map<Integer, Integer> pairing, boolean all, Scope scope) {
        Set<Integer> shared = new HashSet<>(pairing.values());
        List<Relation> from =
                Lists.filter(Joins.of(first).required(), relation -> shared.containsAll(Reads.ids(relation)));
        Joins firstRest = Joins.of(first).without(shared);
        Joins secondRest = Joins.of(written).without(pairing.keySet());
        if (!firstRest.isComplete() || !secondRest.isComplete()) {
            return Optional.empty();
        }
        Select second = Substitution.ofSources(pairing).in(secondRest.into(written));
        Facts firstFacts = scope.facts().with(first.from(), first.where());
        Facts secondFacts = scope.facts().with(Lists.concat(from, second.from()), second.where());
        List<Output> outputs = new ArrayList<>();
        for (int i = 0; i < first.width(); i++) {
            Expression mine = first.outputs().get(i).expression();
            Expression theirs = second.outputs().get(i).expression();
            onShared(mine, firstRest)
                    .filter(value -> secondFacts.areSame(value, theirs))
                    .or(() -> onShared(theirs, Joins.of(second)).filter(value -> firstFacts.areSame(value, mine)))
                    .ifPresent(value -> outputs.add(new Output(
                            value, first.outputs().get(outputs.size()).name())));
        }
        if (outputs.size() < first.width()
                || (all && !firstFacts.implies(Conditions.notTrue(And.of(second.where()), scope.ids())))) {
            return Optional.empty();
        }
        Expression either = new Or(List.of(
                Conditions.exists(firstRest.from(), firstRest.conditions()),
                Conditions.exists(second.from(), second.where())));
        return Optional.of(Select.of(outputs, from, List.of(either)));
    }

    /** The value without reading {@code rest}, if equal columns allow it. */
    private static Optional<Expression> onShared(Expression value, Joins rest) {
        Set<Integer> unshared = Reads.ids(rest.from());
        return Optional.of(new EqualityClasses(rest.conditions())
                        .avoiding(unshared)
                        .in(value))
                .filter(moved -> !Reads.any(moved, unshared));
    }
}
