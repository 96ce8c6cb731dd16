package org.querymark.canonical.parts;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Trees;

/** What a part of a query reads. Ids are unique in a query, so a column's id alone says whose it is. */
public final class Reads {
    private Reads() {}

    /** Whether {@code node} reads a column of one of these sources. */
    public static boolean any(Node node, Set<Integer> sources) {
        return Trees.anyMatch(node, each -> each instanceof ColumnRef column && sources.contains(column.source()));
    }

    public static boolean any(List<? extends Node> nodes, Set<Integer> sources) {
        for (Node node : nodes) {
            if (any(node, sources)) {
                return true;
            }
        }
        return false;
    }

    /** The columns of these sources that the nodes read, in order of first use. */
    public static Set<ColumnRef> columns(List<? extends Node> nodes, Set<Integer> sources) {
        Set<ColumnRef> columns = new LinkedHashSet<>();
        for (Node node : nodes) {
            Trees.walk(node, each -> {
                if (each instanceof ColumnRef column && sources.contains(column.source())) {
                    columns.add(column);
                }
            });
        }
        return columns;
    }

    /** Those of {@code sources} that {@code node} reads. */
    public static Set<Integer> among(Node node, Set<Integer> sources) {
        Set<Integer> read = new LinkedHashSet<>();
        columns(List.of(node), sources).forEach(column -> read.add(column.source()));
        return read;
    }

    /** The ids of the sources that these FROM items join. */
    public static Set<Integer> ids(List<? extends Relation> relations) {
        Set<Integer> ids = new LinkedHashSet<>();
        relations.forEach(relation -> relation.sources().forEach(source -> ids.add(source.id())));
        return ids;
    }

    public static Set<Integer> ids(Relation relation) {
        return ids(List.of(relation));
    }

    public static boolean hasSubquery(Node node) {
        return Trees.anyMatch(node, Query.class::isInstance);
    }

    /** Whether the expression has a value for each row of FROM, rather than for a group or a window. */
    public static boolean onlyItsRow(Expression expression) {
        return !Trees.hasAggregate(expression) && !Trees.hasWindow(expression);
    }

    /** The number of nodes, counted no further than just past {@code limit}. */
    public static int size(Node node, int limit) {
        int[] count = {0};
        Trees.anyMatch(node, unused -> ++count[0] > limit);
        return count[0];
    }
}
