package org.querymark.canonical.facts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.query.And;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Or;
import org.querymark.query.Select;
import org.querymark.query.Source;

/** Decides whether a condition is sure to be true where some facts hold. */
final class Implication {
    private final Facts facts;

    Implication(Facts facts) {
        this.facts = facts;
    }

    boolean holds(Expression condition) {
        if (condition instanceof Literal || !facts.workspace().mayDeduce(condition)) {
            return condition.equals(Literal.TRUE);
        }
        if (condition instanceof And and) {
            return and.operands().stream().allMatch(this::holds);
        }
        Optional<Restriction> restriction = Restriction.of(condition);
        if (restriction.isPresent()) {
            return holds(restriction.get());
        } else if (condition instanceof Or or) {
            return or.operands().stream().anyMatch(this::holds) || widensKnownChoice(or);
        } else if (condition instanceof Comparison comparison) {
            return holds(Conditions.ascending(comparison));
        } else if (condition instanceof Exists exists
                && exists.query() instanceof Select select
                && Selects.isPlain(select)) {
            return (exists.negated() ? facts.workspace().inDetour(() -> isEmpty(select)) : hasRow(select))
                    || isGiven(condition);
        }
        return isGiven(condition);
    }

    private boolean holds(Restriction restriction) {
        ValueSet possible = facts.values(restriction.subject());
        return restriction.values().contains(possible.withoutNull())
                && (restriction.values().withNull() || !possible.withNull() || facts.isNotNull(restriction.subject()));
    }

    private boolean isGiven(Expression condition) {
        return Sameness.among(facts.normalConditions(), facts.normal(condition));
    }

    private boolean widensKnownChoice(Or or) {
        List<Expression> offered = Conditions.disjuncts(facts.normal(or));
        return facts.normalConditions().stream()
                .anyMatch(known -> known instanceof Or narrower
                        && narrower.operands().stream().allMatch(each -> Sameness.among(offered, each)));
    }

    private boolean holds(Comparison comparison) {
        Expression left = facts.normal(comparison.left());
        Expression right = facts.normal(comparison.right());
        Operator operator = comparison.operator();
        if (!Conditions.comparesRows(comparison) && Sameness.holds(left, right)) {
            return operator == Operator.NOT_DISTINCT
                    || ((operator == Operator.EQUAL || operator == Operator.LESS_OR_EQUAL) && facts.isNotNull(left));
        }
        for (Expression known : facts.normalConditions()) {
            if (known instanceof Comparison given
                    && (entails(given, operator, left, right) || entails(given.flipped(), operator, left, right))) {
                return true;
            }
        }
        return operator == Operator.LESS && followsInTwoSteps(left, right);
    }

    private static boolean entails(Comparison given, Operator wanted, Expression left, Expression right) {
        return entails(given.operator(), wanted)
                && Sameness.holds(given.left(), left)
                && Sameness.holds(given.right(), right);
    }

    private static boolean entails(Operator given, Operator wanted) {
        return given == wanted
                || switch (given) {
                    case EQUAL -> wanted == Operator.LESS_OR_EQUAL || wanted == Operator.NOT_DISTINCT;
                    case LESS ->
                        wanted == Operator.LESS_OR_EQUAL || wanted == Operator.NOT_EQUAL || wanted == Operator.DISTINCT;
                    case GREATER -> wanted == Operator.NOT_EQUAL || wanted == Operator.DISTINCT;
                    case NOT_EQUAL -> wanted == Operator.DISTINCT;
                    default -> false;
                };
    }

    /** Whether {@code low < middle} and {@code middle < high} are known of a column of the same type. */
    private boolean followsInTwoSteps(Expression low, Expression high) {
        if (!(low instanceof ColumnRef)
                || !(high instanceof ColumnRef)
                || !Types.compareExactly(low.type(), high.type())) {
            return false;
        }
        return facts.normalConditions().stream()
                .anyMatch(known -> known instanceof Comparison first
                        && first.operator() == Operator.LESS
                        && first.left().equals(low)
                        && Types.compareExactly(low.type(), first.right().type())
                        && facts.normalConditions().contains(new Comparison(Operator.LESS, first.right(), high)));
    }

    private boolean hasRow(Select select) {
        Joins joins = Joins.of(select);
        List<Source> sources = joins.requiredSources();
        if (!joins.optional().isEmpty() || sources.size() < joins.required().size() || Joins.isLateral(select.from())) {
            return false;
        }
        Facts extended = Witnesses.added(facts, sources);
        return new Embedding(sources, joins.conditions(), Set.of(), extended)
                .into(extended.rows())
                .isPresent();
    }

    /** Whether a row of the block would also be a row of one that is known to have none. */
    private boolean isEmpty(Select select) {

        Implication supposing = null;
        for (Expression known : facts.conditions()) {
            if (known instanceof Exists none
                    && none.negated()
                    && none.query() instanceof Select other
                    && Selects.isPlain(other)) {
                if (supposing == null) {
                    supposing = new Implication(
                            facts.withSomeRowOf((Select) facts.workspace().ids().copy(select)));
                }
                if (supposing.hasRow(other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
