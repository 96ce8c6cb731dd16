package org.querymark.canonical.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Functions;
import org.querymark.query.Identities;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Operation;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Relation;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** Conditions made from other conditions. */
public final class Conditions {
    private Conditions() {}

    /** The condition that is true where this one is false, and NULL where it is NULL; without NOT where possible. */
    public static Expression negation(Expression condition) {
        if (condition instanceof Comparison comparison) {
            return ascending(new Comparison(comparison.operator().negated(), comparison.left(), comparison.right()));
        } else if (condition instanceof And and) {
            return new Or(Lists.map(and.operands(), Conditions::negation));
        } else if (condition instanceof Or or) {
            return new And(Lists.map(or.operands(), Conditions::negation));
        } else if (condition instanceof Not not && not.operand().type().equals(SqlType.BOOLEAN)) {
            return not.operand();
        } else if (condition instanceof IsNull test && !mayBeRow(test.operand())) {
            return new IsNull(test.operand(), !test.negated());
        } else if (condition instanceof Exists exists) {
            return new Exists(exists.query(), !exists.negated());
        } else if (condition instanceof Like like) {
            return new Like(like.operand(), like.pattern(), like.ignoresCase(), !like.negated());
        } else if (condition instanceof Between between) {
            return new Between(between.operand(), between.low(), between.high(), !between.negated());
        } else if (condition instanceof InList in) {
            return new InList(in.operand(), in.values(), !in.negated());
        } else if (condition instanceof InSubquery in) {
            return new InSubquery(in.operand(), in.query(), !in.negated());
        } else if (condition instanceof Quantified some) {
            return new Quantified(some.operator().negated(), some.operand(), !some.all(), some.query());
        } else if (condition instanceof Literal literal && literal.kind() == Literal.Kind.BOOLEAN) {
            return Literal.of(literal.equals(Literal.FALSE));
        }
        return new Not(condition);
    }

    /** A row with one NULL field neither IS NULL nor IS NOT NULL. */
    public static boolean mayBeRow(Expression expression) {
        SqlType type = expression.type();
        return Types.isForeign(type) || (type.equals(SqlType.UNDETERMINED) && !(expression instanceof Operation));
    }

    /** A condition that is true just where this one is false or NULL. */
    public static Expression notTrue(Expression condition, Identities ids) {
        if (condition instanceof And and) {
            return Or.of(Lists.map(and.operands(), operand -> notTrue(operand, ids)));
        }
        if (condition instanceof Or or) {
            return And.of(Lists.map(or.operands(), operand -> notTrue(operand, ids)));
        }
        List<Expression> cases = new ArrayList<>(List.of(negation(condition)));
        for (Expression operand : nullWhenOneIs(condition)) {
            cases.add(new IsNull(Substitution.fresh(operand, ids), false));
        }
        return Or.of(cases);
    }

    private static List<Expression> nullWhenOneIs(Expression condition) {
        if (condition instanceof IsNull || condition instanceof Exists || isNullSafe(condition)) {
            return List.of();
        }
        List<Expression> operands = strictOperands(condition);
        return Lists.filter(
                operands.isEmpty() ? List.of(condition) : operands,
                operand -> !(operand instanceof Literal) || operand.equals(Literal.NULL));
    }

    /** The operands of an expression that is NULL exactly when one of them is; none for any other expression. */
    public static List<Expression> strictOperands(Expression expression) {
        if (expression instanceof Comparison comparison) {
            return isNullSafe(comparison) || comparesRows(comparison)
                    ? List.of()
                    : List.of(comparison.left(), comparison.right());
        } else if (expression instanceof Like like) {
            return List.of(like.operand(), like.pattern());
        } else if (expression instanceof Not not) {
            return List.of(not.operand());
        } else if (expression instanceof Operation operation && Types.isKnown(operation.type())) {
            return List.of(operation.left(), operation.right());
        } else if (expression instanceof FunctionCall call && Functions.isStrict(call)) {
            return call.arguments();
        } else if (expression instanceof Cast cast && cast.operand().type().kind() != SqlType.Kind.OTHER) {
            return List.of(cast.operand());
        }
        return List.of();
    }

    public static boolean comparesRows(Comparison comparison) {
        return comparison.left() instanceof Row || comparison.right() instanceof Row;
    }

    public static boolean isNullSafe(Expression condition) {
        return condition instanceof Comparison comparison
                && (comparison.operator() == Operator.DISTINCT || comparison.operator() == Operator.NOT_DISTINCT);
    }

    /** Whether the comparison is {@code =} or IS NOT DISTINCT FROM. */
    public static boolean equates(Comparison comparison) {
        return comparison.operator() == Operator.EQUAL || comparison.operator() == Operator.NOT_DISTINCT;
    }

    public static Comparison notDistinct(Expression left, Expression right) {
        return new Comparison(Operator.NOT_DISTINCT, left, right);
    }

    /** Each of {@code left} is not distinct from its counterpart. */
    public static List<Expression> notDistinct(List<? extends Expression> left, List<? extends Expression> right) {
        return IntStream.range(0, left.size())
                .<Expression>mapToObj(i -> notDistinct(left.get(i), right.get(i)))
                .toList();
    }

    /** The comparison without {@code >} and {@code >=}. */
    public static Comparison ascending(Comparison comparison) {
        return comparison.operator() == Operator.GREATER || comparison.operator() == Operator.GREATER_OR_EQUAL
                ? comparison.flipped()
                : comparison;
    }

    /** The conditions that must all hold for these to, none of them an AND or TRUE. */
    public static List<Expression> conjuncts(List<Expression> conditions) {
        List<Expression> conjuncts = new ArrayList<>();
        for (Expression condition : conditions) {
            if (condition instanceof And and) {
                conjuncts.addAll(conjuncts(and.operands()));
            } else if (!condition.equals(Literal.TRUE)) {
                conjuncts.add(condition);
            }
        }
        return conjuncts;
    }

    /** The conditions of which one must hold for this one to, none of them an OR or FALSE. */
    public static List<Expression> disjuncts(Expression condition) {
        if (condition instanceof Or or) {
            List<Expression> disjuncts = new ArrayList<>();
            or.operands().forEach(operand -> disjuncts.addAll(disjuncts(operand)));
            return disjuncts;
        }
        return condition.equals(Literal.FALSE) ? List.of() : List.of(condition);
    }

    /** {@code EXISTS (SELECT 1 FROM from WHERE where)}. */
    public static Exists exists(List<Relation> from, List<Expression> where) {
        return new Exists(Select.of(Selects.ANY_ROW, from, where), false);
    }
}
