package org.querymark.solver;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.querymark.support.Lists;

/** A goal and axioms in SMT-LIB, with the declarations that they need. */
final class Script {
    private final Set<String> sorts = new HashSet<>(List.of(Term.BOOL, Term.REAL, Term.INT));
    private final Set<String> functions = new HashSet<>();
    private final StringBuilder text = new StringBuilder();

    Script(Term goal) {
        goal.variables().forEach(this::declare);
        addAssertion("", goal, "");

        Set<Term> calls = new LinkedHashSet<>();
        goal.walk(term -> {
            if (term.isCall() && !term.sort().equals(Term.REAL) && !term.sort().equals(Term.INT)) {
                calls.add(term);
            }
        });
        calls.forEach(call -> addAssertion("", call.noticed(), ""));
    }

    void addAxiom(List<Term> triggers, Term statement) {
        Set<Term> variables = new LinkedHashSet<>();
        List<Term> pattern = Lists.filter(triggers, trigger -> !trigger.isGround());
        pattern.forEach(trigger -> variables.addAll(trigger.variables()));
        if (!variables.containsAll(statement.variables())) {
            throw new IllegalArgumentException("An axiom has a variable that its triggers lack: " + statement);
        }
        if (variables.isEmpty()) {
            addAssertion("", statement, "");
        } else {
            addAssertion(
                    "(forall (" + joined(variables, each -> "(" + each + " " + each.sort() + ")") + ") (! ",
                    statement,
                    " :pattern (" + joined(pattern, Term::toString) + ")))");
        }
    }

    private void addAssertion(String before, Term statement, String after) {
        statement.walk(term -> {
            declareSort(term.sort());
            if (term.isCall()) {
                declare(term);
            }
        });
        statement.print(text.append("(assert ").append(before));
        text.append(after).append(")\n");
    }

    private void declare(Term call) {
        if (functions.add(call.symbol())) {
            declareSort(call.sort());
            call.arguments().forEach(argument -> declareSort(argument.sort()));
            text.append("(declare-fun %s (%s) %s)\n"
                    .formatted(call.symbol(), joined(call.arguments(), Term::sort), call.sort()));
        }
    }

    private void declareSort(String sort) {
        if (sorts.add(sort)) {
            text.append("(declare-sort ").append(sort).append(" 0)\n");
        }
    }

    private static String joined(Collection<Term> terms, Function<Term, String> part) {
        return String.join(" ", Lists.map(terms, part));
    }

    boolean callsFunctionOf(Term call) {
        return functions.contains(call.symbol());
    }

    int length() {
        return text.length();
    }

    String text() {
        return text.toString();
    }
}
