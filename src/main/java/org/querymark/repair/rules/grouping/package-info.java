/** Repairs of aggregates, GROUP BY and DISTINCT. */
package org.querymark.repair.rules.grouping;
