package org.querymark.edit.goal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.querymark.edit.draft.Placement;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.Case;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Literal;
import org.querymark.query.Not;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.schema.SqlType;

/**
 * Writes a model answer's condition the way the student wrote theirs, so that edits speak of what was typed. A
 * respelling need not hold under NULL: it only guides, and the end of every search is checked.
 */
public final class Respelling {
    private Respelling() {}

    /** The ways to write {@code model} that are worth comparing with {@code answer}. */
    public static List<Expression> like(Expression answer, Expression model, Alignment alignment) {
        Expression spelt = inShapeOf(answer, model, alignment);
        if (!(spelt instanceof Comparison comparison)) {
            return answer instanceof Not ? List.of(model, spelt) : List.of(spelt);
        }
        List<Expression> ways = new ArrayList<>(List.of(comparison, comparison.flipped()));
        if (answer instanceof Comparison ours) {
            otherBound(ours, comparison).ifPresent(other -> ways.addAll(List.of(other, other.flipped())));
        }
        return ways;
    }

    /** The model answer's conditions with BETWEEN and NOT IN written out, or put together, as the answer has them. */
    public static List<Placement> like(List<Placement> ours, List<Placement> theirs, Alignment alignment) {
        List<Placement> spelt = new ArrayList<>();
        for (Placement each : theirs) {
            Expression condition = each.condition();
            boolean shared = ours.stream().anyMatch(own -> own.condition().getClass() == condition.getClass());
            boolean compared = ours.stream()
                    .anyMatch(own -> own.condition() instanceof Comparison test
                            && !condition.children().isEmpty()
                            && test.children().stream()
                                    .anyMatch(side -> alignment.alike(
                                            side, condition.children().get(0))));
            Expression written = !shared && compared && spelledOut(condition) instanceof And and ? and : condition;
            And.conjuncts(written).forEach(part -> spelt.add(each.with(part)));
        }
        for (Placement own : ours) {
            if (own.condition() instanceof Between range && !range.negated()) {
                foldRange(range, spelt, alignment);
            }
        }
        return spelt;
    }

    private static void foldRange(Between range, List<Placement> conditions, Alignment alignment) {
        Map<Comparison.Operator, Placement> bounds = new EnumMap<>(Comparison.Operator.class);
        for (Placement each : conditions) {
            if (each.condition() instanceof Comparison test) {
                Comparison turned = alignment.alike(range.operand(), test.right()) ? test.flipped() : test;
                if (alignment.alike(range.operand(), turned.left())) {
                    bounds.put(turned.operator(), each);
                }
            }
        }
        Placement low = bounds.get(Comparison.Operator.GREATER_OR_EQUAL);
        Placement high = bounds.get(Comparison.Operator.LESS_OR_EQUAL);
        if (low != null && high != null) {
            Comparison from = facing(low, Comparison.Operator.GREATER_OR_EQUAL);
            Comparison to = facing(high, Comparison.Operator.LESS_OR_EQUAL);
            conditions.set(
                    conditions.indexOf(low), low.with(new Between(from.left(), from.right(), to.right(), false)));
            conditions.remove(high);
        }
    }

    private static Comparison facing(Placement bound, Comparison.Operator operator) {
        Comparison test = (Comparison) bound.condition();
        return test.operator() == operator ? test : test.flipped();
    }

    private static Expression inShapeOf(Expression answer, Expression model, Alignment alignment) {
        if (answer instanceof Not && !(model instanceof Not)) {
            return negated(model).<Expression>map(Not::new).orElse(model);
        } else if (model instanceof Not not && !(answer instanceof Not)) {
            return negated(not.operand())
                    .map(plain -> inShapeOf(answer, plain, alignment))
                    .orElse(model);
        } else if (answer instanceof Exists || answer instanceof InSubquery || answer instanceof Quantified) {
            return SubqueryRespelling.like(answer, model, alignment);
        } else if (answer instanceof Or || answer instanceof And) {
            return spelledOut(model);
        } else if (answer instanceof InList list) {
            return asList(model, list.negated());
        } else if (answer instanceof Like like && model instanceof Comparison test) {
            return asLike(like, test);
        } else if (answer instanceof Case ours && model instanceof FunctionCall call) {
            return asCase(ours, call);
        }
        return model;
    }

