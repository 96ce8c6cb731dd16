package org.querymark.dataset.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Aggregate;

/** Writes aggregates over rows that may or may not belong to the group as terms of a formula. */
final class AggregateEncoder {
    private final Formula formula;
    private final Ranks ranks;
    private final QueryEncoder queries;
    private final TermEncoder terms;

    AggregateEncoder(UnknownDatabase database, QueryEncoder queries, TermEncoder terms) {
        this.formula = database.formula();
        this.ranks = database.ranks();
        this.queries = queries;
        this.terms = terms;
    }

    Term encode(Aggregate call, TermEncoder.Scope scope) {
        List<Term.Tuple> inputs = new ArrayList<>();
        for (QueryEncoder.Joined member : scope.group()) {
            TermEncoder.Scope row = new TermEncoder.Scope(member.scope(), List.of());
            Term value = call.arguments().isEmpty()
                    ? ranks.of(Datum.of(1))
                    : terms.value(call.arguments().get(0), row);
            String passes = terms.holds(Stream.ofNullable(call.filter()).toList(), row);
            inputs.add(new Term.Tuple(
                    formula.and(member.present(), passes, formula.not(value.isNull())),
                    List.of(new Term(value.value(), Formula.FALSE))));
        }
        List<Term.Tuple> rows = call.distinct() ? queries.distinct(inputs) : inputs;
        List<String> present = rows.stream().map(Term.Tuple::present).toList();
        String empty = formula.not(formula.or(present));
        return switch (call.name()) {
            case "count" -> new Term(formula.count(present), Formula.FALSE);
            case "sum" -> new Term(total(rows), empty);
            case "avg" -> {
                // A case for each number of rows keeps the division linear.
                String average = total(rows);
                for (int size = 2; size <= rows.size(); size++) {
                    average = formula.choose(
                            formula.test("=", formula.count(present), Formula.number(size)),
                            formula.real("/", total(rows), Formula.number(size)),
                            average);
                }
                yield new Term(average, empty);
            }
            case "min", "bool_and", "every" -> extreme("<", rows);
            case "max", "bool_or" -> extreme(">", rows);
            default -> throw SimulationStop.unsupported();
        };
    }

    private String total(List<Term.Tuple> rows) {
        return formula.sum(rows.stream()
                .map(row -> formula.choose(row.present(), row.terms().get(0).value(), Formula.number(0)))
                .toList());
    }

    private Term extreme(String operator, List<Term.Tuple> rows) {
        Term best = ranks.of(Datum.NULL);
        for (Term.Tuple row : rows) {
            Term value = row.terms().get(0);
            best = Term.choose(
                    formula.and(
                            row.present(),
                            formula.or(best.isNull(), formula.test(operator, value.value(), best.value()))),
                    value,
                    best,
                    formula);
        }
        return best;
    }
}
