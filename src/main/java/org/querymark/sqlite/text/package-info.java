/** SQLite's tokens, keywords and affinities, and its scripts as statements. */
package org.querymark.sqlite.text;
