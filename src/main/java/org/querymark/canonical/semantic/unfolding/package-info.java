/** Rules that spell groups, windows and lookups as subqueries, so that all ways of writing them meet. */
package org.querymark.canonical.semantic.unfolding;