    /** The opposite of a condition, as people write it without NOT, if there is one. */
    public static Optional<Expression> negated(Expression condition) {
        if (condition instanceof Comparison test) {
            return Optional.of(new Comparison(test.operator().negated(), test.left(), test.right()));
        } else if (condition instanceof IsNull test) {
            return Optional.of(new IsNull(test.operand(), !test.negated()));
        } else if (condition instanceof InList test) {
            return Optional.of(new InList(test.operand(), test.values(), !test.negated()));
        } else if (condition instanceof Like test) {
            return Optional.of(new Like(test.operand(), test.pattern(), test.ignoresCase(), !test.negated()));
        } else if (condition instanceof Between test) {
            return Optional.of(new Between(test.operand(), test.low(), test.high(), !test.negated()));
        } else if (condition instanceof Exists test) {
            return Optional.of(new Exists(test.query(), !test.negated()));
        } else if (condition instanceof InSubquery test) {
            return Optional.of(new InSubquery(test.operand(), test.query(), !test.negated()));
        } else if (condition instanceof And || condition instanceof Or) {
            List<Expression> parts = condition.children().stream()
                    .map(part -> negated((Expression) part).orElse(new Not((Expression) part)))
                    .toList();
            return Optional.of(condition instanceof And ? new Or(parts) : new And(parts));
        }
        return Optional.empty();
    }

    private static Expression spelledOut(Expression condition) {
        Expression plain;
        boolean negated;
        if (condition instanceof InList list) {
            plain = Or.of(list.values().stream()
                    .<Expression>map(value -> Comparison.equal(list.operand(), value))
                    .toList());
            negated = list.negated();
        } else if (condition instanceof Between range) {
            plain = new And(List.of(
                    new Comparison(Comparison.Operator.GREATER_OR_EQUAL, range.operand(), range.low()),
                    new Comparison(Comparison.Operator.LESS_OR_EQUAL, range.operand(), range.high())));
            negated = range.negated();
        } else {
            return condition;
        }
        return negated ? negated(plain).orElseThrow() : plain;
    }

    private static Expression asList(Expression model, boolean negated) {
        Comparison.Operator operator = negated ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL;
        Set<Expression> operands = new HashSet<>();
        List<Expression> values = new ArrayList<>();
        for (Expression part : !negated && model instanceof Or or ? or.operands() : List.of(model)) {
            if (!(part instanceof Comparison test) || test.operator() != operator) {
                return model;
            }
            Comparison turned = test.left() instanceof Literal ? test.flipped() : test;
            operands.add(turned.left());
            values.add(turned.right());
        }
        return operands.size() == 1 ? new InList(operands.iterator().next(), values, negated) : model;
    }

    /** LIKE without a wildcard is an equality, except on blank-padded text. */
    private static Expression asLike(Like answer, Comparison model) {
        boolean plain = answer.pattern() instanceof Literal pattern
                && pattern.text().chars().noneMatch(character -> character == '%' || character == '_')
                && !answer.ignoresCase()
                && answer.operand().type().kind() == SqlType.Kind.TEXT;
        boolean equal = model.operator() == Comparison.Operator.EQUAL;
        return plain && model.right() instanceof Literal && (equal || model.operator() == Comparison.Operator.NOT_EQUAL)
                ? new Like(model.left(), model.right(), false, !equal)
                : model;
    }

    private static Expression asCase(Case answer, FunctionCall model) {
        if (!model.name().equals("coalesce")
                || model.arguments().size() != 2
                || !(answer.branches().get(0).test() instanceof IsNull test)) {
            return model;
        }
        Expression value = model.arguments().get(0);
        Expression fallback = model.arguments().get(1);
        Case.When branch = new Case.When(new IsNull(value, test.negated()), test.negated() ? value : fallback);
        return new Case(null, List.of(branch), test.negated() ? fallback : value);
    }

    /** On whole numbers, {@code > 1} is {@code >= 2}. */
    private static Optional<Comparison> otherBound(Comparison answer, Comparison model) {
        Comparison test = model.left() instanceof Literal ? model.flipped() : model;
        if (!(test.right() instanceof Literal bound)
                || !bound.type().isWholeNumber()
                || !test.left().type().isWholeNumber()
                || answer.children().contains(bound)) {
            return Optional.empty();
        }
        Expression above = Literal.of(bound.number().add(BigDecimal.ONE));
        Expression below = Literal.of(bound.number().subtract(BigDecimal.ONE));
        return switch (test.operator()) {
            case GREATER -> Optional.of(new Comparison(Comparison.Operator.GREATER_OR_EQUAL, test.left(), above));
            case LESS_OR_EQUAL -> Optional.of(new Comparison(Comparison.Operator.LESS, test.left(), above));
            case LESS -> Optional.of(new Comparison(Comparison.Operator.LESS_OR_EQUAL, test.left(), below));
            case GREATER_OR_EQUAL -> Optional.of(new Comparison(Comparison.Operator.GREATER, test.left(), below));
            default -> Optional.empty();
        };
    }
}
