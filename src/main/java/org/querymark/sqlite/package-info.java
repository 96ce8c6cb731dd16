/** The SQLite dialect: a reader, a notation, a sandbox and repairs. Its parts, lowest first: text, reader, worker, sandbox, repair. */
package org.querymark.sqlite;
