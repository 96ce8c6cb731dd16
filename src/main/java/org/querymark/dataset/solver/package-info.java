/** Asks Z3 for a database of a few rows with some property. */
package org.querymark.dataset.solver;
