/** Rules that reorder joins, make outer ones inner, or drop a table. */
package org.querymark.canonical.semantic.joins;
