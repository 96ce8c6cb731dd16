package org.querymark.solver;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.querymark.support.Lists;

/**
 * A term of first-order logic over truth values, real numbers and sorts of the caller's own. Terms are plain values.
 * What constants decide is worked out as a term is made.
 */
public final class Term {
    public static final String BOOL = "Bool";
    public static final String REAL = "Real";
    public static final String INT = "Int";

    public static final Term TRUE = builtIn("true", BOOL, List.of());
    public static final Term FALSE = builtIn("false", BOOL, List.of());
    public static final Term ZERO = of(0);
    public static final Term ONE = of(1);

    /** Shared parts count each time, as they are printed each time. */
    private static final int MAX_SIZE = 30_000;

    /** A term has grown past what is worth solving. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge() {
            super("the formula is too large", null, false, false);
        }
    }

    private enum Kind {
        BUILT_IN,
        NUMBER,
        VARIABLE,
        FUNCTION
    }

    private final Kind kind;
    private final String symbol;
    private final String sort;
    private final List<Term> arguments;
    private final int size;
    private final int hash;
    private final boolean ground;

    private Term(Kind kind, String symbol, String sort, List<Term> arguments) {
        this.kind = kind;
        this.symbol = symbol;
        this.sort = sort;
        this.arguments = List.copyOf(arguments);
        int nodes = 1;
        boolean noVariable = kind != Kind.VARIABLE;
        for (Term argument : arguments) {
            nodes += argument.size;
            noVariable &= argument.ground;
            if (nodes > MAX_SIZE) {
                throw new TooLarge();
            }
        }
        size = nodes;
        ground = noVariable;
        hash = 31 * symbol.hashCode() + arguments.hashCode();
    }

    private static Term builtIn(String symbol, String sort, List<Term> arguments) {
        return new Term(Kind.BUILT_IN, symbol, sort, arguments);
    }

    /** In a goal it stands for some value, and in an axiom for all. */
    public static Term variable(String name, String sort) {
        return new Term(Kind.VARIABLE, name, sort, List.of());
    }

    /** A call of a function of which only the axioms say anything. One name must always take the same sorts. */
    public static Term call(String name, String sort, List<Term> arguments) {
        return new Term(Kind.FUNCTION, name, sort, arguments);
    }

    public static Term of(boolean truth) {
        return truth ? TRUE : FALSE;
    }

    public static Term of(long number) {
        return of(BigDecimal.valueOf(number));
    }

    public static Term of(BigDecimal number) {
        return new Term(Kind.NUMBER, number.stripTrailingZeros().toPlainString(), REAL, List.of());
    }

    public static Term all(List<Term> terms) {
        return junction("and", TRUE, terms);
    }

    public static Term any(List<Term> terms) {
        return junction("or", FALSE, terms);
    }

    private static Term junction(String symbol, Term neutral, List<Term> terms) {
        Set<Term> flat = new LinkedHashSet<>();
        terms.forEach(term -> flat.addAll(term.is(symbol) ? term.arguments : List.of(term)));
        flat.remove(neutral);
        if (flat.contains(neutral.not())) {
            return neutral.not();
        }
        return flat.size() > 1
                ? builtIn(symbol, BOOL, List.copyOf(flat))
                : flat.stream().findFirst().orElse(neutral);
    }

    public static Term sum(List<Term> terms) {
        return terms.stream().reduce(ZERO, Term::plus);
    }

    public Term and(Term other) {
        return all(List.of(this, other));
    }

    public Term or(Term other) {
        return any(List.of(this, other));
    }

    public Term not() {
        if (equals(TRUE) || equals(FALSE)) {
            return of(equals(FALSE));
        }
        return is("not") ? arguments.get(0) : builtIn("not", BOOL, List.of(this));
    }

    public Term implies(Term other) {
        return not().or(other);
    }

    /** {@code then} where this is true, and {@code otherwise} where it is not. */
    public Term choose(Term then, Term otherwise) {
        if (equals(TRUE) || then.equals(otherwise)) {
            return then;
        } else if (equals(FALSE)) {
            return otherwise;
        } else if (then.equals(TRUE) || then.equals(FALSE)) {
            return then.equals(TRUE) ? or(otherwise) : not().and(otherwise);
        }
        return builtIn("ite", then.sort, List.of(this, then, otherwise));
    }

    /** 1 where this is true, and 0 where it is not. */
    public Term asNumber() {
        return choose(ONE, ZERO);
    }

    /** A statement that says nothing, but makes Z3 use the axioms about this call. It skips those that its search does. */
    public Term noticed() {
        return call("noticed_" + sort, BOOL, List.of(this));
    }

    /** The real number that this integer is. */
    public Term asReal() {
        return builtIn("to_real", REAL, List.of(this));
    }

    public Term isEqualTo(Term other) {
        if (equals(other) || (kind == Kind.NUMBER && other.kind == Kind.NUMBER)) {
            return of(equals(other));
        } else if (other.equals(ONE) && is("ite") && arguments.subList(1, 3).equals(List.of(ONE, ZERO))) {
            return arguments.get(0);
        }
        return builtIn("=", BOOL, List.of(this, other));
    }

    public Term isLessThan(Term other) {
        if (equals(other)) {
            return FALSE;
        }
        return kind == Kind.NUMBER && other.kind == Kind.NUMBER
                ? of(decimal().compareTo(other.decimal()) < 0)
                : builtIn("<", BOOL, List.of(this, other));
    }

    public Term isAtMost(Term other) {
        return other.isLessThan(this).not();
    }

