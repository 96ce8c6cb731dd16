package org.querymark.canonical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.querymark.canonical.facts.Keys;
import org.querymark.canonical.facts.Workspace;
import org.querymark.canonical.parts.Conditions;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Node;
import org.querymark.query.Quantified;
import org.querymark.query.Query;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.With;
import org.querymark.support.Lists;

/** Queries that give what a model answer gives on all databases that count as evidence, though not on the others. */
final class ModelReadings {
    private ModelReadings() {}

    static List<Query> of(Query model, Workspace workspace) {
        List<Query> readings = new ArrayList<>();
        withTies(model, workspace).ifPresent(readings::add);
        Query lenient = (Query) Trees.rewrite(model, node -> withoutScalarFailures(node, workspace));
        if (!lenient.equals(model)) {
            readings.add(lenient);
        }
        return readings;
    }

    /** Where LIMIT cuts through no tie, it may as well keep ties. A cut between equal rows does count as evidence. */
    private static Optional<Query> withTies(Query model, Workspace workspace) {
        if (model instanceof With with) {
            return withTies(with.body(), workspace).map(body -> new With(with.tables(), body));
        }
        if (model instanceof Select select
                && select.limit() != null
                && !select.orderBy().isEmpty()) {
            Limit limit = select.limit();
            Query tied = select.withLimit(new Limit(limit.count(), null, true));
            if (!limit.withTies()
                    && limit.offset() == null
                    && limit.count() != null
                    && hasNoDuplicates(select, workspace)) {
                return Optional.of(tied);
            }
        }
        return Optional.empty();
    }

    private static boolean hasNoDuplicates(Select select, Workspace workspace) {
        return Keys.hasNoDuplicates(select.withLimit(null), workspace);
    }

    /** Where a subquery gives no second row, comparing with it is comparing with SOME of its rows. */
    private static Node withoutScalarFailures(Node node, Workspace workspace) {
        if (!(node instanceof Select select)) {
            return node;
        }
        UnaryOperator<Expression> lenient =
                condition -> condition instanceof Comparison comparison && !Conditions.isNullSafe(comparison)
                        ? withSome(comparison, workspace)
                                .or(() -> withSome(comparison.flipped(), workspace))
                                .orElse(condition)
                        : condition;
        return select.withWhere(Lists.map(select.where(), lenient)).withHaving(Lists.map(select.having(), lenient));
    }

    private static Optional<Expression> withSome(Comparison comparison, Workspace workspace) {
        return comparison.right() instanceof ScalarSubquery scalar && !Keys.hasAtMostOneRow(scalar.query(), workspace)
                ? Optional.of(new Quantified(comparison.operator(), comparison.left(), false, scalar.query()))
                : Optional.empty();
    }
}
