package org.querymark.query;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** Hands out ids for sources and common tables that are new to a query. */
public final class Identities {
    private int last;

    /** Ids that none of these trees uses. */
    public static Identities after(Node... trees) {
        Identities identities = new Identities();
        for (Node tree : trees) {
            Trees.walk(tree, node -> {
                int id = node instanceof ColumnRef column
                        ? column.source()
                        : declaredBy(node).orElse(0);
                identities.last = Math.max(identities.last, id);
            });
        }
        return identities;
    }

    public int next() {
        return ++last;
    }

    /** A copy in which everything that the tree itself declares has a new id. What it reads from outside stays. */
    public Node copy(Node tree) {
        Map<Integer, Integer> fresh = new HashMap<>();
        Trees.walk(tree, node -> declaredBy(node).ifPresent(id -> fresh.put(id, next())));
        return renumber(tree, id -> fresh.getOrDefault(id, id));
    }

    /** The tree with each id, where it is declared and where it is used, put through {@code ids}. */
    public static Node renumber(Node tree, IntUnaryOperator ids) {
        return Trees.rewrite(tree, node -> {
            if (node instanceof ColumnRef column) {
                int source = ids.applyAsInt(column.source());
                return source == column.source() ? column : new ColumnRef(source, column.index(), column.type());
            }
            if (node instanceof CommonTableScan scan) {
                return new CommonTableScan(
                        ids.applyAsInt(scan.id()), ids.applyAsInt(scan.table()), scan.columnTypes(), scan.alias());
            }
            if (node instanceof CommonTable table) {
                return new CommonTable(
                        ids.applyAsInt(table.id()),
                        table.name(),
                        table.columnAliases(),
                        table.recursive(),
                        table.query());
            }
            return node instanceof Source source ? source.renamed(ids.applyAsInt(source.id()), source.alias()) : node;
        });
    }

    private static OptionalInt declaredBy(Node node) {
        if (node instanceof Source source) {
            return OptionalInt.of(source.id());
        }
        return node instanceof CommonTable table ? OptionalInt.of(table.id()) : OptionalInt.empty();
    }
}
