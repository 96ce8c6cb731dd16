package org.querymark.canonical.parts;

import java.util.List;
import java.util.Set;
import org.querymark.query.Aggregate;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;
import org.querymark.support.Lists;

/** What is known of aggregates and window functions beyond their types. */
public final class Aggregates {
    /** These skip NULLs, give NULL just where nothing else is left, and care for no order. */
    private static final Set<String> NULL_ON_NOTHING =
            Set.of("min", "max", "sum", "avg", "bool_and", "bool_or", "every");

    private static final Set<String> IDEMPOTENT = Set.of("min", "max", "bool_and", "bool_or", "every");
    private static final Set<String> STATISTICS =
            Set.of("stddev", "stddev_pop", "stddev_samp", "var_pop", "var_samp", "variance", "corr");
    private static final Set<String> RANKS = Set.of("rank", "dense_rank", "percent_rank", "cume_dist");

    private Aggregates() {}

    public static boolean isCount(Aggregate aggregate) {
        return aggregate.name().equals("count");
    }

    /** Whether the result is NULL just where the one argument is NULL in all rows. */
    public static boolean isNullOnNothing(Aggregate aggregate) {
        return NULL_ON_NOTHING.contains(aggregate.name())
                && aggregate.arguments().size() == 1;
    }

    /** Whether rows in which the one argument is NULL leave the result as it is. */
    public static boolean skipsNulls(Aggregate aggregate) {
        return aggregate.arguments().size() == 1
                && isOrderless(aggregate.name())
                && !Conditions.mayBeRow(aggregate.arguments().get(0));
    }

    public static boolean ignoresDuplicates(Aggregate aggregate) {
        return aggregate.distinct() || isIdempotent(aggregate);
    }

    public static boolean isIdempotent(Aggregate aggregate) {
        return IDEMPOTENT.contains(aggregate.name());
    }

    /** Whether the order in which rows arrive never bears on the function of this name. */
    public static boolean isOrderless(String name) {
        return name.equals("count") || NULL_ON_NOTHING.contains(name) || STATISTICS.contains(name);
    }

    /** Whether the node is an aggregate whose value shows the order in which its rows happened to arrive. */
    public static boolean showsArrivalOrder(Node node) {
        if (!(node instanceof Aggregate aggregate) || isOrderless(aggregate.name())) {
            return false;
        }
        List<Expression> sorted = Lists.map(aggregate.orderBy(), SortKey::expression);
        return !aggregate.arguments().stream().allMatch(each -> each instanceof Literal || sorted.contains(each));
    }

    /** Whether the window function gives tied rows different values, according to the order in which they arrive. */
    public static boolean breaksTies(WindowCall call) {
        return !RANKS.contains(call.name())
                && !(isOrderless(call.name()) && call.frame().isEmpty());
    }

    /** Whether these are {@code sum(x)} and either {@code count(x)} or {@code count(*)}: the sum is NULL if the count is 0. */
    public static boolean isSumAndItsCount(Aggregate sum, Aggregate count) {
        return sum.equals(new Aggregate("sum", false, sum.arguments()))
                && sum.arguments().size() == 1
                && (count.equals(Aggregate.countRows())
                        || count.equals(new Aggregate("count", false, sum.arguments())));
    }
}
