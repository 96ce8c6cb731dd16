/** Installs assignments in SQLite, reads their schemas, and runs untrusted SQL on them. */
package org.querymark.sqlite.sandbox;
