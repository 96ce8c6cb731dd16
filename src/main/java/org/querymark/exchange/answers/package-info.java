/**
 * Answers that were collected elsewhere, in a table or in files. A reader guesses what each column or file means, the
 * instructor's {@link org.querymark.exchange.answers.Mapping}s overrule the guess, and the
 * {@link org.querymark.exchange.answers.Layout} shows the outcome.
 */
package org.querymark.exchange.answers;
