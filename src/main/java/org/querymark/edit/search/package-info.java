/** The one search: a queue of suggestions, the staged test of each, and the fix that comes of it. */
package org.querymark.edit.search;
