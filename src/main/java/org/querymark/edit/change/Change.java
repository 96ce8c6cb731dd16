package org.querymark.edit.change;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Meanings;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * An edit that could be made to a draft: the mistake that it fixes, its price, and how to make it.
 *
 * @param focus the node of the draft that is wrong or, if something is missing, the query that lacks it
 * @param how the edit in words, with {@code {old}} for the focus, {@code {new}} for what the patch placed and {@code
 *     {clause}} for the clause. After a table, {@code {on}} is the conditions placed with it
 * @param wanted tells apart the things that are missing from one place
 * @param needed whether the answer is likely to need it even if it keeps a shape of its own
 */
public record Change(
        Edit.Kind kind,
        MistakeKind mistake,
        double cost,
        Site site,
        Node focus,
        String how,
        UnaryOperator<Draft> patch,
        String wanted,
        boolean needed) {

    public static final String CHANGE = "Change {old} to {new}";
    public static final String CHANGE_IN_ALL = CHANGE + ", in this and the other branches";
    public static final String ADD = "Add {new} to the {clause}";
    public static final String REMOVE = "Remove {old} from the {clause}";

    /** Decides between equal costs, and keeps edits that weigh nothing from seeming to be none. */
    private static final double PER_EDIT = 1e-4;

    public static double cost(List<Change> changes) {
        return Costs.sum(changes, Change::cost);
    }

    /** Orders lists of changes by cost, and then by length. */
    public static double rank(List<Change> changes) {
        return cost(changes) + PER_EDIT * changes.size();
    }

    /** Without repeats: a WITH table is compared once for each use, and charged once. */
    public static List<Change> distinct(List<Change> changes) {
        IdentityHashMap<Node, Set<List<Object>>> seen = new IdentityHashMap<>();
        return Lists.filter(
                changes,
                change -> seen.computeIfAbsent(change.focus, unused -> new HashSet<>())
                        .add(List.of(change.kind, change.mistake, change.component(), change.wanted)));
    }

    public Component component() {
        return site.component();
    }

    /** Whether it costs no more than one wrong operator or constant would in its place. */
    public boolean isSlip() {
        return cost <= Costs.SLIP * site.unit();
    }

    public boolean movesTables() {
        return kind == Edit.Kind.MOVE && component() == Component.SUBQUERY_CONNECTIVE;
    }

    /** Its place in a list for people: by clause, moves first and regroupings last; but a table goes only after all that reads it. */
    int turn() {
        boolean dropsTable = kind == Edit.Kind.REMOVE && component() == Component.RELATION;
        return dropsTable
                ? Integer.MAX_VALUE
                : 3 * site.clause().turn() + (kind == Edit.Kind.MOVE ? 0 : mistake == MistakeKind.AND_OR ? 2 : 1);
    }

    /** Whether it adds, moves or takes away a table, a subquery or a branch. */
    public boolean reshapes() {
        return component() == Component.RELATION
                || (component() == Component.SET_OPERATOR && kind != Edit.Kind.REPLACE)
                || movesTables()
                || wanted.contains(Meanings.SUBQUERY)
                || (kind != Edit.Kind.INSERT
                        && kind != Edit.Kind.MOVE
                        && !isSlip()
                        && focus instanceof Expression
                        && Queries.hasSubquery(focus));
    }

    public Change needed(boolean needed) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    public Change at(Site site) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    public Change costing(double cost) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    public Change fixing(MistakeKind mistake) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    public Change saying(String how) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    public Change wanting(String wanted) {
        return new Change(kind, mistake, cost, site, focus, how, patch, wanted, needed);
    }

    /** With something that follows from it, and is neither charged nor told. */
    public Change then(UnaryOperator<Draft> consequence) {
        UnaryOperator<Draft> both = draft -> {
            Draft first = patch.apply(draft);
            return consequence.apply(first).placing(first.placed());
        };
        return new Change(kind, mistake, cost, site, focus, how, both, wanted, needed);
    }

    /** This change and then the other, as one edit in this one's words. */
    public Change and(Change other) {
        return then(other.patch).costing(cost + other.cost);
    }

    /** Whether it gives up a table, a subquery, a branch, a window or a CASE that the student wrote. */
    public boolean discardsStructure() {
        boolean discards = kind == Edit.Kind.REMOVE
                || (kind == Edit.Kind.REPLACE
                        && (!isSlip() || (focus instanceof WindowCall && mistake == MistakeKind.WRONG_FORMULA)));
        return discards
                && (focus instanceof Source
                        || (focus instanceof Query && component() == Component.SET_OPERATOR)
                        || (!(focus instanceof Query || focus instanceof Relation)
                                && Trees.anyMatch(
                                        focus,
                                        node -> node instanceof Query
                                                || node instanceof WindowCall
                                                || node instanceof Case)));
    }
}
