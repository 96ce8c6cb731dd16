package org.querymark.edit.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Grouping;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Block;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Outline;
import org.querymark.edit.draft.Placement;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * A node of a draft, where it stands.
 *
 * @param parent null for a block or a set operation
 * @param block the block that holds it; for a set operation, its first
 */
public record Place(Node node, @Nullable Place parent, Block block, Site site) {
    /** Every node that bears on the result, outer blocks first. */
    public static List<Place> within(Outline outline, Costs costs) {
        List<Place> all = new ArrayList<>();
        for (Block block : outline.blocks()) {
            Select select = block.select();
            Place root = new Place(select, null, block, new Site(select, Clause.SELECT, costs.within(block.level())));
            all.add(root);
            for (Output output : select.outputs()) {
                if (outline.matters(output, block)) {
                    root.collect(output, root.site, all);
                }
            }
            select.distinctOn().forEach(key -> root.collect(key, root.in(Clause.GROUP_BY), all));
            for (Relation item : Lists.<Relation>concat(Trees.sources(select.from()), Joins.within(select.from()))) {
                all.add(new Place(item, root, block, root.in(Clause.FROM)));
            }
            for (Placement each : Placement.within(select)) {
                root.collect(each.condition(), root.in(each.clause()).charging(each.component()), all);
            }
            select.groupBy().forEach(key -> root.collect(key, root.in(Clause.GROUP_BY), all));
            root.collectTail(select, all);
        }
        for (SetOperation operation : Trees.find(outline.root(), SetOperation.class)) {
            Select first = Queries.firstBlock(operation);
            if (first != null) {
                Block block = outline.block(first);
                Place root = new Place(
                        operation, null, block, new Site(operation, Clause.SET_OPERATOR, costs.within(block.level())));
                all.add(root);
                root.collectTail(operation, all);
            }
        }
        return all;
    }

    private void collectTail(Query query, List<Place> all) {
        Queries.orderBy(query).forEach(key -> collect(key, in(Clause.ORDER_BY), all));
        Limit limit = Queries.limit(query);
        if (limit != null) {
            collect(limit, in(Clause.LIMIT), all);
        }
    }

    private void collect(Node child, Site where, List<Place> all) {
        if (!(child instanceof Query)) {
            Place place = new Place(child, this, block, where);
            all.add(place);
            child.forEachChild(inner -> place.collect(inner, where, all));
        }
    }

    /** Another clause of the same query. */
    Site in(Clause clause) {
        return new Site(site.query(), clause, site.costs());
    }

    Select select() {
        return block.select();
    }

    /** The node that holds this one. */
    @Nullable
    Node around() {
        return parent == null ? null : parent.node;
    }

    boolean isWithin(Class<? extends Node> type) {
        return parent != null && (type.isInstance(parent.node) || parent.isWithin(type));
    }

    /** The columns that may be read here. */
    List<ColumnRef> columns() {
        List<ColumnRef> columns = Scene.columnsOf(block.visible());
        boolean ofGroups =
                select().grouped() && site.clause().turn() > Clause.GROUP_BY.turn() && !isWithin(Aggregate.class);
        return ofGroups ? Lists.filter(columns, column -> Grouping.covers(select(), column)) : columns;
    }

    /** The slip of having written this node for another. */
    Change replacement(Node right, MistakeKind mistake) {
        return site.replace(node, Node.class, Costs.SLIP * site.unit(), mistake, unused -> Origins.copy(right));
    }
}
