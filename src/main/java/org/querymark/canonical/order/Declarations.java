package org.querymark.canonical.order;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.querymark.query.CommonTable;
import org.querymark.query.DerivedTable;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.With;

/** What a query declares and may therefore rename or reorder: sources, WITH tables and result columns. */
final class Declarations {
    /** The id under which the query's own result columns go. */
    static final int RESULT = Integer.MIN_VALUE;

    /** Stands for a result whose columns must keep their places. */
    static final int FIXED = Integer.MIN_VALUE + 1;

    private final Map<Integer, Integer> itemById = new LinkedHashMap<>();
    private final Map<Integer, String> nameById = new HashMap<>();
    private final Map<Integer, Integer> firstColumnById = new HashMap<>();
    private final Map<Integer, Integer> widthById = new HashMap<>();
    private int count;

    Declarations(Query query, boolean columnOrderCounts) {
        if (!columnOrderCounts) {
            declareColumns(RESULT, query);
        }
        Trees.walk(query, node -> {
            if (node instanceof Source source) {
                declare(
                        source.id(),
                        source instanceof TableScan scan ? scan.table().name().name() : "q");
                if (source instanceof DerivedTable table) {
                    declareColumns(table.id(), table.query());
                }
            } else if (node instanceof CommonTable table) {
                declare(table.id(), "w");
            }
        });
    }

    private void declare(int id, String name) {
        if (itemById.putIfAbsent(id, count) == null) {
            nameById.put(id, name);
            count++;
        }
    }

    private void declareColumns(int id, Query query) {
        if (isPermutable(query, query.width()) && firstColumnById.putIfAbsent(id, count) == null) {
            widthById.put(id, query.width());
            count += query.width();
        }
    }

    private static boolean isPermutable(Query query, int width) {
        if (query instanceof SetOperation operation) {
            return operation.branches().stream().allMatch(branch -> isPermutable(branch, width));
        }
        return query instanceof With with
                ? isPermutable(with.body(), width)
                : query instanceof Select && query.width() == width;
    }

    /** How many items there are; they are numbered from 0. */
    int count() {
        return count;
    }

    Set<Integer> ids() {
        return itemById.keySet();
    }

    /** The table's name, or a letter for anything else. */
    String name(int id) {
        return nameById.getOrDefault(id, "");
    }

    /** The item for a source or WITH table; -1 if it is declared outside. */
    int item(int id) {
        return itemById.getOrDefault(id, -1);
    }

    /** How many columns of this result may change places: all or none. */
    int movableColumns(int id) {
        return widthById.getOrDefault(id, 0);
    }

    /** The item for a column that may change places; else -1. */
    int item(int id, int column) {
        return column < movableColumns(id) ? firstColumnById.getOrDefault(id, 0) + column : -1;
    }
}