    public Term plus(Term other) {
        if (equals(ZERO) || other.equals(ZERO)) {
            return equals(ZERO) ? other : this;
        }
        return kind == Kind.NUMBER && other.kind == Kind.NUMBER
                ? of(decimal().add(other.decimal()))
                : builtIn("+", REAL, List.of(this, other));
    }

    public Term minus(Term other) {
        return plus(other.negated());
    }

    public Term negated() {
        return of(-1).times(this);
    }

    /** Sums are multiplied out, since Z3 is asked to take a product of unknowns as one more unknown. */
    public Term times(Term other) {
        if (other.kind == Kind.NUMBER) {
            return kind == Kind.NUMBER ? of(decimal().multiply(other.decimal())) : other.times(this);
        } else if (equals(ZERO) || equals(ONE)) {
            return equals(ZERO) ? ZERO : other;
        } else if (is("+")) {
            return arguments.get(0).times(other).plus(arguments.get(1).times(other));
        }
        if (kind == Kind.NUMBER && other.is("*") && other.arguments.get(0).kind == Kind.NUMBER) {
            return times(other.arguments.get(0)).times(other.arguments.get(1));
        }
        return other.is("+")
                ? times(other.arguments.get(0)).plus(times(other.arguments.get(1)))
                : builtIn("*", REAL, List.of(this, other));
    }

    /** The exact quotient by a constant other than zero. */
    public Term dividedBy(BigDecimal divisor) {
        if (is("+")) {
            return arguments.get(0).dividedBy(divisor).plus(arguments.get(1).dividedBy(divisor));
        }
        Term factor = is("*") ? arguments.get(0) : this;
        if (factor.kind == Kind.NUMBER && factor.decimal().remainder(divisor).signum() == 0) {
            return of(factor.decimal().divideToIntegralValue(divisor)).times(is("*") ? arguments.get(1) : ONE);
        }
        return builtIn("/", REAL, List.of(this, of(divisor)));
    }

    public String sort() {
        return sort;
    }

    public String symbol() {
        return symbol;
    }

    public List<Term> arguments() {
        return arguments;
    }

    /** Whether this applies the built-in operator that SMT-LIB knows by this name. */
    public boolean is(String operator) {
        return kind == Kind.BUILT_IN && symbol.equals(operator);
    }

    public boolean isCall() {
        return kind == Kind.FUNCTION;
    }

    /** Whether it holds no variable. */
    public boolean isGround() {
        return ground;
    }

    public Optional<BigDecimal> constant() {
        return kind == Kind.NUMBER ? Optional.of(decimal()) : Optional.empty();
    }

    private BigDecimal decimal() {
        return new BigDecimal(symbol);
    }

    /** The terms that must all be true for this one to be. */
    public List<Term> conjuncts() {
        return is("and") ? arguments : List.of(this);
    }

    /** Visits this term and all below it, parents first. */
    public void walk(Consumer<Term> action) {
        action.accept(this);
        arguments.forEach(argument -> argument.walk(action));
    }

    /** In order of first use. */
    public Set<Term> variables() {
        Set<Term> variables = new LinkedHashSet<>();
        walk(term -> {
            if (term.kind == Kind.VARIABLE) {
                variables.add(term);
            }
        });
        return variables;
    }

    public boolean mentions(Collection<Term> variables) {
        return kind == Kind.VARIABLE
                ? variables.contains(this)
                : !ground && arguments.stream().anyMatch(argument -> argument.mentions(variables));
    }

    /** This term with each of the variables replaced by its counterpart, all at once. */
    public Term with(List<Term> variables, List<Term> replacements) {
        if (kind == Kind.VARIABLE) {
            int index = variables.indexOf(this);
            return index < 0 ? this : replacements.get(index);
        }
        return ground ? this : mapArguments(argument -> argument.with(variables, replacements));
    }

    public Term mapArguments(UnaryOperator<Term> change) {
        return arguments.isEmpty() ? this : new Term(kind, symbol, sort, Lists.map(arguments, change));
    }

    /** Writes the term in SMT-LIB. */
    void print(StringBuilder text) {
        print(text, false);
    }

    /** Whole numbers are compared as integers, or Z3 may search without end for one that lies between two others. */
    private void print(StringBuilder text, boolean asInteger) {
        if (kind == Kind.NUMBER) {
            String digits = symbol.replace("-", "") + (asInteger || symbol.contains(".") ? "" : ".0");
            text.append(symbol.startsWith("-") ? "(- " + digits + ")" : digits);
        } else if (asInteger && is("to_real")) {
            arguments.get(0).print(text, false);
        } else if (arguments.isEmpty()) {
            text.append(symbol);
        } else {
            boolean integers =
                    asInteger || ((is("<") || is("=")) && arguments.stream().allMatch(Term::isWhole));
            text.append('(').append(symbol);
            arguments.forEach(argument -> argument.print(text.append(' '), integers && argument.sort.equals(REAL)));
            text.append(')');
        }
    }

    private boolean isWhole() {
        if (is("+") || is("*") || is("ite")) {
            return arguments.subList(is("ite") ? 1 : 0, arguments.size()).stream()
                    .allMatch(Term::isWhole);
        }
        return is("to_real") || (kind == Kind.NUMBER && !symbol.contains("."));
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Term term
                        && hash == term.hash
                        && kind == term.kind
                        && symbol.equals(term.symbol)
                        && sort.equals(term.sort)
                        && arguments.equals(term.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        print(text);
        return text.toString();
    }
}
