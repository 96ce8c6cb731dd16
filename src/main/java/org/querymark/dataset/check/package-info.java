/** Finds model answers that depend on ties, the clock or chance. */
package org.querymark.dataset.check;
