package org.querymark.dataset.solver;

import java.util.ArrayList;
import java.util.List;
import org.querymark.dataset.engine.ConditionCompiler;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Not;
import org.querymark.query.Or;
import org.querymark.query.Quantified;
import org.querymark.query.Row;
import org.querymark.schema.SqlType;

/** Writes conditions as terms of a formula, in SQL's logic of three values. */
final class ConditionEncoder {
    private final Formula formula;
    private final Ranks ranks;
    private final QueryEncoder queries;
    private final TermEncoder terms;

    ConditionEncoder(UnknownDatabase database, QueryEncoder queries, TermEncoder terms) {
        this.formula = database.formula();
        this.ranks = database.ranks();
        this.queries = queries;
        this.terms = terms;
    }

    Term.Truth truth(Expression condition, TermEncoder.Scope scope) {
        if (condition instanceof And and) {
            return connect(
                    true,
                    and.operands().stream()
                            .map(operand -> truth(operand, scope))
                            .toList());
        }
        if (condition instanceof Or or) {
            return connect(
                    false,
                    or.operands().stream().map(operand -> truth(operand, scope)).toList());
        }
        if (condition instanceof Not not) {
            return truth(not.operand(), scope).negated();
        }
        if (condition instanceof IsNull test) {
            return certain(terms.value(test.operand(), scope).isNull(), test.negated());
        }
        if (condition instanceof Exists exists) {
            return certain(
                    formula.or(queries.encode(exists.query(), scope.sources()).stream()
                            .map(Term.Tuple::present)
                            .toList()),
                    exists.negated());
        }
        if (condition instanceof Comparison test) {
            return compare(
                    test.operator(),
                    fields(test.left(), test.right().type(), scope),
                    fields(test.right(), test.left().type(), scope));
        }
        if (condition instanceof Quantified quantified) {
            return quantified(quantified, scope);
        }
        if (condition instanceof Condition other && !(condition instanceof Like)) {
            return truth(ConditionCompiler.spelledOut(other), scope);
        }
        return compare(
                Comparison.Operator.EQUAL,
                List.of(terms.value(condition, SqlType.BOOLEAN, scope)),
                List.of(ranks.of(Datum.TRUE)));
    }

    private Term.Truth quantified(Quantified test, TermEncoder.Scope scope) {
        List<Term> operand = fields(test.operand(), test.query().columnTypes().get(0), scope);
        List<Term.Truth> outcomes = new ArrayList<>();
        for (Term.Tuple row : queries.encode(test.query(), scope.sources())) {
            outcomes.add(connect(
                    !test.all(),
                    List.of(certain(row.present(), test.all()), compare(test.operator(), operand, row.terms()))));
        }
        return connect(test.all(), outcomes);
    }

    private List<Term> fields(Expression operand, SqlType context, TermEncoder.Scope scope) {
        return operand instanceof Row row
                ? terms.values(row.fields(), scope)
                : List.of(terms.value(operand, context, scope));
    }

    private Term.Truth certain(String condition, boolean negated) {
        Term.Truth truth = new Term.Truth(condition, formula.not(condition));
        return negated ? truth.negated() : truth;
    }

    private Term.Truth connect(boolean all, List<Term.Truth> parts) {
        List<String> holds = parts.stream().map(Term.Truth::holds).toList();
        List<String> fails = parts.stream().map(Term.Truth::fails).toList();
        return all
                ? new Term.Truth(formula.and(holds), formula.or(fails))
                : new Term.Truth(formula.or(holds), formula.and(fails));
    }

    private Term.Truth compare(Comparison.Operator operator, List<Term> left, List<Term> right) {
        if (left.size() != right.size()) {
            throw SimulationStop.unsupported();
        }
        if (operator == Comparison.Operator.DISTINCT || operator == Comparison.Operator.NOT_DISTINCT) {
            return certain(Term.same(left, right, formula), operator == Comparison.Operator.DISTINCT);
        }
        if (operator == Comparison.Operator.NOT_EQUAL) {
            return compare(Comparison.Operator.EQUAL, left, right).negated();
        }
        List<Term.Truth> fields = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            String known =
                    formula.not(formula.or(left.get(i).isNull(), right.get(i).isNull()));
            String test = formula.test(
                    operator.sql(), left.get(i).value(), right.get(i).value());
            fields.add(new Term.Truth(formula.and(known, test), formula.and(known, formula.not(test))));
        }
        return connect(true, fields);
    }
}
