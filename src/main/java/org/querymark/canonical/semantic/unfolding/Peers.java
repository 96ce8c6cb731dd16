package org.querymark.canonical.semantic.unfolding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.Aggregate;
import org.querymark.query.And;
import org.querymark.query.Comparison;
import org.querymark.query.Comparison.Operator;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.Identities;
import org.querymark.query.IsNull;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Or;
import org.querymark.query.Output;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.Select;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.Trees;
import org.querymark.support.Lists;

/** A second look at the rows of a block, from the point of view of one of them. */
final class Peers {
    private final Select rows;
    private final Substitution toPeer;
    private final Identities ids;

    Peers(Select select, Identities ids) {
        this.ids = ids;
        rows = (Select) ids.copy(Selects.rowsOf(select));
        Iterator<Source> copies = Trees.sources(rows.from()).iterator();
        Map<Integer, Integer> pairing = new HashMap<>();
        Trees.sources(select.from())
                .forEach(source -> pairing.put(source.id(), copies.next().id()));
        toPeer = Substitution.ofSources(pairing);
    }

    /** The value for the other row. */
    Expression of(Expression value) {
        return toPeer.in(Substitution.fresh(value, ids));
    }

    /** The other row agrees with this one on these values. */
    List<Expression> agreeingOn(List<Expression> values) {
        return Lists.map(values, value -> Conditions.notDistinct(of(value), Substitution.fresh(value, ids)));
    }

    /** The other row sorts strictly before this one. */
    Expression before(List<SortKey> order) {
        List<Expression> ways = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            List<Expression> tied = agreeingOn(Lists.map(order.subList(0, i), SortKey::expression));
            ways.add(And.of(Lists.plus(tied, before(order.get(i)))));
        }
        return Or.of(ways);
    }

    private Expression before(SortKey key) {
        Expression value = key.expression();
        return new Or(List.of(
                new Comparison(
                        key.descending() ? Operator.GREATER : Operator.LESS, of(value), Substitution.fresh(value, ids)),
                new And(List.of(
                        new IsNull(of(value), !key.nullsFirst()),
                        new IsNull(Substitution.fresh(value, ids), key.nullsFirst())))));
    }

    /** Whether another row meets the conditions. */
    Expression exists(List<Expression> conditions) {
        return new Exists(Selects.filtered(rows, conditions), false);
    }

    /** The value for the first of the other rows that meet the conditions. */
    ScalarSubquery first(Expression value, List<Expression> conditions, List<SortKey> order) {
        return new ScalarSubquery(Selects.filtered(rows, conditions)
                .withOutputs(List.of(new Output(of(value))))
                .withOrderBy(
                        Lists.map(order, key -> new SortKey(of(key.expression()), key.descending(), key.nullsFirst())))
                .withLimit(new Limit(Literal.of(1), null, false)));
    }

    /** The aggregate over the other rows that meet the conditions. */
    ScalarSubquery aggregate(Aggregate aggregate, List<Expression> conditions) {
        return new ScalarSubquery(Selects.aggregating(aggregate, Selects.filtered(rows, conditions)));
    }
}
