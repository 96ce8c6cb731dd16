package org.querymark.schema;

/**
 * An enforced CHECK constraint: no row makes it false, though a row may make it NULL.
 *
 * @param condition SQL over the table's unqualified column names, as PostgreSQL prints it
 */
public record Check(String name, String condition) {}
