package org.querymark.canonical.rewrite;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.facts.Facts;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Uses;
import org.querymark.canonical.rewrite.Scope.Sees;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.InSubquery;
import org.querymark.query.InnerJoin;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.query.With;
import org.querymark.support.Lists;

/** Works out the scope of a child from that of its parent. */
final class Descent {
    private static final Set<Sees> TRUTH = EnumSet.noneOf(Sees.class);
    private static final Set<Sees> VALUE = EnumSet.of(Sees.NULL_FROM_FALSE, Sees.DUPLICATES);

    /** In longer lists no condition is told of the others, or the work would grow with the square of their number. */
    private static final int MAX_CONJUNCTS = 48;

    private static final int MAX_ALTERNATIVES = 8;

    private Descent() {}

    /** The scope of the child at {@code index}; none if the child must keep its form. */
    static Optional<Scope> to(Node child, int index, Node parent, Scope scope) {
        Optional<Scope> inner = into(child, index, parent, scope);
        return child instanceof Aggregate call ? inner.filter(each -> !mayLeaveItsBlock(call, each)) : inner;
    }

    /**
     * In SQL, an aggregate of outer columns alone belongs to the outer block. One may lose the columns of its own block
     * or, if it has none, gain outer ones in a subquery.
     */
    private static boolean mayLeaveItsBlock(Aggregate call, Scope scope) {
        Set<ColumnRef> columns = Trees.freeColumns(call);
        return columns.isEmpty()
                ? Reads.hasSubquery(call)
                : columns.stream().anyMatch(column -> !scope.blockIds().contains(column.source()));
    }

    private static Optional<Scope> into(Node child, int index, Node parent, Scope scope) {
        if (parent instanceof Select select) {
            return intoBlock(child, index, scope.block(select), scope);
        }
        boolean passesThrough = parent instanceof Output
                || parent instanceof SortKey
                || (parent instanceof With && child instanceof Query);
        if (passesThrough) {
            return Optional.of(scope);
        } else if (child instanceof CommonTable table) {
            return Optional.of(scope.inside(table));
        } else if (parent instanceof Expression || parent instanceof Case.When) {
            return Optional.of(intoExpression(index, parent, scope));
        }
        return Optional.of(intoRows(child, index, parent, scope));
    }

    private static Optional<Scope> intoBlock(Node child, int index, Block block, Scope scope) {
        Select select = block.select();
        int from = select.distinctOn().size() + select.width();
        int where = from + select.from().size();
        int groupBy = where + select.where().size();
        int having = groupBy + select.groupBy().size();
        if (index >= from && index < where) {
            return Optional.of(scope.inside(block, scope.facts(), seenInFrom(block, scope)));
        } else if (index >= where && index < groupBy) {
            Facts beside = scope.facts().with(select.from(), others(select.where(), index - where));
            return Optional.of(scope.inside(block, beside, TRUTH));
        } else if (child instanceof Limit) {
            return Optional.of(scope.inside(scope.facts(), VALUE));
        } else if (holdsComputedKey(child, select) || DistinctOrder.followsColumn(child, select)) {
            return Optional.empty();
        }
        boolean inHaving = index >= having && index < having + select.having().size();
        return Optional.of(scope.inside(block, block.resultFacts(), inHaving ? TRUTH : VALUE));
    }

    /** PostgreSQL matches an expression with a key of GROUP BY or DISTINCT ON by its form. */
    private static boolean holdsComputedKey(Node child, Select select) {
        if (select.groupBy().isEmpty() && select.distinctOn().isEmpty()) {
            return false;
        }
        List<Expression> keys = Lists.concat(
                Grouping.computedKeys(select), Lists.filter(select.distinctOn(), key -> !(key instanceof ColumnRef)));
        return !keys.isEmpty()
                && Trees.anyMatchInBlock(
                        child, node -> node instanceof Expression expression && keys.contains(expression));
    }

    private static Set<Sees> seenInFrom(Block block, Scope scope) {
        Set<Sees> seen = EnumSet.noneOf(Sees.class);
        if (block.select().from().stream().allMatch(TableScan.class::isInstance)) {
            return seen;
        }
        if (scope.isCautious() || !scope.ignoresRepeatedRows(block.select())) {
            seen.add(Sees.DUPLICATES);
        }
        if (scope.isCautious() || dependsOnInputOrder(block, scope)) {
            seen.add(Sees.ORDER);
        }
        return seen;
    }

