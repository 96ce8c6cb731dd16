package org.querymark.edit.draft;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;

/** Changes which result columns a block has, and updates everything that knows them by position. */
public final class SelectList {
    private final List<Output> before;
    private final List<Output> after;
    private final Origins origins;

    private SelectList(List<Output> before, List<Output> after, Origins origins) {
        this.before = before;
        this.after = after;
        this.origins = origins;
    }

    public static Draft rearrange(Draft draft, Select block, UnaryOperator<List<Output>> change) {
        Select select = draft.current(block, Select.class);
        SelectList list = new SelectList(select.outputs(), change.apply(select.outputs()), draft.origins());
        if (list.after.isEmpty()) {
            throw new InapplicableEditException();
        }
        Set<Integer> readers = Joins.ids(draft.outline().sources().stream()
                .filter(source -> list.names(draft.outline().queryOf(source), select))
                .toList());
        return draft.replace(select, Select.class, list::withOutputs)
                .rewrite(node -> list.updated(node, readers, select));
    }

    private boolean names(@Nullable Query query, Select select) {
        Select first = query == null ? null : Queries.firstBlock(query);
        return first != null && origins.related(first, select);
    }

    private int newPosition(int position) {
        return position < before.size() ? Origins.indexOf(after, before.get(position)) : -1;
    }

    private Select withOutputs(Select select) {
        return ((Select) select.mapChildren(this::key)).withOutputs(after);
    }

    /** A key whose column is gone is spelt out. */
    private Node key(Node key) {
        if (key instanceof SortKey) {
            return origins.mapChildren(key, this::key);
        }
        if (!(key instanceof OutputColumn column) || newPosition(column.index()) == column.index()) {
            return key;
        }
        int position = newPosition(column.index());
        return origins.inherit(
                position < 0
                        ? Origins.copy(before.get(column.index()).expression())
                        : new OutputColumn(position, column.type()),
                key);
    }

    private Node updated(Node node, Set<Integer> readers, Select select) {
        if (node instanceof ColumnRef column && readers.contains(column.source())) {
            int position = newPosition(column.index());
            if (position < 0) {
                throw new InapplicableEditException();
            }
            return position == column.index() ? node : new ColumnRef(column.source(), position, column.type());
        } else if (node instanceof SetOperation operation && names(operation, select)) {
            List<SortKey> keys = operation.orderBy().stream()
                    .map(key -> (SortKey) key(key))
                    .filter(key -> key.expression() instanceof OutputColumn)
                    .toList();
            return Queries.withTail(operation, keys, operation.limit());
        } else if (node instanceof DerivedTable table && names(table.query(), select)) {
            return new DerivedTable(
                    table.id(), table.query(), table.alias(), aliases(table.columnAliases()), table.lateral());
        } else if (node instanceof CommonTable table && names(table.query(), select)) {
            return new CommonTable(
                    table.id(), table.name(), aliases(table.columnAliases()), table.recursive(), table.query());
        }
        return node;
    }

    private List<String> aliases(List<String> aliases) {
        if (aliases.isEmpty()) {
            return aliases;
        }
        return after.stream()
                .map(output -> {
                    int position = Origins.indexOf(before, output);
                    return position >= 0 && position < aliases.size() ? aliases.get(position) : output.name();
                })
                .toList();
    }
}
