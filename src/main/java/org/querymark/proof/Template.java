package org.querymark.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/**
 * Terms about some rows, with parameters in the place of all that they read from outside. Subqueries that differ only
 * in that have equal templates, and so become calls of one function.
 */
record Template(List<Term> parameters, List<Term> rows, List<Term> terms) {
    /** A template with the terms that its parameters stand for. */
    record Use(Template template, List<Term> arguments) {}

    static Use of(List<Term> rows, List<Term> terms) {
        List<Term> ownRows = variables("r", rows);
        List<Term> arguments = new ArrayList<>();
        List<Term> lifted = Lists.map(terms, term -> lift(term, rows, ownRows, arguments));
        return new Use(new Template(variables("p", arguments), ownRows, lifted), arguments);
    }

    private static Term lift(Term term, List<Term> rows, List<Term> ownRows, List<Term> arguments) {
        List<Term> own = Lists.filter(term.arguments(), argument -> argument.mentions(rows));
        if (rows.contains(term)) {
            return ownRows.get(rows.indexOf(term));
        } else if (own.isEmpty()) {
            return term.isGround() ? term : parameter(term, arguments);
        } else if (term.is("=") && own.size() == 1) {
            // A constant becomes a parameter too, so that `year = 2020` meets `year = other.year`.
            Term other = Lists.filter(term.arguments(), argument -> !own.contains(argument))
                    .get(0);
            return lift(own.get(0), rows, ownRows, arguments).isEqualTo(parameter(other, arguments));
        }
        return term.mapArguments(argument -> lift(argument, rows, ownRows, arguments));
    }

    private static Term parameter(Term term, List<Term> arguments) {
        if (!arguments.contains(term)) {
            arguments.add(term);
        }
        return Term.variable("p" + arguments.indexOf(term), term.sort());
    }

    /** Numbered variables of the sorts of these terms. */
    static List<Term> variables(String stem, List<Term> like) {
        return IntStream.range(0, like.size())
                .mapToObj(i -> Term.variable(stem + i, like.get(i).sort()))
                .toList();
    }

    /** Calls of numbered functions, one for each row. */
    List<Term> someRows(String name, List<Term> arguments) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> Term.call(name + "_row" + i, rows.get(i).sort(), arguments))
                .toList();
    }

    /** The terms for these arguments and rows. */
    List<Term> at(List<Term> arguments, List<Term> others) {
        List<Term> variables = Lists.concat(parameters, rows);
        List<Term> replacements = Lists.concat(arguments, others);
        return Lists.map(terms, term -> term.with(variables, replacements));
    }

    List<String> tables() {
        return Lists.map(rows, Term::sort);
    }
}
