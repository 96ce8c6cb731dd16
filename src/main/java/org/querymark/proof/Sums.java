package org.querymark.proof;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.solver.Theory;
import org.querymark.support.Lists;

/**
 * Sums and counts. Each is the total of a weight over all rows of some tables, and weighs a row that it skips as 0. Of
 * two totals over the same tables, one can be less only if some row weighs less in it.
 */
final class Sums {
    /** Counts up to this are told by the rows that exist. */
    private static final int MAX_SPELT_COUNT = 3;

    /** More totals over the same tables are not compared, as the pairs would be too many. */
    private static final int MAX_COMPARED = 16;

    /** The template's terms are a condition and a weight. */
    private record Total(String name, String sort, Template template) {
        Term call(List<Term> arguments) {
            return Term.call(name, sort, arguments);
        }

        Term value(List<Term> arguments) {
            return sort.equals(Term.INT) ? call(arguments).asReal() : call(arguments);
        }

        Term weight(List<Term> arguments, List<Term> rows) {
            List<Term> terms = template.at(arguments, rows);
            return terms.get(0).choose(terms.get(1), Term.ZERO);
        }
    }

    private final Theory theory;
    private final Tables tables;
    private final Choices choices;
    private final Map<Template, Total> totals = new LinkedHashMap<>();

    Sums(Theory theory, Tables tables, Choices choices) {
        this.theory = theory;
        this.tables = tables;
        this.choices = choices;
    }

    Term count(List<Branch> branches) {
        return sum(Lists.map(branches, branch -> branch.giving(List.of(Value.of(SqlType.INTEGER, Term.ONE)))));
    }

    /** The sum of the numbers of the branches' one value; 0 for no rows. */
    Term sum(List<Branch> branches) {
        return Term.sum(Lists.map(branches, branch -> sum(tables.withoutLookups(branch))));
    }

    private Term sum(Branch branch) {
        Value weight = branch.values().get(0);
        if (branch.rows().isEmpty()) {
            return branch.condition().choose(weight.number(), Term.ZERO);
        }
        Template.Use use = Template.of(branch.rows(), List.of(branch.condition(), weight.number()));
        Total total = totals.get(use.template());
        if (total == null) {
            total = new Total(
                    theory.name("total"), weight.number().equals(Term.ONE) ? Term.INT : Term.REAL, use.template());
            totals.put(use.template(), total);
            define(total);
        }
        return total.value(use.arguments());
    }

    private void define(Total total) {
        Template template = total.template();
        List<Term> parameters = template.parameters();
        Term value = total.value(parameters);
        Branch rows = new Branch(template.rows(), template.terms().get(0), List.of());
        List<Term> trigger = List.of(total.call(parameters));
        if (total.sort().equals(Term.INT)) {
            theory.assume(trigger, () -> Term.ZERO.isAtMost(value).and(reaches(value, rows, 1)), Theory.Cost.LOW);
            theory.assume(trigger, () -> reaches(value, rows, 2), Theory.Cost.MEDIUM);
            theory.assume(trigger, () -> reaches(value, rows, MAX_SPELT_COUNT), Theory.Cost.HIGH);
        } else {
            theory.assume(trigger, () -> choices.any(rows).exists().or(value.isEqualTo(Term.ZERO)), Theory.Cost.LOW);
        }
        List<Total> peers =
                Lists.filter(totals.values(), other -> other.template().tables().equals(template.tables()));
        for (Total other : peers.size() <= MAX_COMPARED ? peers : List.<Total>of()) {
            compare(total, other);
            if (!other.equals(total)) {
                compare(other, total);
            }
        }
    }

    private Term reaches(Term value, Branch rows, int count) {
        return Term.of(count)
                .isAtMost(value)
                .isEqualTo(choices.atLeast(rows, count).get(count - 1));
    }

    /** Unless some row weighs less in the first total, that leads by at least what it leads in any one row. */
    private void compare(Total first, Total second) {
        List<Term> mine = first.template().parameters();
        List<Term> theirs = Template.variables("q", second.template().parameters());
        List<Term> rows = first.template().rows();
        List<Term> some = first.template().someRows(theory.name("lighter"), Lists.concat(mine, theirs));
        Function<List<Term>, Term> leadIn = each -> first.weight(mine, each).minus(second.weight(theirs, each));
        Term lead = first.value(mine).minus(second.value(theirs));
        List<Term> calls = List.of(first.call(mine), second.call(theirs));
        if (first.equals(second) && mine.isEmpty()) {
            return;
        }
        theory.assume(
                calls, () -> Term.ZERO.isAtMost(lead).or(leadIn.apply(some).isLessThan(Term.ZERO)), Theory.Cost.MEDIUM);
        theory.assume(
                Lists.concat(calls, Lists.map(rows, Tables::holds)),
                () -> leadIn.apply(rows).isAtMost(lead).or(leadIn.apply(some).isLessThan(Term.ZERO)),
                Theory.Cost.HIGH);
    }

    /**
     * A fact that helps to show two numbers equal which add totals up in different ways, as {@code sum(a + b)} and
     * {@code sum(a) + sum(b)} do: totals that do not cancel out have a row whose weights do not.
     */
    Term cancelling(Term first, Term second) {
        Map<Term, BigDecimal> factors = new LinkedHashMap<>();
        Map<Term, BigDecimal> subtracted = new LinkedHashMap<>();
        addCalls(first, BigDecimal.ONE, factors);
        addCalls(second, BigDecimal.ONE.negate(), subtracted);
        subtracted.forEach((call, factor) -> factors.merge(call, factor, BigDecimal::add));
        Map<List<String>, List<Term>> rows = new HashMap<>();
        Map<List<String>, Term> values = new LinkedHashMap<>();
        Map<List<String>, Term> weights = new HashMap<>();
        factors.forEach((call, factor) -> {
            for (Total total : Lists.filter(totals.values(), each -> each.name().equals(call.symbol()))) {
                List<String> over = total.template().tables();
                List<Term> some = rows.computeIfAbsent(
                        over, unused -> total.template().someRows(theory.name("uneven"), List.of()));
                values.merge(over, total.value(call.arguments()).times(Term.of(factor)), Term::plus);
                weights.merge(over, total.weight(call.arguments(), some).times(Term.of(factor)), Term::plus);
            }
        });
        return Term.all(Lists.map(
                values.entrySet(),
                each -> weights.getOrDefault(each.getKey(), Term.ZERO)
                        .isEqualTo(Term.ZERO)
                        .implies(each.getValue().isEqualTo(Term.ZERO))));
    }

    /** Guesses the factor of each call in a number. Any guess makes a true fact. */
    private static void addCalls(Term term, BigDecimal factor, Map<Term, BigDecimal> factors) {
        List<Term> parts = term.arguments();
        if (term.isCall()) {
            factors.putIfAbsent(term, factor);
        } else if (term.is("*")) {
            parts.get(0).constant().ifPresent(constant -> addCalls(parts.get(1), factor.multiply(constant), factors));
        } else if (!term.sort().equals(Term.BOOL)) {
            parts.forEach(part -> addCalls(part, factor, factors));
        }
    }
}
