/** Runs answers on throw-away copies: whether they are valid, and what they leave in the tables. */
package org.querymark.statement.run;
