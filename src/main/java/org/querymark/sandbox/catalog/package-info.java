/** Reads a schema from PostgreSQL's catalog, with what it takes to load rows into it. */
package org.querymark.sandbox.catalog;