    private static boolean dependsOnInputOrder(Block block, Scope scope) {
        Select select = block.select();
        if (!select.distinctOn().isEmpty()
                || Selects.find(select, WindowCall.class).stream().anyMatch(Aggregates::breaksTies)) {
            return true;
        }
        // Rows that still tie under the block's own ORDER BY can show their order only if they differ.
        return (select.limit() != null || scope.orderCounts())
                && !select.outputExpressions().stream()
                        .allMatch(block.resultsFixedBy(Lists.map(select.orderBy(), SortKey::expression)));
    }

    private static Scope intoRows(Node child, int index, Node parent, Scope scope) {
        if (parent instanceof SetOperation operation && child instanceof Query) {
            Set<Sees> seen = EnumSet.noneOf(Sees.class);
            boolean subtracts = operation.operator() == SetOperation.Operator.EXCEPT;
            if (operation.all() && (subtracts || scope.duplicatesCount() || operation.limit() != null)) {
                seen.add(Sees.DUPLICATES);
            }
            if (scope.orderCounts() || operation.limit() != null) {
                seen.add(Sees.ORDER);
            }
            return scope.inside(scope.facts(), seen);
        } else if (parent instanceof DerivedTable table && !scope.duplicatesCount()) {
            // DISTINCT keeps one of 1.0 and 1.00, which the block around may tell apart.
            boolean byValue = scope.owner()
                    .filter(block -> Uses.onlyByValue(table, block.select()))
                    .isPresent();
            return byValue ? scope : scope.inside(scope.facts(), EnumSet.allOf(Sees.class));
        } else if (child instanceof Expression && parent instanceof InnerJoin join) {
            return inOn(join.inputs(), join.on(), index, scope);
        } else if (child instanceof Expression && parent instanceof OuterJoin join) {
            return inOn(List.of(join.left(), join.right()), join.on(), index, scope);
        }
        return child instanceof Query || child instanceof Relation ? scope : scope.inside(scope.facts(), VALUE);
    }

    private static Scope inOn(List<Relation> inputs, List<Expression> on, int index, Scope scope) {
        return scope.inside(scope.facts().with(inputs, others(on, index - inputs.size())), TRUTH);
    }

    private static Scope intoExpression(int index, Node parent, Scope scope) {
        Facts facts = scope.facts();
        if (parent instanceof And and && scope.nullCountsAsFalse()) {
            return scope.inside(facts.assuming(() -> others(and.operands(), index)), TRUTH);
        } else if (parent instanceof Or or && scope.nullCountsAsFalse()) {
            return scope.inside(facts.assuming(() -> untrue(Lists.without(or.operands(), index), scope)), TRUTH);
        } else if (parent instanceof Exists
                || (index == 1 && (parent instanceof InSubquery || parent instanceof Quantified))) {
            return scope.inside(facts, TRUTH);
        } else if (parent instanceof Case choice && choice.operand() == null) {
            List<Expression> earlier = Lists.map(choice.branches().subList(0, index), Case.When::test);
            return scope.inside(
                    facts.assuming(() -> untrue(earlier, scope)),
                    index < choice.branches().size() ? TRUTH : VALUE);
        } else if (parent instanceof Case.When branch && scope.nullCountsAsFalse()) {
            return index == 0 ? scope : scope.inside(facts.assuming(() -> List.of(branch.test())), VALUE);
        } else if (parent instanceof Aggregate aggregate) {
            boolean isFilter =
                    index == aggregate.arguments().size() + aggregate.orderBy().size();
            return scope.inside(scope.rowFacts(), isFilter ? TRUTH : VALUE);
        } else if (parent instanceof WindowCall) {
            // A window looks at other rows too, of which a CASE around it says nothing.
            return scope.inside(scope.owner().map(Block::resultFacts).orElseGet(scope::rowFacts), VALUE);
        }
        return scope.inside(facts, VALUE);
    }

    private static List<Expression> others(List<Expression> conditions, int index) {
        return conditions.size() > MAX_CONJUNCTS ? List.of() : Lists.without(conditions, index);
    }

    private static List<Expression> untrue(List<Expression> conditions, Scope scope) {
        return conditions.size() > MAX_ALTERNATIVES
                ? List.of()
                : Lists.map(conditions, condition -> Conditions.notTrue(condition, scope.ids()));
    }
}
