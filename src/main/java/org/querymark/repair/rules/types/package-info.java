/** Repairs of values and subqueries of the wrong type or width. */
package org.querymark.repair.rules.types;
