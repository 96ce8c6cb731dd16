package org.querymark.canonical.semantic.unfolding;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.querymark.canonical.facts.Block;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Substitution;
import org.querymark.canonical.parts.Types;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Case;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.ScalarSubquery;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/**
 * Spells the window functions that go by a row's position as subqueries, where no tie can change what they give.
 *
 * <pre>{@code
 *     SELECT lag(name) OVER (ORDER BY id) FROM student s
 * =>  SELECT (SELECT name FROM student WHERE id < s.id ORDER BY id DESC LIMIT 1) FROM student s
 * }</pre>
 *
 * Without ties, a frame of the rows so far is the default frame too.
 */
public final class UnfoldPositionalWindow extends WindowUnfolding {
    private static final Set<String> ROWS_SO_FAR =
            Set.of("rows unbounded preceding", "rows between unbounded preceding and current row");
    private static final Set<String> WHOLE = Set.of(
            "rows between unbounded preceding and unbounded following",
            "range between unbounded preceding and unbounded following");

    @Override
    Optional<Expression> unfolded(WindowCall call, Block block, Scope scope) {
        List<Expression> keys = Lists.concat(call.partitionBy(), Lists.map(call.orderBy(), SortKey::expression));
        List<Expression> arguments = call.arguments();
        if (call.orderBy().isEmpty()
                || !Lists.concat(keys, arguments).stream().allMatch(each -> Types.isKnown(each.type()))) {
            return Optional.empty();
        }
        boolean unique = block.isUniqueBeforeDistinct(keys);
        if (Aggregates.isOrderless(call.name())) {
            return unique && ROWS_SO_FAR.contains(call.frame())
                    ? Optional.of(new WindowCall(
                            call.name(), arguments, call.filter(), call.partitionBy(), call.orderBy(), ""))
                    : Optional.empty();
        } else if (arguments.isEmpty()) {
            return Optional.empty();
        }
        Peers peers = new Peers(block.select(), scope.ids());
        Expression value = arguments.get(0);
        List<Expression> partition = peers.agreeingOn(call.partitionBy());
        List<SortKey> forwards = call.orderBy();
        List<SortKey> backwards =
                Lists.map(forwards, key -> new SortKey(key.expression(), !key.descending(), !key.nullsFirst()));
        boolean tiesAgree = unique
                || (Types.printsOneWay(value.type()) && block.closureOf(keys).determines(value));
        boolean whole = WHOLE.contains(call.frame());
        return switch (call.name()) {
            case "first_value" ->
                tiesAgree && (whole || call.frame().isEmpty() || ROWS_SO_FAR.contains(call.frame()))
                        ? Optional.of(peers.first(value, partition, forwards))
                        : Optional.empty();
            case "last_value" ->
                tiesAgree && whole ? Optional.of(peers.first(value, partition, backwards)) : Optional.empty();
            case "lag" ->
                unique
                        ? neighbour(call, peers, Lists.plus(partition, peers.before(forwards)), backwards, scope)
                        : Optional.empty();
            case "lead" ->
                unique
                        ? neighbour(call, peers, Lists.plus(partition, peers.before(backwards)), forwards, scope)
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<Expression> neighbour(
            WindowCall call, Peers peers, List<Expression> beyond, List<SortKey> nearestFirst, Scope scope) {
        List<Expression> arguments = call.arguments();
        if (arguments.size() > 1 && !arguments.get(1).equals(Literal.of(1))) {
            return Optional.empty();
        }
        ScalarSubquery nearest = peers.first(arguments.get(0), beyond, nearestFirst);
        if (arguments.size() < 3) {
            return Optional.of(nearest);
        }
        Expression some = Substitution.fresh(peers.exists(beyond), scope.ids());
        return Optional.of(
                Types.keepingType(call, new Case(null, List.of(new Case.When(some, nearest)), arguments.get(2))));
    }
}
