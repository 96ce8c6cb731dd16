package org.querymark.edit.naming;

import java.util.List;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Route;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Queries;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Aggregate;
import org.querymark.query.ColumnRef;
import org.querymark.query.InSubquery;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.schema.NameHints;

/** The kind of mistake that an edit fixes where it stands. One wrong column is another mistake in a join, a key or the result. */
final class KindInPlace {
    private KindInPlace() {}

    /** {@code path} leads from the root to the step's focus. */
    static MistakeKind of(Route.Step step, List<Node> path) {
        Change change = step.change();
        MistakeKind kind = change.mistake();
        Node around = path.size() < 2 ? null : path.get(path.size() - 2);
        boolean inWindow =
                path.stream().anyMatch(WindowCall.class::isInstance) && !(change.focus() instanceof WindowCall);
        if (correlates(step)) {
            return looksAmongGroups(step) ? MistakeKind.MISSING_JOIN_CONDITION : MistakeKind.UNCORRELATED_SUBQUERY;
        } else if (separatesNamesakes(step)) {
            return MistakeKind.NAMESAKES;
        } else if (change.focus() instanceof Literal written
                && written.kind() == Literal.Kind.NUMBER
                && step.after().placed().stream()
                        .anyMatch(placed -> placed instanceof Literal right
                                && right.kind() == Literal.Kind.NUMBER
                                && right.number().compareTo(written.number()) == 0)) {
            return MistakeKind.INTEGER_DIVISION;
        } else if (ranksAnew(step)) {
            return MistakeKind.WRONG_TOP;
        } else if (kind == MistakeKind.MISSING_TABLE
                && outerJoins(step.after()) > outerJoins(step.before().draft())) {
            // To leave the table out must not cost less than to join it wrongly.
            return MistakeKind.MISSING_OUTER_TABLE;
        } else if (kind == MistakeKind.WRONG_COLUMN && change.focus() instanceof Aggregate) {
            return MistakeKind.WRONG_AGGREGATE;
        } else if (kind == MistakeKind.WRONG_COLUMN
                || kind == MistakeKind.WRONG_CONDITION
                || kind == MistakeKind.WRONG_FORMULA) {
            if (change.component() == Component.JOIN) {
                return MistakeKind.WRONG_JOIN_CONDITION;
            } else if (around instanceof SortKey) {
                return inWindow ? MistakeKind.WINDOW_ORDER : MistakeKind.WRONG_ORDER;
            } else if (change.site().clause() == Clause.GROUP_BY
                    || (around instanceof WindowCall call
                            && Origins.indexOf(call.partitionBy(), path.get(path.size() - 1)) >= 0)) {
                return MistakeKind.WRONG_GROUPING;
            }
            return around instanceof Output
                            && kind == MistakeKind.WRONG_COLUMN
                            && change.site().costs().level() != Component.WHERE_SUBQUERY
                    ? MistakeKind.WRONG_RESULT_COLUMN
                    : kind;
        } else if (kind == MistakeKind.WRONG_ORDER
                && change.kind() == Edit.Kind.REPLACE
                && change.focus() instanceof SortKey
                && around != null) {
            boolean first = Origins.identical(
                    around.children().stream()
                            .filter(SortKey.class::isInstance)
                            .findFirst()
                            .orElse(null),
                    path.get(path.size() - 1));
            boolean cuts =
                    around instanceof WindowCall || (around instanceof Query query && Queries.limit(query) != null);
            return first && cuts ? MistakeKind.WRONG_END : kind;
        }
        return kind == MistakeKind.WRONG_CONSTANT && around instanceof Limit
                ? MistakeKind.WRONG_LIMIT
                : inWindow && kind == MistakeKind.WRONG_ORDER ? MistakeKind.WINDOW_ORDER : kind;
    }

    /** Whether the step groups by a table's key where the answer has its name. Edge cases say so too, unless it takes many rows to show. */
    private static boolean separatesNamesakes(Route.Step step) {
        Site site = step.change().site();
        return site.clause() == Clause.GROUP_BY
                && site.query() instanceof Select select
                && step.after().placed().stream()
                        .anyMatch(placed -> placed instanceof ColumnRef key
                                && step.after().outline().findSource(key.source()) instanceof TableScan scan
                                && scan.table()
                                        .primaryKey()
                                        .filter(primary -> primary.columns().equals(List.of(nameOf(key, scan))))
                                        .isPresent()
                                && select.groupBy().stream()
                                        .anyMatch(each -> Queries.resolved(each, select) instanceof ColumnRef name
                                                && name.source() == key.source()
                                                && NameHints.isLabelOf(nameOf(name, scan), scan.table())));
    }

    private static String nameOf(ColumnRef column, TableScan scan) {
        return scan.table().columns().get(column.index()).name();
    }

    /** Whether the step gives the student's own LIMIT an order, or another first key. */
    private static boolean ranksAnew(Route.Step step) {
        Site site = step.change().site();
        List<SortKey> keys = Queries.orderBy(site.query());
        Node focus = step.change().focus();
        return site.clause() == Clause.ORDER_BY
                && Queries.limit(site.query()) != null
                && (keys.isEmpty()
                        || (focus instanceof ColumnRef
                                && Origins.identical(keys.get(0).expression(), focus)));
    }

    /** As {@code price IN (SELECT max(price) FROM item GROUP BY shelf)} does: it has each group's value, and only fails to match the group. */
    private static boolean looksAmongGroups(Route.Step step) {
        List<Node> path = step.before().draft().pathTo(step.change().site().query());
        return path.size() > 1
                && path.get(path.size() - 2) instanceof InSubquery
                && path.get(path.size() - 1) instanceof Select select
                && !select.groupBy().isEmpty();
    }

    private static int outerJoins(Draft draft) {
        return Trees.find(draft.query(), OuterJoin.class).size();
    }

    /** Whether the step makes a subquery read the outer row. */
    static boolean correlates(Route.Step step) {
        Site site = step.change().site();
        return site.clause().turn() <= Clause.WHERE.turn()
                && !isCorrelated(site.query(), step.before().draft())
                && isCorrelated(site.query(), step.after());
    }

    private static boolean isCorrelated(Query block, Draft draft) {
        List<Node> path = draft.pathTo(block);
        return !path.isEmpty()
                && path.get(path.size() - 1) instanceof Select select
                && !Trees.freeColumns(select.withGroupBy(List.of())).isEmpty();
    }
}
