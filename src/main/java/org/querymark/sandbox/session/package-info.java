/** Runs untrusted queries in pooled sessions, on the sample data or on a dataset. */
package org.querymark.sandbox.session;
