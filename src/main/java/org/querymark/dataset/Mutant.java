package org.querymark.dataset;

/**
 * A model answer with one mistake made in it.
 *
 * @param description the mistake in a few words, such as {@code >= for >}
 */
public record Mutant(Mistake mistake, String description, String sql) {}
