package org.querymark.edit.goal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Queries;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.Output;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** Turns a model answer's EXISTS into the student's IN, SOME or ALL, and the other way round. */
final class SubqueryRespelling {
    private SubqueryRespelling() {}

    /** {@code answer} is an EXISTS, an IN or a quantified comparison. */
    static Expression like(Expression answer, Expression model, Alignment alignment) {
        if (answer instanceof Exists) {
            return asQuantified(model) instanceof Quantified test
                    ? asExists(test).orElse(model)
                    : model;
        }
        Expression operand = (Expression) answer.children().get(0);
        Expression spelt = model instanceof Exists exists
                ? withOperand(exists, operand, alignment).orElse(model)
                : asQuantified(model);
        return answer instanceof InSubquery && spelt instanceof Quantified test ? asIn(test) : spelt;
    }

    private static Expression asQuantified(Expression condition) {
        if (!(condition instanceof InSubquery test)) {
            return condition;
        }
        Comparison.Operator operator = test.negated() ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL;
        return new Quantified(operator, test.operand(), test.negated(), test.query());
    }

    private static Expression asIn(Quantified test) {
        return test.operator() == (test.all() ? Comparison.Operator.NOT_EQUAL : Comparison.Operator.EQUAL)
                ? new InSubquery(test.operand(), test.query(), test.all())
                : test;
    }

    private static List<Expression> fields(Expression operand) {
        return operand instanceof Row row ? row.fields() : List.of(operand);
    }

    private static Optional<Expression> asExists(Quantified test) {
        List<Expression> fields = fields(test.operand());
        if (!(test.query() instanceof Select select) || select.limit() != null || select.width() != fields.size()) {
            return Optional.empty();
        }
        Comparison.Operator operator = test.all() ? test.operator().negated() : test.operator();
        Select linked = select;
        for (int i = 0; i < fields.size(); i++) {
            Expression value = select.outputs().get(i).expression();
            List<Expression> link = List.of(new Comparison(operator, fields.get(i), value));
            linked = Trees.hasAggregate(value)
                    ? linked.withHaving(Lists.concat(linked.having(), link))
                    : linked.withWhere(Lists.concat(linked.where(), link));
        }
        return Optional.of(new Exists(linked, test.all()));
    }

    /** Takes out of the subquery the comparisons with the outer row that are most like the student's operand. */
    private static Optional<Expression> withOperand(Exists exists, Expression operand, Alignment alignment) {
        if (exists.query() instanceof SetOperation union) {
            return withOperand(exists, union, operand, alignment);
        }
        if (!(exists.query() instanceof Select select) || !Queries.isPlain(select)) {
            return Optional.empty();
        }
        Set<Integer> own = Joins.ids(Trees.sources(select.from()));
        List<Expression> rest = new ArrayList<>(select.where());
        List<Comparison> links = new ArrayList<>();
        for (Expression field : fields(operand)) {
            Optional<Expression> link = rest.stream()
                    .filter(condition -> outerFirst(condition, own).isPresent())
                    .min(Comparator.comparing(condition -> !alignment.sameLeaf(
                            field, outerFirst(condition, own).orElseThrow().left())));
            if (link.isEmpty()) {
                return Optional.empty();
            }
            rest.remove(link.get());
            links.add(outerFirst(link.get(), own).orElseThrow());
        }
        Comparison.Operator operator = links.get(0).operator();
        if (links.size() > 1 && links.stream().anyMatch(link -> link.operator() != Comparison.Operator.EQUAL)) {
            return Optional.empty();
        }
        List<Expression> outer = links.stream().map(Comparison::left).toList();
        Select values = select.withWhere(rest)
                .withOutputs(
                        links.stream().map(link -> new Output(link.right())).toList());
        return Optional.of(new Quantified(
                exists.negated() ? operator.negated() : operator,
                outer.size() == 1 ? outer.get(0) : new Row(outer),
                exists.negated(),
                values));
    }

    /** Each branch of a UNION must compare the same outer values in the same way. */
    private static Optional<Expression> withOperand(
            Exists exists, SetOperation union, Expression operand, Alignment alignment) {
        List<Quantified> tests = union.branches().stream()
                .flatMap(branch -> withOperand(new Exists(branch, exists.negated()), operand, alignment).stream())
                .map(Quantified.class::cast)
                .toList();
        if (union.operator() != SetOperation.Operator.UNION
                || union.limit() != null
                || tests.size() < union.branches().size()
                || tests.stream()
                                .map(test -> List.of(test.operator(), test.operand()))
                                .distinct()
                                .count()
                        > 1) {
            return Optional.empty();
        }
        Quantified first = tests.get(0);
        Query values = new SetOperation(
                union.operator(),
                union.all(),
                tests.stream().map(Quantified::query).toList());
        return Optional.of(new Quantified(first.operator(), first.operand(), first.all(), values));
    }

    /** The condition as a comparison of an outer value with one of the subquery's own, if it is one. */
    private static Optional<Comparison> outerFirst(Expression condition, Set<Integer> own) {
        if (!(condition instanceof Comparison test)) {
            return Optional.empty();
        }
        return Stream.of(test, test.flipped())
                .filter(each -> {
                    Set<Integer> left = Joins.sourcesRead(each.left());
                    Set<Integer> right = Joins.sourcesRead(each.right());
                    return !left.isEmpty() && Collections.disjoint(left, own) && !Collections.disjoint(right, own);
                })
                .findFirst();
    }
}
