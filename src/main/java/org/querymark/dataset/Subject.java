package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.QueryParser;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.query.Cast;
import org.querymark.query.CommonTable;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Operation;
import org.querymark.query.Query;
import org.querymark.query.SqlPrinter;
import org.querymark.query.Trees;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/**
 * A query to generate for.
 *
 * @param tree null if the parser cannot read it; then only its tokens and PostgreSQL have a say
 */
record Subject(String sql, @Nullable Query tree) {
    static Subject read(String sql, Schema schema) {
        try {
            return new Subject(sql, QueryParser.parse(sql, schema).query());
        } catch (UnreadableQueryException unreadable) {
            return new Subject(sql, null);
        }
    }

    /** Its text and, if it computes constants such as {@code 12 * 500}, the same with their values in their place. */
    List<String> texts(Schema schema) {
        Node folded = tree == null ? null : Trees.rewrite(tree, node -> folded(node, schema));
        return folded instanceof Query query && !query.equals(tree)
                ? List.of(sql, SqlPrinter.print(query))
                : List.of(sql);
    }

    private static Node folded(Node node, Schema schema) {
        if ((node instanceof Operation || node instanceof FunctionCall)
                && Simulation.isPlain((Expression) node)
                && Trees.freeColumns(node).isEmpty()) {
            Datum value =
                    Simulation.evaluate((Expression) node, Datum.NULL, schema).orElse(Datum.NULL);
            Literal literal = value instanceof Datum.Decimal ? Literal.of(value.number()) : Literal.of(value.text());
            return value.isNull()
                    ? node
                    : value instanceof Datum.Moment ? new Cast(literal, SqlType.TIMESTAMP) : literal;
        }
        return node;
    }

    boolean isRecursive() {
        return tree != null && Trees.anyMatch(tree, node -> node instanceof CommonTable table && table.recursive());
    }

    Optional<Simulation> simulation(Schema schema) {
        return tree == null ? Optional.empty() : Simulation.of(tree, schema);
    }
}
