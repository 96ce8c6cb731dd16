package org.querymark.dataset;

/**
 * A model answer with one mistake made in it.
 *
 * @param description what it does, going on from "An answer that": {@code leaves out DISTINCT}
 */
public record Mutant(Mistake mistake, String description, String sql) {}
