package org.querymark.edit.draft;

import org.querymark.query.Aggregate;
import org.querymark.query.Between;
import org.querymark.query.Case;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Exists;
import org.querymark.query.FunctionCall;
import org.querymark.query.InList;
import org.querymark.query.InSubquery;
import org.querymark.query.IsNull;
import org.querymark.query.Like;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Operation;
import org.querymark.query.OutputColumn;
import org.querymark.query.Quantified;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;
import org.querymark.schema.SqlType;

/** What a node says apart from its children. */
public final class Heads {
    private Heads() {}

    /** The same for two nodes just if they could differ in their children alone. */
    public static String of(Node node) {
        if (node instanceof Comparison comparison) {
            return comparison.operator().sql();
        } else if (node instanceof Literal literal) {
            return constant(literal);
        } else if (node instanceof Operation operation) {
            return operation.operator();
        } else if (node instanceof FunctionCall call) {
            return call.name() + "()";
        } else if (node instanceof Aggregate call) {
            return call.name() + (call.distinct() ? "(distinct)" : "()") + layout(call);
        } else if (node instanceof WindowCall call) {
            return call.name() + "() over " + call.frame() + layout(call);
        } else if (node instanceof Opaque opaque) {
            return String.join("?", opaque.fragments());
        }
        return node.getClass().getSimpleName() + " " + details(node);
    }

    private static String constant(Literal literal) {
        return switch (literal.kind()) {
            case STRING -> "'" + literal.text();
            // 2 and 2.0 divide differently, so they are two constants.
            case NUMBER, BOOLEAN, NULL -> literal.text();
        };
    }

    private static String details(Node node) {
        if (node instanceof Like like) {
            return like.ignoresCase() + " " + like.negated();
        } else if (node instanceof IsNull test) {
            return String.valueOf(test.negated());
        } else if (node instanceof Between test) {
            return String.valueOf(test.negated());
        } else if (node instanceof InList test) {
            return String.valueOf(test.negated());
        } else if (node instanceof InSubquery test) {
            return String.valueOf(test.negated());
        } else if (node instanceof Exists test) {
            return String.valueOf(test.negated());
        } else if (node instanceof Quantified test) {
            return test.operator() + " " + test.all();
        } else if (node instanceof Cast cast) {
            return cast.type().isString() && cast.type().size() == SqlType.UNLIMITED
                    ? "text"
                    : cast.type().sql();
        } else if (node instanceof SortKey key) {
            return key.descending() + " " + key.nullsFirst();
        } else if (node instanceof SetOperation operation) {
            return operation.operator() + " " + operation.all();
        } else if (node instanceof Limit limit) {
            return limit.withTies() + layout(limit);
        } else if (node instanceof OutputColumn column) {
            return String.valueOf(column.index());
        }
        return layout(node);
    }

    /** Which role each child has, for the nodes whose children have several. */
    public static String layout(Node node) {
        if (node instanceof Aggregate call) {
            return " " + call.arguments().size() + " " + call.orderBy().size();
        } else if (node instanceof WindowCall call) {
            return " " + call.arguments().size() + " " + call.partitionBy().size() + " "
                    + call.orderBy().size();
        } else if (node instanceof Case choice) {
            return " " + (choice.operand() != null) + " " + choice.branches().size();
        }
        return node instanceof Limit limit ? " " + (limit.count() != null) : "";
    }
}
