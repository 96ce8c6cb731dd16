package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Spells a comparison with a subquery's greatest or least value by the rows that exist: {@code x = max(y)} says that
 * some {@code y} equals {@code x} and none exceeds it. This meets {@code >= ALL}, NOT EXISTS and rank 1 just where
 * NULLs and empty tables cannot tell them apart.
 *
 * <pre>{@code
 *     WHERE x = (SELECT max(y) FROM t)
 * =>  WHERE EXISTS (SELECT 1 FROM t WHERE x = y) AND NOT EXISTS (SELECT 1 FROM t WHERE x < y)
 * }</pre>
 */
public final class ExtremeAsExists extends Rule<Comparison> {
    public ExtremeAsExists() {
        super(Comparison.class);
    }

    @Override
    protected Node apply(Comparison comparison, Scope scope) {
        boolean onRight = isExtreme(comparison.right());
        boolean onLeft = isExtreme(comparison.left());
        if (!(onLeft || onRight)
                || !scope.nullCountsAsFalse()
                || Conditions.isNullSafe(comparison)
                || !Reads.onlyItsRow(comparison)
                || !Hazards.isRepeatable(comparison)) {
            return comparison;
        }
        if (onLeft && onRight) {
            // The side that depends on less goes first. Equality has no sides to fall back on.
            int order = Integer.compare(
                    Trees.freeColumns(comparison.right()).size(),
                    Trees.freeColumns(comparison.left()).size());
            if (order == 0 && comparison.operator().flipped() == comparison.operator()) {
                return comparison;
            }
            onRight = order <= 0;
        }
        return spelt(onRight ? comparison : comparison.flipped(), scope).orElse(comparison);
    }

    private static boolean isExtreme(Expression operand) {
        return operand instanceof ScalarSubquery scalar
                && Selects.soleAggregate(scalar.query())
                        .filter(each -> List.of("min", "max").contains(each.name())
                                && each.filter() == null
                                && each.arguments().size() == 1)
                        .isPresent();
    }

    private static Optional<Expression> spelt(Comparison comparison, Scope scope) {
        Select select = (Select) ((ScalarSubquery) comparison.right()).query();
        Aggregate extreme = Selects.soleAggregate(select).orElseThrow();
        Expression value = comparison.left();
        Expression each = extreme.arguments().get(0);
        if (!Types.isKnown(each.type())
                || !(Types.isUntyped(value) || Types.compareExactly(value.type(), each.type()))) {
            return Optional.empty();
        }
        Function<Expression, Expression> some = test ->
                (Expression) scope.ids().copy(Conditions.exists(select.from(), Lists.plus(select.where(), test)));
        Operator beaten = extreme.name().equals("max") ? Operator.LESS : Operator.GREATER;
        Operator reached = beaten.flipped().negated();
        Operator operator = comparison.operator();
        if (operator == beaten || operator == reached) {
            return Optional.of(some.apply(new Comparison(operator, value, each)));
        } else if (operator == Operator.NOT_EQUAL) {
            return Optional.empty();
        }
        boolean equal = operator == Operator.EQUAL;
        Expression none =
                Conditions.negation(some.apply(new Comparison(equal ? beaten : operator.negated(), value, each)));
        Expression compared = equal
                ? Comparison.equal(value, each)
                : new And(List.of(new IsNull(value, true), new IsNull(each, true)));
        return Optional.of(new And(List.of(some.apply(compared), none)));
    }
}
