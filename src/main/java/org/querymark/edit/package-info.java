/** Component weights, the canonicalized edit distance, guided edits, and the search for the cheapest of them. */
package org.querymark.edit;
