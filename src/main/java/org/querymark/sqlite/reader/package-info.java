/** Reads SQLite into the query tree, and spells out where it means something else than PostgreSQL would. */
package org.querymark.sqlite.reader;
