package org.querymark.dataset.mutant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.querymark.dataset.Mistake;
import org.querymark.dataset.rows.Conversions;
import org.querymark.query.And;
import org.querymark.query.Between;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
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
import org.querymark.query.ScalarSubquery;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;

/** The mistakes that can be made in a condition. */
final class ConditionMutations {
    private static final int MAX_LIST_ITEMS = 4;

    private final List<Mutation> found = new ArrayList<>();

    private ConditionMutations() {}

    static List<Mutation> of(Condition condition) {
        ConditionMutations mutations = new ConditionMutations();
        mutations.condition(condition);
        return mutations.found;
    }

    private void add(Mistake mistake, String description, Expression replacement) {
        found.add(new Mutation(mistake, description, replacement));
    }

    private void condition(Condition condition) {
        if (condition instanceof Comparison comparison) {
            comparison(comparison);
        } else if (condition instanceof And and) {
            add(Mistake.CONNECTIVE, Mutation.uses("OR", "AND"), new Or(and.operands()));
            dropEach(and.operands(), And::of);
        } else if (condition instanceof Or or) {
            add(Mistake.CONNECTIVE, Mutation.uses("AND", "OR"), new And(or.operands()));
            dropEach(or.operands(), Or::of);
        } else if (condition instanceof Not not) {
            add(Mistake.CONNECTIVE, "leaves out NOT", not.operand());
        } else if (condition instanceof IsNull test) {
            add(Mistake.NULLS, "confuses IS NULL and IS NOT NULL", new IsNull(test.operand(), !test.negated()));
        } else if (condition instanceof Between between) {
            between(between);
        } else if (condition instanceof InList list) {
            add(
                    Mistake.CONNECTIVE,
                    "confuses IN and NOT IN",
                    new InList(list.operand(), list.values(), !list.negated()));
            dropEach(list.values(), values -> new InList(list.operand(), values, list.negated()));
        } else if (condition instanceof Like like) {
            like(like);
        } else if (condition instanceof Exists exists) {
            add(Mistake.SUBQUERY, "confuses EXISTS and NOT EXISTS", new Exists(exists.query(), !exists.negated()));
        } else if (condition instanceof InSubquery in) {
            membership(in);
        } else if (condition instanceof Quantified quantified) {
            add(
                    Mistake.SUBQUERY,
                    "confuses ALL and SOME",
                    new Quantified(quantified.operator(), quantified.operand(), !quantified.all(), quantified.query()));
            alternatives(quantified.operator())
                    .forEach(operator -> add(
                            Mistake.COMPARISON,
                            Mutation.uses(operator.sql(), quantified.operator().sql()),
                            new Quantified(operator, quantified.operand(), quantified.all(), quantified.query())));
        }
    }

    private void dropEach(List<Expression> parts, Function<List<Expression>, Expression> rebuild) {
        for (int i = 0; parts.size() > 1 && i < Math.min(parts.size(), MAX_LIST_ITEMS); i++) {
            add(Mistake.MISSING_CONDITION, "leaves out part " + (i + 1), rebuild.apply(Mutation.without(parts, i)));
        }
    }

    /** The operators that differ from this one in a single outcome, or by their direction. */
    private static List<Comparison.Operator> alternatives(Comparison.Operator operator) {
        return switch (operator) {
            case EQUAL -> List.of(Comparison.Operator.LESS_OR_EQUAL, Comparison.Operator.GREATER_OR_EQUAL);
            case NOT_EQUAL ->
                List.of(Comparison.Operator.LESS, Comparison.Operator.GREATER, Comparison.Operator.DISTINCT);
            case LESS ->
                List.of(Comparison.Operator.LESS_OR_EQUAL, Comparison.Operator.NOT_EQUAL, Comparison.Operator.GREATER);
            case GREATER ->
                List.of(Comparison.Operator.GREATER_OR_EQUAL, Comparison.Operator.NOT_EQUAL, Comparison.Operator.LESS);
            case LESS_OR_EQUAL ->
                List.of(Comparison.Operator.LESS, Comparison.Operator.EQUAL, Comparison.Operator.GREATER_OR_EQUAL);
            case GREATER_OR_EQUAL ->
                List.of(Comparison.Operator.GREATER, Comparison.Operator.EQUAL, Comparison.Operator.LESS_OR_EQUAL);
            case DISTINCT -> List.of(Comparison.Operator.NOT_EQUAL);
            case NOT_DISTINCT -> List.of(Comparison.Operator.EQUAL);
        };
    }

