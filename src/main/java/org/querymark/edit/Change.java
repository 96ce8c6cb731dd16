package org.querymark.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Node;

/**
 * An edit that could be made to a draft: its price, its words, and how to make it.
 *
 * @param focus the node of the draft that is wrong or, if something is missing, the query that lacks it
 * @param what the kind of mistake, in words that give nothing of the model answer away
 * @param how the edit in words, with {@code {old}} for the focus, {@code {new}} for what the patch placed and {@code
 *     {clause}} for the clause. After a table, {@code {on}} is the conditions placed with it
 * @param wanted tells apart the things that are missing from one place
 * @param portable whether the answer is likely to need it even if it keeps a shape of its own
 */
record Change(
        Edit.Kind kind,
        Component component,
        double cost,
        Site site,
        Node focus,
        String what,
        String how,
        UnaryOperator<Draft> patch,
        String wanted,
        boolean portable) {
    static final String CHANGE = "Change {old} to {new}";
    static final String CHANGE_IN_ALL = CHANGE + ", in this and the other branches";
    static final String ADD = "Add {new} to the {clause}";
    static final String REMOVE = "Remove {old} from the {clause}";

    /** As {@code wanted}, marks a removal of something that the model answer has nowhere. */
    static final String SURPLUS = "nothing";

    /** Sums of costs that differ by less than this are equal. */
    static final double TOLERANCE = 1e-7;

    /** Decides between equal costs, and keeps edits that weigh nothing from seeming to be none. */
    private static final double PER_EDIT = 1e-4;

    static double cost(List<Change> changes) {
        return Costs.sum(changes, Change::cost);
    }

    /** Orders lists of changes by cost, and then by length. */
    static double rank(List<Change> changes) {
        return rank(cost(changes), changes.size());
    }

    static double rank(double cost, int edits) {
        return cost + PER_EDIT * edits;
    }

    /** To hundredths, as marks are; a cost that is not nothing stays so. */
    static double rounded(double cost) {
        return cost < TOLERANCE ? 0 : Math.max(1, Math.round(cost * 100)) / 100.0;
    }

    /** Whether it makes a result column compute something else, rather than only see to NULL. */
    boolean recomputes() {
        return kind == Edit.Kind.REPLACE && site.clause() == Clause.SELECT && !what.equals(WrapperSlips.UNHANDLED_NULL);
    }

    /** Whether it costs no more than one wrong operator or constant would in its place. */
    boolean isSlip() {
        return cost <= Costs.SLIP * site.unit();
    }

    /** Whether it takes a filter away, or replaces more than one simple condition. */
    boolean discardsMuch() {
        return kind == Edit.Kind.REMOVE
                ? focus instanceof Condition && component != Component.JOIN
                : kind == Edit.Kind.REPLACE && cost > Costs.CONDITION * site.unit();
    }

    boolean mayBeSurplus() {
        return kind == Edit.Kind.REMOVE && wanted.equals(SURPLUS);
    }

    boolean dropsFilter() {
        return kind == Edit.Kind.REMOVE && component == Component.SELECTION && !reshapes();
    }

    boolean swapsTable() {
        return kind == Edit.Kind.REPLACE && component == Component.RELATION;
    }

    boolean movesTables() {
        return kind == Edit.Kind.MOVE && component == Component.SUBQUERY_CONNECTIVE;
    }

    /** Its place in a list for people: by clause, moves first; but a table goes only after all that reads it. */
    int turn() {
        boolean dropsTable = kind == Edit.Kind.REMOVE && component == Component.RELATION;
        return dropsTable ? Integer.MAX_VALUE : 2 * site.clause().turn() + (kind == Edit.Kind.MOVE ? 0 : 1);
    }

    /** Whether it adds or takes away a table, a subquery or a branch. */
    boolean reshapes() {
        return component == Component.RELATION
                || component == Component.SET_OPERATOR
                || movesTables()
                || wanted.contains(Meanings.SUBQUERY)
                || (kind != Edit.Kind.INSERT && focus instanceof Expression && Queries.hasSubquery(focus));
    }

    Change portable(boolean portable) {
        return new Change(kind, component, cost, site, focus, what, how, patch, wanted, portable);
    }

    Change costing(double cost) {
        return new Change(kind, component, cost, site, focus, what, how, patch, wanted, portable);
    }

    Change saying(String what, String how) {
        return new Change(kind, component, cost, site, focus, what, how, patch, wanted, portable);
    }

    Change saying(String how) {
        return saying(what, how);
    }

    Change wanting(String wanted) {
        return new Change(kind, component, cost, site, focus, what, how, patch, wanted, portable);
    }

    /** With something that follows from it, and is neither charged nor told. */
    Change then(UnaryOperator<Draft> consequence) {
        UnaryOperator<Draft> both = draft -> {
            Draft first = patch.apply(draft);
            return consequence.apply(first).placing(first.placed());
        };
        return new Change(kind, component, cost, site, focus, what, how, both, wanted, portable);
    }

    /** This change and then the other, as one edit in this one's words. */
    Change and(Change other) {
        return then(other.patch).costing(cost + other.cost);
    }
}
