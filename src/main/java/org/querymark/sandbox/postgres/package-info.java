/** Runs a PostgreSQL server of Querymark's own, from the binaries on the class path. */
package org.querymark.sandbox.postgres;
