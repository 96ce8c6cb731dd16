/**
 * The query tree: immutable records under the sealed {@link org.querymark.query.Node}, and printing them as SQL.
 *
 * <p>One tree serves for a query as it was written and for its canonical form; the rules only narrow which nodes
 * appear. Nodes are plain values. Where each was written is kept beside the tree, in a {@link
 * org.querymark.query.SourceMap}.
 */
package org.querymark.query;
