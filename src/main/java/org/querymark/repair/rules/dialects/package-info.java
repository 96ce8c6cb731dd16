/** Repairs of the SQL of other database systems. */
package org.querymark.repair.rules.dialects;
