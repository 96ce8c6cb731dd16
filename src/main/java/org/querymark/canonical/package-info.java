/**
 * Canonical forms: queries that have the same one give the same result on every valid database. {@link
 * org.querymark.canonical.Canonicalizer} is the way in. The packages below this one are its parts, not an API.
 */
package org.querymark.canonical;
