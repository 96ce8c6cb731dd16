package org.querymark.edit;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.querymark.query.Node;
import org.querymark.query.Query;

/**
 * A clause of a draft, as the place of edits.
 *
 * @param query the block or set operation that has the clause
 * @param component what the edits there are charged to, unless they name another
 */
record Site(Query query, Clause clause, Component component, Costs costs) {
    Site(Query query, Clause clause, Costs costs) {
        this(query, clause, clause.component(), costs);
    }

    Site charging(Component other) {
        return new Site(query, clause, other, costs);
    }

    double unit() {
        return costs.unit(component);
    }

    double size(Node node) {
        return costs.size(node, component);
    }

    Change insert(String wanted, double cost, String what, String how, UnaryOperator<Draft> patch) {
        return change(Edit.Kind.INSERT, cost, query, what, how, patch).wanting(wanted);
    }

    /** Takes an item out of its list. */
    Change remove(Node item, String what) {
        return change(
                Edit.Kind.REMOVE,
                costs.removal(item, component),
                item,
                what,
                Change.REMOVE,
                draft -> draft.remove(item));
    }

    <T extends Node> Change replace(
            Node focus, Class<T> type, double cost, String what, Function<T, ? extends Node> replace) {
        return change(
                Edit.Kind.REPLACE, cost, focus, what, Change.CHANGE, draft -> draft.replace(focus, type, replace));
    }

    Change change(Edit.Kind kind, double cost, Node focus, String what, String how, UnaryOperator<Draft> patch) {
        return new Change(kind, component, cost, this, focus, what, how, patch, "", false);
    }
}
