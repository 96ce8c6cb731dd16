package org.querymark.canonical.semantic.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.rewrite.Rule;
import org.querymark.canonical.rewrite.Scope;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;

/**
 * Drops a frame that is the default or the whole partition, and the keys of a window that others determine.
 *
 * <pre>{@code
 *     sum(x) OVER (ORDER BY id, name RANGE UNBOUNDED PRECEDING)
 * =>  sum(x) OVER (ORDER BY id)
 * }</pre>
 */
public final class SimplifyWindow extends Rule<WindowCall> {
    private static final Set<String> DEFAULT_FRAMES =
            Set.of("range unbounded preceding", "range between unbounded preceding and current row");
    private static final Set<String> WHOLE_FRAMES = Set.of(
            "rows between unbounded preceding and unbounded following",
            "range between unbounded preceding and unbounded following");

    public SimplifyWindow() {
        super(WindowCall.class);
    }

    @Override
    protected Node apply(WindowCall call, Scope scope) {
        boolean whole = WHOLE_FRAMES.contains(call.frame()) && Aggregates.isOrderless(call.name());
        String frame = whole || DEFAULT_FRAMES.contains(call.frame()) ? "" : call.frame();
        List<Expression> partition = List.copyOf(new LinkedHashSet<>(call.partitionBy()));
        List<Expression> earlier = new ArrayList<>(partition);
        List<SortKey> order = new ArrayList<>();
        for (SortKey key : whole ? List.<SortKey>of() : call.orderBy()) {
            // A frame with an offset needs its one key, whatever that holds.
            if (!frame.isEmpty() || !scope.resultsFixedBy(earlier).test(key.expression())) {
                order.add(key);
                earlier.add(key.expression());
            }
        }
        boolean countsRows = call.name().equals("count")
                && call.arguments().stream()
                        .allMatch(argument -> argument instanceof Literal && !argument.equals(Literal.NULL));
        return new WindowCall(
                call.name(), countsRows ? List.of() : call.arguments(), call.filter(), partition, order, frame);
    }
}
