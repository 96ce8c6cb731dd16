package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** No table is empty, and a subquery finds what it looks for. */
final class RowPremises {
    private RowPremises() {}

    static List<Premise> of(Tables tables, Query model) {
        List<Premise> found = new ArrayList<>();
        for (int table : tables.positions()) {
            TableName name = tables.name(table);
            found.add(Premise.of(
                            MistakeKind.EMPTY_TABLE,
                            name.sql(),
                            name.sql() + " is empty",
                            new SomeRowRule(List.of(table), null))
                    .onlyFor(queries -> queries.mentions(name.name())));
        }
        Trees.find(model, Expression.class).stream()
                .flatMap(expression -> expression.children().stream())
                .flatMap(child ->
                        child instanceof Select subquery ? ofSubquery(tables, subquery).stream() : Stream.empty())
                .forEach(found::add);
        return found;
    }

    /** It asks for rows that meet the subquery's own conditions, whichever row of the outer query is at hand. */
    private static Optional<Premise> ofSubquery(Tables tables, Select subquery) {
        List<Source> sources = Trees.sources(subquery.from());
        List<Integer> ids = Lists.map(sources, Source::id);
        List<Expression> own = Lists.filter(
                subquery.where(),
                condition -> Simulation.isPlain(condition)
                        && Trees.freeColumns(condition).stream().allMatch(column -> ids.contains(column.source())));
        Select filter = Select.of(List.of(), subquery.from(), own);
        if (sources.isEmpty()
                || !Trees.anyMatch(filter, Literal.class::isInstance)
                || !sources.stream().allMatch(TableScan.class::isInstance)
                || !Trees.freeColumns(filter).isEmpty()) {
            return Optional.empty();
        }
        List<Integer> read =
                Lists.map(sources, scan -> ColumnId.positionOf(((TableScan) scan).table(), tables.schema()));
        String when = "no row of " + tables.name(read.get(0)).sql() + " qualifies";
        return Simulation.of(filter, tables.schema())
                .map(simulation -> Premise.of(MistakeKind.EMPTY_TABLE, when, when, new SomeRowRule(read, simulation)));
    }
}
