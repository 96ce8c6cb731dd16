package org.querymark.dataset.solver;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A problem for the solver, written as SMT-LIB text. Text, unlike Z3's own objects, does not depend on when the
 * garbage collector runs, so the same problem always gets the same answer.
 */
final class Formula {
    static final String TRUE = "true";
    static final String FALSE = "false";

    private static final int MAX_WORK = 200_000;

    /** The problem has grown past what is worth solving. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooLarge() {
            super(null, null, false, false);
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final Map<String, String> names = new HashMap<>();
    private final int maxTerms;
    private int terms;
    private int work;

    Formula(int maxTerms) {
        this.maxTerms = maxTerms;
    }

    String text() {
        return text.toString();
    }

    /** Nested subqueries can repeat known terms without end, so a bound on the terms alone does not suffice. */
    void countWork() {
        if (++work > MAX_WORK) {
            throw new TooLarge();
        }
    }

    String variable(String sort) {
        String name = nextName();
        text.append("(declare-const ").append(name).append(' ').append(sort).append(")\n");
        return name;
    }

    /** A function of numbers of which nothing is known but that equal arguments give equal results. */
    String unknownFunction(String identity, int arity) {
        String key = identity + "/" + arity;
        String name = names.get(key);
        if (name == null) {
            name = nextName();
            names.put(key, name);
            text.append("(declare-fun ")
                    .append(name)
                    .append(" (")
                    .append("Real ".repeat(arity))
                    .append(") Real)\n");
        }
        return name;
    }

    void require(String condition) {
        text.append("(assert ").append(condition).append(")\n");
    }

    static String number(BigDecimal value) {
        String digits = value.abs().toPlainString() + (value.scale() > 0 ? "" : ".0");
        return value.signum() < 0 ? "(- " + digits + ")" : digits;
    }

    static String number(long value) {
        return number(BigDecimal.valueOf(value));
    }

    String real(String operator, String... operands) {
        return define("Real", operator, List.of(operands));
    }

    String test(String operator, String left, String right) {
        return left.equals(right) && operator.equals("=") ? TRUE : define("Bool", operator, List.of(left, right));
    }

    String choose(String condition, String then, String otherwise) {
        return condition.equals(TRUE) || then.equals(otherwise)
                ? then
                : condition.equals(FALSE) ? otherwise : real("ite", condition, then, otherwise);
    }

    String either(String condition, String then, String otherwise) {
        return then.equals(otherwise) ? then : or(and(condition, then), and(not(condition), otherwise));
    }

    String sum(List<String> terms) {
        return terms.isEmpty() ? number(0) : terms.size() == 1 ? terms.get(0) : define("Real", "+", terms);
    }

    String count(List<String> conditions) {
        return sum(conditions.stream()
                .filter(condition -> !condition.equals(FALSE))
                .map(condition -> choose(condition, number(1), number(0)))
                .toList());
    }

    String not(String condition) {
        return condition.equals(TRUE) ? FALSE : condition.equals(FALSE) ? TRUE : "(not " + condition + ")";
    }

    String and(String... conditions) {
        return and(List.of(conditions));
    }

    String and(List<String> conditions) {
        return connect("and", conditions, TRUE, FALSE);
    }

    String or(String... conditions) {
        return or(List.of(conditions));
    }

    String or(List<String> conditions) {
        return connect("or", conditions, FALSE, TRUE);
    }

    private String connect(String operator, List<String> conditions, String neutral, String decisive) {
        List<String> open = conditions.stream()
                .filter(condition -> !condition.equals(neutral))
                .distinct()
                .toList();
        return open.contains(decisive)
                ? decisive
                : open.isEmpty() ? neutral : open.size() == 1 ? open.get(0) : define("Bool", operator, open);
    }

    private String define(String sort, String operator, List<String> operands) {
        String term = "(" + operator + " " + String.join(" ", operands) + ")";
        String name = names.get(term);
        if (name == null) {
            name = nextName();
            names.put(term, name);
            text.append("(define-fun ")
                    .append(name)
                    .append(" () ")
                    .append(sort)
                    .append(' ')
                    .append(term)
                    .append(")\n");
        }
        return name;
    }

    private String nextName() {
        if (++terms > maxTerms) {
            throw new TooLarge();
        }
        return "t" + terms;
    }
}
