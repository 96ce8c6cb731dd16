package org.querymark.proof;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/**
 * A part of a query's result: one result row for each way to pick {@code rows} that meets the condition. A query is the
 * UNION ALL of its branches. A left join has two, for one: the matches, and the rows without any.
 *
 * @param rows variables, each for a row of one table. The condition says that they are in their tables
 */
record Branch(List<Term> rows, Term condition, List<Value> values) {
    /** The one row that a SELECT without FROM works on. */
    static final Branch UNIT = new Branch(List.of(), Term.TRUE, List.of());

    Branch where(Term more) {
        return new Branch(rows, condition.and(more), values);
    }

    Branch giving(List<Value> others) {
        return new Branch(rows, condition, others);
    }

    /** Every pair of rows, with the values of both. */
    Branch times(Branch other) {
        return new Branch(
                Lists.concat(rows, other.rows), condition.and(other.condition), Lists.concat(values, other.values));
    }

    /** The same branch with these terms in the place of its rows. */
    Branch at(List<Term> others) {
        return map(term -> term.with(rows, others)).over(others);
    }

    Branch over(List<Term> others) {
        return new Branch(others, condition, values);
    }

    Branch map(UnaryOperator<Term> change) {
        return new Branch(rows, change.apply(condition), Lists.map(values, value -> value.map(change)));
    }

    /** Whether its values are these, with NULLs alike. */
    Term gives(List<Value> others) {
        return Term.all(IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i).isSameAs(others.get(i)))
                .toList());
    }

    /** Whether its rows are the very same as these. */
    Term isAt(List<Term> others) {
        return Term.all(IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i).isEqualTo(others.get(i)))
                .toList());
    }

    /** The sorts of its rows, which tell their tables. */
    List<String> tables() {
        return Lists.map(rows, Term::sort);
    }
}
