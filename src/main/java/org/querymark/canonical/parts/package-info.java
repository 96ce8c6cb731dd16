/** Ways to take a query tree apart and put it together again that need no reasoning about its rows. */
package org.querymark.canonical.parts;
