/**
 * Finds the cheapest edits that make a wrong answer right. This package has the values that a grade is made of; {@link
 * org.querymark.edit.search.Fixer} is the way in.
 *
 * <p>Its parts, each of which uses only those before it: {@code draft}, {@code change}, {@code goal}, {@code diff},
 * {@code rules}, {@code text}, {@code naming}, {@code search}.
 */
package org.querymark.edit;
