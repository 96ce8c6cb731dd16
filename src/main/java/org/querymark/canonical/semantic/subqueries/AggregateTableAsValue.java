package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Hazards;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;

/**
 * Reads a subquery in FROM that is one aggregate, and so has exactly one row, as a scalar subquery.
 *
 * <pre>{@code
 *     FROM t, (SELECT avg(y) AS a FROM u) s WHERE x > a
 * =>  FROM t WHERE x > (SELECT avg(y) FROM u)
 * }</pre>
 */
public final class AggregateTableAsValue extends Rule<Select> {
    public AggregateTableAsValue() {
        super(Select.class);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        if (select.from().isEmpty()) {
            boolean passesOn = select.where().isEmpty() && select.width() == 1 && Selects.isPlain(select);
            return passesOn
                            && select.outputs().get(0).expression() instanceof ScalarSubquery scalar
                            && Selects.soleAggregate(scalar.query()).isPresent()
                    ? scalar.query()
                    : select;
        }
        Block block = scope.block(select);
        for (Source source : block.joins().requiredSources()) {
            if (source instanceof DerivedTable table
                    && Selects.soleAggregate(table.query()).isPresent()
                    && Hazards.isRepeatable(table)) {
                Joins rest = block.joins().without(Set.of(table.id()));
                if (rest.isComplete()
                        && !Reads.any(Trees.sources(rest.from()), block.ids())
                        && select.distinctOn().isEmpty()) {
                    Substitution value =
                            Substitution.ofOutputs(table.id(), List.of(new ScalarSubquery(table.query())), scope.ids());
                    return value.in(rest.into(select));
                }
            }
        }
        return select;
    }
}
