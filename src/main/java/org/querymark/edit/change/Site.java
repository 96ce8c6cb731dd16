package org.querymark.edit.change;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Node;
import org.querymark.query.Query;

/**
 * A clause of a draft, as the place of edits.
 *
 * @param query the block or set operation that has the clause
 * @param component what the edits there are charged to, unless they name another
 */
public record Site(Query query, Clause clause, Component component, Costs costs) {
    public Site(Query query, Clause clause, Costs costs) {
        this(query, clause, clause.component(), costs);
    }

    public Site charging(Component other) {
        return new Site(query, clause, other, costs);
    }

    public double unit() {
        return costs.unit(component);
    }

    public double size(Node node) {
        return costs.size(node, component);
    }

    public Change insert(String wanted, double cost, MistakeKind mistake, String how, UnaryOperator<Draft> patch) {
        return change(Edit.Kind.INSERT, cost, query, mistake, how, patch).wanting(wanted);
    }

    /** Takes an item out of its list. */
    public Change remove(Node item, MistakeKind mistake) {
        return change(
                Edit.Kind.REMOVE,
                costs.removal(item, component),
                item,
                mistake,
                Change.REMOVE,
                draft -> draft.remove(item));
    }

    public <T extends Node> Change replace(
            Node focus, Class<T> type, double cost, MistakeKind mistake, Function<T, ? extends Node> replace) {
        return change(
                Edit.Kind.REPLACE, cost, focus, mistake, Change.CHANGE, draft -> draft.replace(focus, type, replace));
    }

    public Change change(
            Edit.Kind kind, double cost, Node focus, MistakeKind mistake, String how, UnaryOperator<Draft> patch) {
        return new Change(kind, mistake, cost, this, focus, how, patch, "", false);
    }
}
