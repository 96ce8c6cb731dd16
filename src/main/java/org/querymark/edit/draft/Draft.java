package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.InList;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.Or;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.Trees;
import org.querymark.query.Values;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** A student's query with some edits made. It stays in the shape in which it was typed. */
public final class Draft {
    private final Query query;
    private final Origins origins;
    private final List<Node> placed;
    private @Nullable Outline outline;

    public Draft(Query query, Origins origins) {
        this(query, origins, List.of());
    }

    private Draft(Query query, Origins origins, List<Node> placed) {
        this.query = query;
        this.origins = origins;
        this.placed = placed;
    }

    public Query query() {
        return query;
    }

    public Origins origins() {
        return origins;
    }

    public Outline outline() {
        if (outline == null) {
            outline = new Outline(query);
        }
        return outline;
    }

    /** What the last edit put in, for its hint to quote. */
    public List<Node> placed() {
        return placed;
    }

    public Draft placing(List<? extends Node> nodes) {
        return new Draft(query, origins, List.copyOf(nodes));
    }

    /** The draft with the change made, or null if that cannot be done or would leave a name without its source. */
    @Nullable
    public Draft with(UnaryOperator<Draft> patch) {
        try {
            Draft changed = patch.apply(this);
            Draft settled = Consequences.settle(changed, this);
            return settled.outline().isConsistent() ? Aliases.keptApart(settled) : null;
        } catch (InapplicableEditException notHere) {
            return null;
        }
    }

    /** The nodes from the root down to the one that stands for {@code anchor}; empty if none does. */
    public List<Node> pathTo(Node anchor) {
        List<Node> path = new ArrayList<>();
        descend(query, origins.of(anchor), path);
        return path;
    }

    private boolean descend(Node node, Node origin, List<Node> path) {
        path.add(node);
        if (Origins.identical(origins.of(node), origin)) {
            return true;
        }
        if (node.anyChild(child -> descend(child, origin, path))) {
            return true;
        }
        path.remove(path.size() - 1);
        return false;
    }

    /** The node that now stands for {@code anchor}. */
    public <T extends Node> T current(Node anchor, Class<T> type) {
        return last(pathTo(anchor), type);
    }

    private static <T extends Node> T last(List<Node> path, Class<T> type) {
        if (path.isEmpty() || !type.isInstance(path.get(path.size() - 1))) {
            throw new InapplicableEditException();
        }
        return type.cast(path.get(path.size() - 1));
    }

    /** Replaces the node that stands for {@code anchor}. Its successor stands for it, unless one holds the other. */
    public <T extends Node> Draft replace(Node anchor, Class<T> type, Function<T, ? extends Node> replace) {
        List<Node> path = pathTo(anchor);
        T former = last(path, type);
        Node successor = replace.apply(former);
        if (path.size() > 1 && !fits(successor, former, path.get(path.size() - 2))) {
            throw new InapplicableEditException();
        }
        if (!holds(successor, former) && !holds(former, successor)) {
            origins.inherit(successor, former);
        }
        Node rebuilt = successor;
        for (int i = path.size() - 2; i >= 0; i--) {
            Node oldChild = path.get(i + 1);
            Node newChild = rebuilt;
            rebuilt = origins.mapChildren(path.get(i), child -> Origins.identical(child, oldChild) ? newChild : child);
        }
        return new Draft((Query) rebuilt, origins, List.of(successor));
    }

    /** A row of VALUES must stay a row, and a part that is no expression, query or relation must stay what it is. */
    private static boolean fits(Node successor, Node former, Node parent) {
        if (former instanceof Expression && !(parent instanceof Values)) {
            return successor instanceof Expression;
        }
        return former instanceof Query
                ? successor instanceof Query
                : former instanceof Relation
                        ? successor instanceof Relation
                        : former.getClass() == successor.getClass();
    }

    private static boolean holds(Node tree, Node node) {
        return tree.anyChild(child -> Origins.identical(child, node) || holds(child, node));
    }

    public Draft rewrite(UnaryOperator<Node> rewrite) {
        return new Draft((Query) origins.rewrite(query, rewrite), origins, placed);
    }

    /** Takes a condition, a key, a value or a branch out of the list that holds it. */
    public Draft remove(Node anchor) {
        List<Node> path = pathTo(anchor);
        if (path.size() < 2) {
            throw new InapplicableEditException();
        }
        Node item = path.get(path.size() - 1);
        return replace(path.get(path.size() - 2), Node.class, parent -> without(parent, item));
    }

    private static Node without(Node parent, Node item) {
        if (parent instanceof Select select) {
            return select.withWhere(Lists.withoutItem(select.where(), item))
                    .withGroupBy(Lists.withoutItem(select.groupBy(), item))
                    .withHaving(Lists.withoutItem(select.having(), item))
                    .withOrderBy(Lists.withoutItem(select.orderBy(), item));
        } else if (parent instanceof InnerJoin || parent instanceof OuterJoin) {
            Relation join = (Relation) parent;
            return Joins.withConditions(join, Lists.withoutItem(Joins.conditions(join), item));
        } else if (parent instanceof And and) {
            return And.of(Lists.withoutItem(and.operands(), item));
        } else if (parent instanceof Or or) {
            return Or.of(Lists.withoutItem(or.operands(), item));
        } else if (parent instanceof InList list && list.values().size() > 1) {
            return new InList(list.operand(), Lists.withoutItem(list.values(), item), list.negated());
        } else if (parent instanceof WindowCall call
                && !call.arguments().stream().anyMatch(each -> Origins.identical(each, item))) {
            return new WindowCall(
                    call.name(),
                    call.arguments(),
                    Origins.identical(call.filter(), item) ? null : call.filter(),
                    Lists.withoutItem(call.partitionBy(), item),
                    Lists.withoutItem(call.orderBy(), item),
                    call.frame());
        } else if (parent instanceof Aggregate call && Origins.identical(call.filter(), item)) {
            return new Aggregate(call.name(), call.distinct(), call.arguments(), call.orderBy(), null);
        } else if (parent instanceof Case choice
                && item instanceof Case.When
                && choice.branches().size() > 1) {
            return new Case(choice.operand(), Lists.withoutItem(choice.branches(), item), choice.otherwise());
        } else if (parent instanceof SetOperation operation && item instanceof Query) {
            List<Query> rest = Lists.withoutItem(operation.branches(), item);
            return rest.size() > 1
                    ? operation.withBranches(rest)
                    : Queries.withTail(rest.get(0), operation.orderBy(), operation.limit());
        } else if (parent instanceof SetOperation operation) {
            return Queries.withTail(operation, Lists.withoutItem(operation.orderBy(), item), operation.limit());
        }
        throw new InapplicableEditException();
    }

    /** The same for drafts that differ only in the order in which edits added things. */
    public Node fingerprint() {
        return Trees.rewrite(
                query,
                node -> node instanceof Select select
                        ? select.withWhere(byHash(select.where()))
                                .withGroupBy(byHash(select.groupBy()))
                                .withHaving(byHash(select.having()))
                        : node);
    }

    private static List<Expression> byHash(List<Expression> items) {
        return items.stream().sorted(Comparator.comparingInt(Object::hashCode)).toList();
    }
}
