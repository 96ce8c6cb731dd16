package org.querymark.edit.naming;

import java.util.List;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Outline;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.SqlPrinter;
import org.querymark.query.TableScan;
import org.querymark.query.ViewScan;
import org.querymark.schema.SqlType;

/** Writes a part of a query in the names of the schema, so that it reads the same in any student's answer. */
final class Subjects {
    private static final int MAX_LENGTH = 120;
    private static final int MAX_DEPTH = 4;

    private Subjects() {}

    static String of(Node part, Outline outline) {
        String text;
        if (part instanceof Relation || part instanceof Query) {
            text = String.join(", ", outline.storedTables(part));
        } else {
            text = print(plain(part instanceof Output output ? output.expression() : part, outline, 0));
        }
        return text.length() <= MAX_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, MAX_LENGTH))) + "...";
    }

    private static Node plain(Node node, Outline outline, int depth) {
        if (node instanceof ColumnRef column) {
            Source source = outline.findSource(column.source());
            List<Select> blocks = depth < MAX_DEPTH ? outline.definingBlocks(column) : List.of();
            if (!blocks.isEmpty()) {
                return plain(blocks.get(0).outputs().get(column.index()).expression(), outline, depth + 1);
            }
            boolean stored = source instanceof TableScan || source instanceof ViewScan;
            return word(
                    source != null && stored
                            ? of(source, outline) + "."
                                    + outline.columnNames(source).get(column.index())
                            : "column");
        } else if (node instanceof Query) {
            return Select.of(List.of(new Output(word("... FROM " + of(node, outline)))), List.of(), List.of());
        } else if (node instanceof Cast cast && cast.operand() instanceof Literal) {
            return cast.operand();
        } else if (node instanceof Aggregate call && new Meanings(outline).countsRows(call)) {
            return Aggregate.countRows();
        }
        Node plain = node.mapChildren(child -> plain(child, outline, depth));
        return plain instanceof Comparison test && order(test.left()).compareTo(order(test.right())) > 0
                ? test.flipped()
                : plain;
    }

    /** Constants and subqueries stand on the right. */
    private static String order(Expression side) {
        return (side instanceof Literal ? "2" : side instanceof ScalarSubquery ? "1" : "0") + print(side);
    }

    private static Expression word(String text) {
        return new Opaque(Opaque.Kind.SCALAR, List.of(text), List.of(), SqlType.UNDETERMINED);
    }

    private static String print(Node node) {
        return SqlPrinter.within(node).part(node);
    }
}
