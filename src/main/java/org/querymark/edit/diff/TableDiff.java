package org.querymark.edit.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.change.Change;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.draft.Clause;
import org.querymark.edit.draft.Draft;
import org.querymark.edit.draft.InapplicableEditException;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.draft.Placement;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.support.Lists;

/** Adds a missing table with the conditions that join it, replaces a wrong one, and edits within subqueries of FROM. */
public final class TableDiff implements ClauseDiff {
    @Override
    public List<Change> between(BlockPair pair) {
        List<Change> changes = new ArrayList<>();
        pair.sources().forEach(both -> changes.addAll(both.changes()));
        pair.conditions()
                .joining()
                .forEach((id, conditions) -> pair.missingSources().stream()
                        .filter(source -> source.id() == id)
                        .forEach(source -> changes.add(insert(pair, source, conditions))));
        return changes;
    }

    private static Change insert(BlockPair pair, Source missing, List<Placement> conditions) {
        Site site = pair.site(Clause.FROM);
        boolean outer = conditions.stream().anyMatch(condition -> condition.outerJoin() != null);
        double cost = site.size(missing)
                + Costs.sum(conditions, pair.conditions()::insertion)
                + (outer ? site.costs().unit(Component.JOIN) : 0);
        Supplier<List<Node>> wanted = pair.translation()
                .ofAll(Lists.<Node>concat(
                        List.of(missing),
                        conditions.stream().map(Placement::condition).toList()));
        String how = conditions.isEmpty() ? Change.ADD : (outer ? "Left join" : "Join") + " {new} on {on}";
        return site.insert(
                pair.alignment().describe(missing),
                cost,
                missing instanceof DerivedTable ? MistakeKind.MISSING_STEP : MistakeKind.MISSING_TABLE,
                how,
                draft -> add(draft, pair.answer(), wanted.get(), outer).placing(wanted.get()));
    }

    /** The link is in the draft's terms. */
    public static Change join(Site site, TableScan missing, Comparison link) {
        List<Node> parts = List.of(Origins.copy(missing), Origins.copy(link));
        return site.insert(
                "",
                site.size(missing) + site.costs().size(link, Component.JOIN),
                MistakeKind.MISSING_TABLE,
                "Join {new} on {on}",
                draft -> add(draft, (Select) site.query(), parts, false).placing(parts));
    }

    /** {@code parts} is the source, followed by the conditions that join it. */
    private static Draft add(Draft draft, Select block, List<Node> parts, boolean outer) {
        Relation source = (Relation) parts.get(0);
        List<Expression> on = parts.stream().skip(1).map(Expression.class::cast).toList();
        return draft.replace(block, Select.class, select -> {
            List<Relation> from = select.from();
            if (from.isEmpty() || on.isEmpty() || (from.size() > 1 && !outer)) {
                return select.withFrom(Lists.concat(from, List.of(source))).withWhere(Lists.concat(select.where(), on));
            }
            Relation left = from.get(0);
            for (Relation item : from.subList(1, from.size())) {
                left = new InnerJoin(List.of(left, item), List.of());
            }
            return select.withFrom(List.of(Joins.of(outer ? OuterJoin.Kind.LEFT : null, List.of(left, source), on)));
        });
    }

    /** {@code positions} gives, for each column of the wrong table, the one of that name in the right table. */
    public static Change replace(Site site, TableScan wrong, Source right, List<Integer> positions) {
        boolean aliased = !wrong.alias().equals(wrong.table().name().name());
        String name = right instanceof TableScan scan ? scan.table().name().name() : wrong.alias();
        Source wanted = ((Source) Origins.copy(right)).renamed(wrong.id(), aliased ? wrong.alias() : name);
        UnaryOperator<Node> reread = node -> {
            if (!(node instanceof ColumnRef column) || column.source() != wrong.id()) {
                return node;
            }
            if (positions.get(column.index()) < 0) {
                throw new InapplicableEditException();
            }
            return wanted.column(positions.get(column.index()));
        };
        return site.change(
                Edit.Kind.REPLACE,
                site.size(right),
                wrong,
                right instanceof DerivedTable ? MistakeKind.MISSING_STEP : MistakeKind.WRONG_TABLE,
                Change.CHANGE,
                draft -> draft.replace(wrong, Source.class, unused -> wanted).rewrite(reread));
    }
}
