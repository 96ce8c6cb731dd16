/** Runs the integration tests against the product as {@code serve} runs it: one start, one deployment. */
package org.querymark.testing;
