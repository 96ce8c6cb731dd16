/** Makes, varies and shrinks valid databases. */
package org.querymark.dataset.generate;
