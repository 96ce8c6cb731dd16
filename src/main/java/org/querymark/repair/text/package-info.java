/** A text that need not parse, as tokens, clauses and the tables and columns that are visible at each place. */
package org.querymark.repair.text;
