/** Rules for constants, casts, CASE, COALESCE and aggregates. */
package org.querymark.canonical.semantic.values;
