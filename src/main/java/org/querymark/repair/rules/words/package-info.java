/** Repairs of misspelt or missing words, quotes, commas and brackets. */
package org.querymark.repair.rules.words;
