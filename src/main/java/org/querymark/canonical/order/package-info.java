/** Puts a query in an order, and gives it names, that depend on its structure alone. */
package org.querymark.canonical.order;
