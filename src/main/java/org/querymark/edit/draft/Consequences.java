package org.querymark.edit.draft;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.Typing;
import org.querymark.query.With;
import org.querymark.schema.SqlType;

/** What follows from an edit without being one: types, whether a block is grouped, and WITH tables left unread. */
final class Consequences {
    private static final int DEEPEST_CHAIN_OF_TYPES = 12;

    private Consequences() {}

    static Draft settle(Draft changed, Draft before) {
        Draft draft = changed;
        for (int round = 0; round < DEEPEST_CHAIN_OF_TYPES; round++) {
            Outline outline = draft.outline();
            Draft next = draft.rewrite(node -> settle(node, outline, before.outline()));
            if (Origins.identical(next.query(), draft.query())) {
                break;
            }
            draft = withoutEmptyWith(next).placing(changed.placed());
        }
        return draft;
    }

    private static Draft withoutEmptyWith(Draft draft) {
        Draft rest = draft;
        for (With with : Trees.find(draft.query(), With.class)) {
            if (with.tables().isEmpty()) {
                rest = rest.replace(with, With.class, With::body);
            }
        }
        return rest;
    }

    private static Node settle(Node node, Outline now, Outline before) {
        if (node instanceof ColumnRef column) {
            return retyped(column, now.findSource(column.source()));
        } else if (node instanceof CommonTableScan scan) {
            return retyped(scan, now.findTable(scan.table()));
        } else if (node instanceof Select select) {
            Select regrouped = select.regrouped();
            return regrouped.grouped() == select.grouped() ? select : regrouped;
        } else if (node instanceof With with) {
            List<CommonTable> read = with.tables().stream()
                    .filter(table -> now.isRead(table) || !before.isRead(table))
                    .toList();
            return read.size() == with.tables().size() ? with : new With(read, with.body());
        }
        return node;
    }

    private static Node retyped(ColumnRef column, @Nullable Source source) {
        if (source == null
                || source instanceof TableScan
                || column.index() >= source.columnTypes().size()) {
            return column;
        }
        ColumnRef fresh = source.column(column.index());
        return fresh.equals(column) ? column : fresh;
    }

    private static Node retyped(CommonTableScan scan, @Nullable CommonTable table) {
        if (table == null
                || (table.recursive()
                        && table.query().width() == scan.columnTypes().size())) {
            return scan;
        }
        List<SqlType> types =
                table.query().columnTypes().stream().map(Typing::settled).toList();
        return types.equals(scan.columnTypes())
                ? scan
                : new CommonTableScan(scan.id(), scan.table(), types, scan.alias());
    }
}
