/** Repairs of names of tables and columns that are unknown or ambiguous. */
package org.querymark.repair.rules.names;
