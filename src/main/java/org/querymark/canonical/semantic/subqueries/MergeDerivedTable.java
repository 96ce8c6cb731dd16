package org.querymark.canonical.semantic.subqueries;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Failures;
import org.querymark.canonical.facts.Nullability;
import org.querymark.canonical.parts.Grouping;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Joins.LeftJoin;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.canonical.rewrite.Tolerance;
import org.querymark.query.ColumnRef;
import org.querymark.query.DerivedTable;
import org.querymark.query.Node;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/**
 * Dissolves a subquery in FROM that only joins, filters and computes. On the nullable side of a left join, its
 * conditions go to ON, and each of its values must turn NULL when its tables do: a constant would not.
 *
 * <pre>{@code
 *     SELECT n FROM (SELECT x + 1 AS n FROM t WHERE p) s WHERE n > 2
 * =>  SELECT x + 1 FROM t WHERE p AND x + 1 > 2
 * }</pre>
 */
public final class MergeDerivedTable extends Rule<Select> {
    public MergeDerivedTable() {
        super(Select.class, Tolerance.FAILURES);
    }

    @Override
    protected Node apply(Select select, Scope scope) {
        for (Source source : Trees.sources(select.from())) {
            if (source instanceof DerivedTable table
                    && table.query() instanceof Select inner
                    && Selects.isPlain(inner)
                    && isMovable(table, inner, select, scope)) {
                Optional<Select> merged = joined(scope.block(select).joins(), table, inner)
                        .map(joins -> joins.into(Grouping.completed(select)))
                        .map(Substitution.ofOutputs(table.id(), inner.outputExpressions(), scope.ids())::in)
                        .filter(each -> Grouping.isLegal(each)
                                && each.distinctOn().stream().noneMatch(Reads::hasSubquery));
                if (merged.isPresent()) {
                    return merged.get();
                }
            }
        }
        return select;
    }

    private static boolean isMovable(DerivedTable table, Select inner, Select select, Scope scope) {
        Set<Integer> local = Reads.ids(select.from());
        List<Source> others = Lists.filter(Trees.sources(select.from()), source -> source.id() != table.id());
        // A value that can fail would be worked out for fewer rows once other tables or subqueries filter them.
        boolean alone = others.isEmpty() && select.where().stream().noneMatch(Reads::hasSubquery);
        return !Reads.any(others, local)
                && !Reads.any(inner.from(), local)
                && !Joins.isLateral(inner.from())
                && (alone || !Failures.anyIn(inner.outputs(), scope.workspace()));
    }

    private static Optional<Joins> joined(Joins joins, DerivedTable table, Select inner) {
        if (joins.required().contains(table)) {
            return Optional.of(Joins.of(inner).and(joins.without(Set.of(table.id()))))
                    .filter(Joins::isComplete);
        }
        Set<Integer> inside = Reads.ids(inner.from());
        boolean turnsNull = inner.outputExpressions().stream()
                .allMatch(output -> Nullability.withStrictParts(output).stream()
                        .anyMatch(part -> part instanceof ColumnRef column && inside.contains(column.source())));
        for (int i = 0; turnsNull && i < joins.optional().size(); i++) {
            Joins nullable = joins.optional().get(i).inside();
            if (nullable.required().contains(table)) {
                LeftJoin merged = LeftJoin.of(Joins.of(inner).and(nullable.without(Set.of(table.id()))));
                return Optional.of(joins.withOptional(Lists.replacing(joins.optional(), i, merged)));
            }
        }
        return Optional.empty();
    }
}
