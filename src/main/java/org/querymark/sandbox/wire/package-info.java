/** Sends statements to PostgreSQL in few round trips, under limits, and tells whose fault an error is. */
package org.querymark.sandbox.wire;
