package org.querymark.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks over whole trees, built on {@link Node#mapChildren}. */
public final class Trees {
    /** One object serves a whole walk. */
    private record Search(Predicate<Node> wanted) implements Predicate<Node> {
        @Override
        public boolean test(Node node) {
            return wanted.test(node) || (!(node instanceof ColumnRef) && node.anyChild(this));
        }
    }

    private Trees() {}

    /** Visits the node and everything below it, parents first. */
    public static void walk(Node node, Consumer<Node> action) {
        anyMatch(node, each -> {
            action.accept(each);
            return false;
        });
    }

    /** The nodes of one type at or below {@code node}, parents first. */
    public static <T extends Node> List<T> find(Node node, Class<T> type) {
        List<T> found = new ArrayList<>();
        anyMatch(node, each -> type.isInstance(each) && !found.add(type.cast(each)));
        return found;
    }

    public static boolean anyMatch(Node node, Predicate<Node> test) {
        return new Search(test).test(node);
    }

    /** Like {@link #anyMatch}, without looking into subqueries. */
    public static boolean anyMatchInBlock(Node node, Predicate<Node> test) {
        return test.test(node) || node.anyChild(child -> !(child instanceof Query) && anyMatchInBlock(child, test));
    }

    /** Rewrites every node, children first. Parts that stay as they are keep their identity. */
    public static Node rewrite(Node node, UnaryOperator<Node> rewrite) {
        return rewrite.apply(node.mapChildren(child -> rewrite(child, rewrite)));
    }

    /** The tree with {@code replacement} in the place of that very node; equal nodes elsewhere stay. */
    @SuppressWarnings("ReferenceEquality")
    public static Node replace(Node root, Node target, Node replacement) {
        return root == target ? replacement : root.mapChildren(child -> replace(child, target, replacement));
    }

    /** Whether this part of a block holds one of the block's aggregates. */
    public static boolean hasAggregate(Node node) {
        return anyMatchInBlock(
                node,
                each -> each instanceof Aggregate
                        || (each instanceof Opaque opaque && opaque.kind() == Opaque.Kind.AGGREGATE));
    }

    /** Whether this part of a block holds one of the block's window functions. */
    public static boolean hasWindow(Node node) {
        return anyMatchInBlock(node, WindowCall.class::isInstance);
    }

    public static List<Source> sources(List<Relation> relations) {
        List<Source> sources = new ArrayList<>();
        for (Relation relation : relations) {
            if (relation instanceof TableScan scan) {
                sources.add(scan);
            } else {
                sources.addAll(relation.sources());
            }
        }
        return sources;
    }

    /** The columns that {@code node} reads from sources outside itself, in order of first use. */
    public static Set<ColumnRef> freeColumns(Node node) {
        Set<ColumnRef> columns = new LinkedHashSet<>();
        Set<Integer> inside = new HashSet<>();
        anyMatch(node, each -> {
            if (each instanceof ColumnRef column) {
                columns.add(column);
            } else if (each instanceof Select select) {
                sources(select.from()).forEach(source -> inside.add(source.id()));
            }
            return false;
        });
        if (node instanceof Relation relation) {
            relation.sources().forEach(source -> inside.add(source.id()));
        }
        if (!inside.isEmpty()) {
            columns.removeIf(column -> inside.contains(column.source()));
        }
        return columns;
    }
}
