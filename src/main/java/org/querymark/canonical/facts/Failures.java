package org.querymark.canonical.facts;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.canonical.parts.Hazards;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Trees;

/** The places in a query that can raise an error on valid rows. */
public final class Failures {
    private Failures() {}

    /** How many different ones there are at or below the node. */
    public static int count(Node node, Workspace workspace) {
        Set<Node> found = new HashSet<>();
        Trees.walk(node, each -> {
            if (Hazards.mayFail(each)
                    && !(each instanceof ScalarSubquery scalar && Keys.hasAtMostOneRow(scalar.query(), workspace))) {
                found.add(each);
            }
        });
        return found.size();
    }

    public static boolean anyIn(List<? extends Node> nodes, Workspace workspace) {
        return nodes.stream().anyMatch(node -> count(node, workspace) > 0);
    }
}
