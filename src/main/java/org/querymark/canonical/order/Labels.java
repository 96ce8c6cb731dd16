package org.querymark.canonical.order;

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
import org.querymark.query.OuterJoin;
import org.querymark.query.Quantified;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.TableScan;
import org.querymark.query.ViewScan;
import org.querymark.query.WindowCall;

/** Hashes that are the same on every run. A collision can cost a proof, but never makes one. */
final class Labels {
    private Labels() {}

    static long mix(long first, long second) {
        long mixed = (first ^ (first >>> 31)) * 0x9E3779B97F4A7C15L + second;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** What the node says by itself: nothing of its children, its names or its ids. */
    static long of(Node node) {
        return mix(node.getClass().getName().hashCode(), attributes(node));
    }

    private static long attributes(Node node) {
        if (node instanceof Comparison comparison) {
            return comparison.operator().name().hashCode();
        } else if (node instanceof Literal literal) {
            return mix(literal.kind().name().hashCode(), literal.text().hashCode());
        } else if (node instanceof TableScan scan) {
            return scan.table().name().name().hashCode() * 31L
                    + scan.table().name().schema().hashCode();
        } else if (node instanceof Select select) {
            return flags(select.distinct(), select.grouped());
        } else if (node instanceof Exists exists) {
            return flags(exists.negated(), false);
        } else if (node instanceof IsNull test) {
            return flags(test.negated(), false);
        } else if (node instanceof Aggregate aggregate) {
            return mix(aggregate.name().hashCode(), flags(aggregate.distinct(), aggregate.filter() != null));
        } else if (node instanceof FunctionCall call) {
            return call.name().hashCode();
        } else if (node instanceof Operation operation) {
            return operation.operator().hashCode();
        } else if (node instanceof SortKey key) {
            return flags(key.descending(), key.nullsFirst());
        }
        return rarerAttributes(node);
    }

    private static long rarerAttributes(Node node) {
        if (node instanceof Cast cast) {
            return cast.type().sql().hashCode();
        } else if (node instanceof Like like) {
            return flags(like.ignoresCase(), like.negated());
        } else if (node instanceof SetOperation operation) {
            return mix(operation.operator().name().hashCode(), flags(operation.all(), false));
        } else if (node instanceof OuterJoin join) {
            return join.kind().name().hashCode();
        } else if (node instanceof WindowCall call) {
            return mix(call.name().hashCode(), call.frame().hashCode());
        } else if (node instanceof Opaque opaque) {
            return opaque.fragments().hashCode();
        } else if (node instanceof Quantified some) {
            return mix(some.operator().name().hashCode(), flags(some.all(), false));
        } else if (node instanceof InSubquery in) {
            return flags(in.negated(), false);
        } else if (node instanceof InList in) {
            return flags(in.negated(), false);
        } else if (node instanceof Between between) {
            return flags(between.negated(), false);
        } else if (node instanceof Limit limit) {
            return flags(limit.withTies(), limit.count() == null);
        } else if (node instanceof Case choice) {
            return flags(choice.operand() == null, choice.otherwise() == null);
        }
        return node instanceof ViewScan scan ? scan.view().name().name().hashCode() : 0;
    }

    private static long flags(boolean first, boolean second) {
        return (first ? 1L : 0L) + (second ? 2L : 0L);
    }
}
