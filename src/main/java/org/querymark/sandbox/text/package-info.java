/** Checks and takes apart the text of a query, without a parser. */
package org.querymark.sandbox.text;
