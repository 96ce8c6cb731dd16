package org.querymark.proof;

import java.util.LinkedHashSet;
import java.util.Set;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/** The conditions under which a query raises an error. Their variables stand for rows of their tables. */
final class Errors {
    private final Set<Term> possible = new LinkedHashSet<>();
    private final Set<Term> certain = new LinkedHashSet<>();

    void add(Place place, Term fails) {
        Term reached = place.reached().and(fails);
        Term error = reached.and(Term.all(Lists.map(reached.variables(), Tables::holds)));
        possible.add(error);
        if (place.surely()) {
            certain.add(error);
        }
    }

    /** Whatever the plan, the query runs unless one of these holds. */
    Set<Term> possible() {
        return possible;
    }

    /** Whatever the plan, the query fails if one of these holds. */
    Set<Term> certain() {
        return certain;
    }
}
