/** Rules for EXISTS, scalar subqueries, views and subqueries in FROM. */
package org.querymark.canonical.semantic.subqueries;
