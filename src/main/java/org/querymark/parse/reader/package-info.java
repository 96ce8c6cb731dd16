/** Reads tokens into the query tree, with one reader for each part of the grammar. Only these see JSqlParser. */
package org.querymark.parse.reader;
