/**
 * Answers that PostgreSQL rejects: what is wrong with them in plain words, and the cheapest small changes that make
 * them valid. A broken text has no tree, so repairs work on its tokens and a tolerant outline of its clauses. Each kind
 * of repair is a {@code RepairRule}, listed in {@code RepairRules}; {@code Repairer} is the way in.
 */
package org.querymark.repair;
