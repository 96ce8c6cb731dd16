/** The SQLite dialect: a reader, a notation and a sandbox. Its parts, lowest first: text, reader, worker, sandbox. */
package org.querymark.sqlite;
