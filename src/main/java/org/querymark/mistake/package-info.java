/** The catalogue of mistakes. Edits, repairs and edge cases name them; the marking policy puts a price on them. */
package org.querymark.mistake;
