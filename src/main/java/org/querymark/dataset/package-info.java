/**
 * Generates and shrinks the small databases that tell wrong answers from right ones. This folder holds the entry points
 * and the values that they take and give; the parts below it do the work.
 *
 * <p>Running every candidate on PostgreSQL would be too slow, so an SQL engine in memory screens them. It only proposes:
 * PostgreSQL has confirmed every difference that leaves this package.
 */
package org.querymark.dataset;
