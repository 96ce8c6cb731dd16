package org.querymark.edit.draft;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.OutputColumn;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/**
 * Which node each rebuilt node stands for. Trees are immutable, so an edit rebuilds every node above it; their origins
 * let a later edit, a hint or the student's text find them again.
 */
public final class Origins {
    private final IdentityHashMap<Node, Node> origins = new IdentityHashMap<>();

    /** Equal nodes in two places of a query are two nodes. */
    public static boolean identical(@Nullable Object first, @Nullable Object second) {
        return first == second;
    }

    public static int indexOf(List<?> nodes, Object node) {
        for (int i = 0; i < nodes.size(); i++) {
            if (identical(nodes.get(i), node)) {
                return i;
            }
        }
        return -1;
    }

    /** A node that is equal to a childless one without being it. */
    public static Node twin(Node leaf) {
        if (leaf instanceof ColumnRef column) {
            return new ColumnRef(column.source(), column.index(), column.type());
        } else if (leaf instanceof Literal literal) {
            return new Literal(literal.kind(), literal.text());
        } else if (leaf instanceof OutputColumn column) {
            return new OutputColumn(column.index(), column.type());
        } else if (leaf instanceof Aggregate call) {
            return new Aggregate(call.name(), call.distinct(), call.arguments(), call.orderBy(), call.filter());
        } else if (leaf instanceof FunctionCall call) {
            return new FunctionCall(call.name(), call.arguments());
        } else if (leaf instanceof Opaque opaque) {
            return new Opaque(opaque.kind(), opaque.fragments(), opaque.operands(), opaque.type());
        }
        return leaf instanceof Source source ? source.renamed(source.id(), source.alias()) : leaf;
    }

    /** An equal tree that shares no node with this one. */
    public static Node copy(Node tree) {
        return Queries.withChildren(
                tree, tree.children().stream().map(Origins::copy).toList());
    }

    public Node of(Node node) {
        return origins.getOrDefault(node, node);
    }

    public boolean related(Node first, Node second) {
        return identical(of(first), of(second));
    }

    /** Records that {@code rebuilt} stands for {@code former}, and gives it back. */
    public <T extends Node> T inherit(T rebuilt, Node former) {
        if (!identical(rebuilt, former)) {
            origins.put(rebuilt, of(former));
        }
        return rebuilt;
    }

    public Node mapChildren(Node node, UnaryOperator<Node> replace) {
        return inherit(node.mapChildren(replace), node);
    }

    /** Like {@link Trees#rewrite}; each result stands for the node that it replaces. */
    Node rewrite(Node node, UnaryOperator<Node> rewrite) {
        return inherit(rewrite.apply(node.mapChildren(child -> rewrite(child, rewrite))), node);
    }
}
