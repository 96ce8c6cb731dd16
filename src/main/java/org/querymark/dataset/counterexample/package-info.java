/** Finds a database on which an answer differs from a model answer, and makes it small. */
package org.querymark.dataset.counterexample;
