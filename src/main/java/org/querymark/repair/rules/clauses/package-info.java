/** Repairs of clauses and conditions that are out of place or incomplete. */
package org.querymark.repair.rules.clauses;
