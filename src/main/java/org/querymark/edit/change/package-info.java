/** One edit with its cost, a route of several, and the budget for finding them. */
package org.querymark.edit.change;
