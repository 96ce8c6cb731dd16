package org.querymark.canonical.semantic.values;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;

/**
 * Brings the ways to count to one: {@code count(x)} of a value that is never NULL, and a sum of ones over a group, are
 * {@code count(*)}; a CASE that skips rows is a FILTER. Drops a DISTINCT or ORDER BY that changes nothing.
 *
 * <pre>{@code
 *     count(id), max(DISTINCT x), sum(CASE WHEN p THEN x END)
 * =>  count(*), max(x), sum(x) FILTER (WHERE p)
 * }</pre>
 */
public final class SimplifyAggregate extends Rule<Aggregate> {
    public SimplifyAggregate() {
        super(Aggregate.class);
    }

    @Override
    protected Node apply(Aggregate aggregate, Scope scope) {
        if (Literal.TRUE.equals(aggregate.filter())) {
            return new Aggregate(
                    aggregate.name(), aggregate.distinct(), aggregate.arguments(), aggregate.orderBy(), null);
        }
        if (!Aggregates.skipsNulls(aggregate)) {
            return aggregate;
        }
        Expression argument = aggregate.arguments().get(0);
        Expression filter = aggregate.filter();
        boolean distinct = aggregate.distinct() && !Aggregates.isIdempotent(aggregate);
        Facts rows = scope.rowFacts().assuming(() -> filter == null ? List.of() : List.of(filter));
        if (Aggregates.isCount(aggregate) && !distinct && rows.isNotNull(argument)) {
            return countOf(filter);
        }
        // A sum of no rows is NULL, where a count is 0.
        if (aggregate.name().equals("sum")
                && !distinct
                && filter == null
                && scope.facts().groupRows().isPresent()) {
            if (argument.equals(Literal.of(1))) {
                return countOf(null);
            } else if (argument instanceof Case choice
                    && Literal.of(0).equals(choice.otherwise())
                    && soleBranch(choice)
                            .filter(branch -> branch.result().equals(Literal.of(1)))
                            .isPresent()) {
                return countOf(choice.branches().get(0).test());
            } else if (argument instanceof Case choice
                    && Literal.of(1).equals(choice.otherwise())
                    && soleBranch(choice)
                            .filter(branch -> branch.result().equals(Literal.of(0)))
                            .isPresent()) {
                return countOf(Conditions.notTrue(choice.branches().get(0).test(), scope.ids()));
            }
        }
        if (argument instanceof Case choice
                && choice.otherwise() == null
                && soleBranch(choice).isPresent()) {
            Case.When branch = choice.branches().get(0);
            Expression narrower = filter == null ? branch.test() : new And(List.of(filter, branch.test()));
            return new Aggregate(
                    aggregate.name(), distinct, List.of(Types.settled(branch.result())), List.of(), narrower);
        }
        return new Aggregate(aggregate.name(), distinct, aggregate.arguments(), List.of(), filter);
    }

    private static Optional<Case.When> soleBranch(Case choice) {
        return choice.operand() == null && choice.branches().size() == 1
                ? Optional.of(choice.branches().get(0))
                : Optional.empty();
    }

    private static Aggregate countOf(@Nullable Expression filter) {
        return new Aggregate("count", false, List.of(), List.of(), filter);
    }
}
