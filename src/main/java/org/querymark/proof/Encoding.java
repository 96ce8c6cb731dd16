package org.querymark.proof;

import org.querymark.schema.Dialect;
import org.querymark.solver.Theory;

/** The functions and axioms that the two queries of one proof share. */
record Encoding(Theory theory, Scalars scalars, Tables tables, Choices choices, Sums sums) {
    static Encoding in(Theory theory, Dialect dialect) {
        Scalars scalars = new Scalars(theory, dialect);
        Tables tables = new Tables(theory, scalars);
        Choices choices = new Choices(theory, tables);
        return new Encoding(theory, scalars, tables, choices, new Sums(theory, tables, choices));
    }
}
