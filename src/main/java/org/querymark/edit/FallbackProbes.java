package org.querymark.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.querymark.query.Aggregate;
import org.querymark.query.Case;
import org.querymark.query.ColumnRef;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.schema.SqlType;

/** A value that the model answer replaces where it is NULL, and a result that must have its one row even without data. */
final class FallbackProbes implements Probe {
    @Override
    public List<Change> of(Block block, Draft draft, Guide guide) {
        List<Change> changes = new ArrayList<>();
        Select select = block.select();
        Site site = Probe.site(block, Clause.SELECT, guide);
        Map<String, Literal> fallbacks = guide.target().fallbacks();
        if (!fallbacks.isEmpty()) {
            select.outputs()
                    .forEach(output -> summed(output, false, column -> {
                        Literal fallback =
                                fallbacks.get(guide.meanings(draft.outline()).of(column));
                        if (fallback != null) {
                            changes.add(NullProbes.withFallback(column, fallback, site)
                                    .portable(true));
                        }
                    }));
        }
        Query model = Queries.body(guide.target().written());
        boolean oneValue = model.width() == 1 && Queries.givesOneRow(model);
        if (oneValue && select.width() == 1 && Origins.identical(select, Queries.body(draft.query()))) {
            Expression value = select.outputs().get(0).expression();
            Literal nothing = value.type().isNumber() ? Literal.of(0) : Literal.FALSE;
            boolean hasRow = Queries.givesOneRow(select);
            if ((value.type().isNumber() || value.type().equals(SqlType.BOOLEAN)) && !isSure(value, draft, hasRow)) {
                changes.add((hasRow ? NullProbes.withFallback(value, nothing, site) : asValue(site, nothing))
                        .portable(true));
            }
        }
        return changes;
    }

    private static boolean isSure(Expression value, Draft draft, boolean hasRow) {
        boolean decided = value instanceof Exists
                || NullProbes.isFallback(value)
                || (value instanceof Case choice && choice.otherwise() != null)
                || !draft.outline().mayBeNull(value);
        return hasRow && decided;
    }

    /** The columns within aggregates that have no fallback yet. */
    private static void summed(Node node, boolean inAggregate, Consumer<ColumnRef> action) {
        if (node instanceof ColumnRef column && inAggregate) {
            action.accept(column);
        } else if (!(node instanceof Query || node instanceof Case || NullProbes.isFallback(node))) {
            node.forEachChild(child -> summed(child, inAggregate || node instanceof Aggregate, action));
        }
    }

    private static Change asValue(Site site, Literal nothing) {
        return site.change(
                Edit.Kind.REPLACE,
                Costs.MOVE * site.unit(),
                site.query(),
                "It gives no row where it finds nothing, and one row is needed in every case",
                "Put the whole SELECT into `SELECT coalesce((...), " + nothing.text() + ")`",
                draft -> draft.replace(site.query(), Select.class, now -> {
                    Expression value = new FunctionCall(
                            "coalesce", List.of(new ScalarSubquery(now), (Expression) Origins.twin(nothing)));
                    return Select.of(List.of(new Output(value)), List.of(), List.of());
                }));
    }
}
