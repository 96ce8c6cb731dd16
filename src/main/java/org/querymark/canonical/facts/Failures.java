package org.querymark.canonical.facts;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Selects;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.FunctionCall;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** The places in a query that can raise an error on valid rows. */
public final class Failures {
    /** Equal parts that are worked out for the same rows fail together. {@code rows} tells which those are. */
    private record Place(Node node, int rows) {}

    private final Workspace workspace;
    private final Set<Place> places = new HashSet<>();
    private int rowSets;

    private Failures(Workspace workspace) {
        this.workspace = workspace;
    }

    /** How many there are at or below the node. A copy of {@code a / b} under a CASE does not stand in for one outside. */
    public static int count(Node node, Workspace workspace) {
        Failures failures = new Failures(workspace);
        if (Trees.anyMatch(node, Hazards::mayFail)) {
            failures.collect(node, 0);
        }
        return failures.places.size();
    }

    public static boolean anyIn(List<? extends Node> nodes, Workspace workspace) {
        return nodes.stream().anyMatch(node -> count(node, workspace) > 0);
    }

    /** Whether this very node is one. */
    public static boolean isOne(Node node, Workspace workspace) {
        return Hazards.mayFail(node)
                && !(node instanceof ScalarSubquery scalar && Keys.hasAtMostOneRow(scalar.query(), workspace));
    }

    private void collect(Node node, int rows) {
        if (isOne(node, workspace)) {
            places.add(new Place(node, rows));
        }
        if (node instanceof Select select) {
            int beforeWhere = ++rowSets;
            int afterWhere = ++rowSets;
            Lists.<Node>concat(select.from(), select.where()).forEach(part -> collect(part, beforeWhere));
            Selects.afterWhere(select).forEach(part -> collect(part, afterWhere));
            Optional.ofNullable(select.limit()).ifPresent(limit -> collect(limit, rows));
        } else {
            boolean skipsRows = node instanceof Case
                    || node instanceof Or
                    || (node instanceof Aggregate aggregate && aggregate.filter() != null)
                    || (node instanceof WindowCall window && window.filter() != null)
                    || (node instanceof FunctionCall call && call.name().equals("coalesce"));
            int own = skipsRows ? ++rowSets : rows;
            node.forEachChild(child -> collect(child, own));
        }
    }
}
