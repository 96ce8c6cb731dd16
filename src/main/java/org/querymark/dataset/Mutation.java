package org.querymark.dataset;

import org.querymark.query.Node;

/** One slip that could be made in a node of a query. */
record Mutation(Mistake mistake, String description, Node replacement) {}
