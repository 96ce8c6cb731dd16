package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Select;

/**
 * A kind of small edit that needs no counterpart in the model answer. It suits an answer of any shape, and only running
 * the result can show that it was the one.
 */
interface Probe {
    List<Probe> KINDS = List.of(
            new TieProbes(),
            new NullProbes(),
            new FallbackProbes(),
            new SurplusProbes(),
            new EmptyCountProbes(),
            new RepeatProbes(),
            new BranchProbes(),
            new CountProbes(),
            new RankProbes(),
            new QuotientProbes(),
            new LinkProbes(),
            new TallyProbes(),
            new ConstantProbes(),
            new ColumnProbes(),
            new JoinProbes(),
            new OperatorProbes(),
            new NegationProbes(),
            new AggregateProbes());

    List<Change> of(Block block, Draft draft, Guide guide);

    static List<Change> all(Draft draft, Guide guide) {
        List<Change> all = new ArrayList<>();
        for (Probe kind : KINDS) {
            draft.outline().blocks().forEach(block -> all.addAll(kind.of(block, draft, guide)));
        }
        return all;
    }

    static Site site(Block block, Clause clause, Guide guide) {
        return new Site(block.select(), clause, guide.costs().within(block.level()));
    }

    /** Gives the action each expression of the block, at any depth outside its subqueries, with the place of it. */
    static void forEachExpression(Block block, Guide guide, BiConsumer<Expression, Site> action) {
        Select select = block.select();
        select.outputs().forEach(output -> visit(output, site(block, Clause.SELECT, guide), action));
        for (Placement each : Placement.within(select)) {
            visit(each.condition(), site(block, each.clause(), guide).charging(each.component()), action);
        }
        select.orderBy().forEach(key -> visit(key, site(block, Clause.ORDER_BY, guide), action));
    }

    private static void visit(Node node, Site site, BiConsumer<Expression, Site> action) {
        if (node instanceof Expression expression) {
            action.accept(expression, site);
        }
        if (!(node instanceof Query)) {
            node.forEachChild(child -> visit(child, site, action));
        }
    }
}
