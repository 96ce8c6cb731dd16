/** Rules for DISTINCT, GROUP BY, HAVING, ORDER BY and LIMIT. */
package org.querymark.canonical.semantic.clauses;
