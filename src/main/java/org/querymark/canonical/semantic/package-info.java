/** Rules that rest on keys, NOT NULL, foreign keys, checks and a query's own conditions. One rule a file. */
package org.querymark.canonical.semantic;