    private void comparison(Comparison comparison) {
        Expression left = comparison.left();
        Expression right = comparison.right();
        boolean joins = comparison.operator() == Comparison.Operator.EQUAL
                && left instanceof ColumnRef
                && right instanceof ColumnRef;
        for (Comparison.Operator operator :
                joins ? List.of(Comparison.Operator.NOT_EQUAL) : alternatives(comparison.operator())) {
            add(
                    operator == Comparison.Operator.DISTINCT ? Mistake.NULLS : Mistake.COMPARISON,
                    Mutation.uses(operator.sql(), comparison.operator().sql()),
                    new Comparison(operator, left, right));
        }
        if (right instanceof Literal bound
                && bound.kind() == Literal.Kind.NUMBER
                && Conversions.read(bound.text(), SqlType.NUMERIC).isPresent()) {
            for (BigDecimal other :
                    List.of(bound.number().add(BigDecimal.ONE), bound.number().subtract(BigDecimal.ONE))) {
                add(
                        Mistake.COMPARISON,
                        Mutation.uses(other.toPlainString(), bound.text()),
                        new Comparison(comparison.operator(), left, Literal.of(other)));
            }
        }
    }

    private void between(Between between) {
        add(
                Mistake.CONNECTIVE,
                "confuses BETWEEN and NOT BETWEEN",
                new Between(between.operand(), between.low(), between.high(), !between.negated()));
        for (Expression bound : List.of(between.low(), between.high())) {
            Comparison atBound = Comparison.equal(between.operand(), bound);
            add(
                    Mistake.COMPARISON,
                    "leaves one end out of the range",
                    between.negated()
                            ? new Or(List.of(between, atBound))
                            : new And(List.of(between, new Not(atBound))));
        }
    }

    private void like(Like like) {
        add(
                Mistake.LIKE,
                "confuses LIKE and NOT LIKE",
                new Like(like.operand(), like.pattern(), like.ignoresCase(), !like.negated()));
        add(
                Mistake.LIKE,
                "confuses LIKE and ILIKE",
                new Like(like.operand(), like.pattern(), !like.ignoresCase(), like.negated()));
        if (like.pattern() instanceof Literal pattern) {
            String text = pattern.text();
            Stream.of(
                            text.startsWith("%") ? text.substring(1) : "%" + text,
                            text.endsWith("%") ? text.substring(0, text.length() - 1) : text + "%",
                            text.replace('_', '%'))
                    .filter(other -> !other.equals(text))
                    .forEach(other -> add(
                            Mistake.LIKE,
                            "uses the pattern `" + Identifiers.quoteText(other) + "`",
                            new Like(like.operand(), Literal.of(other), like.ignoresCase(), like.negated())));
        }
    }

    private void membership(InSubquery in) {
        add(Mistake.SUBQUERY, "confuses IN and NOT IN", new InSubquery(in.operand(), in.query(), !in.negated()));
        if (in.negated()) {
            Expression member = new InSubquery(in.operand(), in.query(), false);
            add(
                    Mistake.NULLS,
                    "ignores the NULLs of the subquery",
                    new Not(new FunctionCall("coalesce", List.of(member, Literal.FALSE))));
        } else if (in.query().width() == 1) {
            add(
                    Mistake.SUBQUERY,
                    Mutation.uses("=", "IN"),
                    Comparison.equal(in.operand(), new ScalarSubquery(in.query())));
        }
    }
}
