/** Runs untrusted SQL on PostgreSQL, reads schemas from its catalog, and compares results. */
package org.querymark.sandbox;
