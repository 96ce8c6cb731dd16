package org.querymark.edit;

import java.util.HashSet;
import java.util.Set;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.InSubquery;
import org.querymark.query.Node;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Table;

/** Names what a column's values stand for: the stored column that it comes from or, for a foreign key, the parent's. */
final class Referents {
    private static final String NONE = "";

    private final Outline outline;

    Referents(Outline outline) {
        this.outline = outline;
    }

    /** Empty for a computed column. */
    String of(ColumnRef column) {
        if (!(outline.findSource(column.source()) instanceof TableScan scan)) {
            return outline.definition(column) instanceof ColumnRef inner ? of(inner) : NONE;
        }
        Table table = scan.table();
        String name = table.columns().get(column.index()).name();
        for (ForeignKey key : table.foreignKeys()) {
            int position = key.columns().indexOf(name);
            if (position >= 0) {
                return key.parent() + "." + key.parentColumns().get(position);
            }
        }
        return table.name() + "." + name;
    }

    /** Those by which the query matches rows with one another. */
    Set<String> compared() {
        Set<String> referents = new HashSet<>();
        Trees.walk(outline.root(), node -> {
            boolean link = node instanceof Comparison test
                    && test.operator() == Comparison.Operator.EQUAL
                    && test.left() instanceof ColumnRef
                    && test.right() instanceof ColumnRef;
            if (link || node instanceof InSubquery) {
                for (Node side : node.children()) {
                    referents.add(side instanceof ColumnRef column ? of(column) : NONE);
                }
            }
        });
        referents.remove(NONE);
        return referents;
    }
}
