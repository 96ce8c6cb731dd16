package org.querymark.edit.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.change.Confusions;
import org.querymark.edit.change.Costs;
import org.querymark.edit.change.Site;
import org.querymark.edit.diff.OperatorDiff;
import org.querymark.edit.draft.Heads;
import org.querymark.edit.draft.Joins;
import org.querymark.edit.draft.Origins;
import org.querymark.edit.goal.Ingredients;
import org.querymark.query.Aggregate;
import org.querymark.query.Cast;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.FunctionCall;
import org.querymark.query.Literal;
import org.querymark.query.Node;
import org.querymark.query.Opaque;
import org.querymark.query.Select;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;

/** {@code min} to {@code max}; {@code row_number} to {@code rank}; {@code count(*)} to {@code count(DISTINCT x)}. */
final class ReplaceFunction implements EditRule {
    private static final List<List<String>> FAMILIES = List.of(
            List.of("min", "max"),
            List.of("sum", "count", "avg"),
            List.of("min", "max", "sum", "count", "avg"),
            List.of("rank", "dense_rank", "row_number"),
            List.of("lag", "lead"),
            List.of("first_value", "last_value"),
            List.of("bool_and", "bool_or"),
            List.of("greatest", "least"),
            List.of("round", "trunc", "floor", "ceil"),
            List.of("upper", "lower"),
            List.of("left", "right"),
            List.of("lpad", "rpad"),
            List.of("trim", "ltrim", "rtrim"));

    private static final String WHOLE_PARTITION = "rows between unbounded preceding and unbounded following";
    private static final List<String> FRAMES =
            List.of("", "rows between unbounded preceding and current row", WHOLE_PARTITION);

    @Override
    public void suggest(Scene scene, Suggestions out) {
        Ingredients wanted = scene.goal().ingredients();
        scene.each(Expression.class, (written, place) -> {
            BiConsumer<Expression, Double> offer = (other, doubt) ->
                    out.add(scene.doubt(doubt, written, other), OperatorDiff.head(written, other, place.site()));
            if (written instanceof Aggregate call) {
                if (!call.arguments().isEmpty()) {
                    siblings(
                            call.name(),
                            call.arguments(),
                            (name, doubt) -> offer.accept(
                                    new Aggregate(
                                            name, call.distinct(), call.arguments(), call.orderBy(), call.filter()),
                                    doubt));
                }
                counts(call, place, scene, out);
            } else if (written instanceof WindowCall call) {
                siblings(
                        call.name(),
                        call.arguments(),
                        (name, doubt) -> offer.accept(renamed(call, name, call.frame()), doubt));
                Stream.concat(
                                FRAMES.stream(),
                                wanted.of(WindowCall.class).stream().map(WindowCall::frame))
                        .distinct()
                        .filter(frame -> !frame.equals(call.frame())
                                && !call.orderBy().isEmpty()
                                && !call.arguments().isEmpty())
                        .forEach(frame -> offer.accept(renamed(call, call.name(), frame), Doubt.REMOTE));
            } else if (written instanceof FunctionCall call) {
                siblings(
                        call.name(),
                        call.arguments(),
                        (name, doubt) -> offer.accept(new FunctionCall(name, call.arguments()), doubt));
            }
            if (written instanceof FunctionCall || written instanceof Opaque || written instanceof Cast) {
                wanted.of(written.getClass()).stream()
                        .filter(other -> !Heads.of(other).equals(Heads.of(written)) && takesTheSame(written, other))
                        .forEach(other -> offer.accept(other, Doubt.UNLIKELY));
            }
        });
    }

    private static WindowCall renamed(WindowCall call, String name, String frame) {
        return new WindowCall(name, call.arguments(), call.filter(), call.partitionBy(), call.orderBy(), frame);
    }

    private static boolean takesTheSame(Expression one, Expression other) {
        List<Node> first = one.children();
        List<Node> second = other.children();
        return first.size() == second.size()
                && IntStream.range(0, first.size())
                        .allMatch(i -> Scene.isComparable((Expression) first.get(i), (Expression) second.get(i)));
    }

    /** A function that stands in two families is nearer to the members of the first. */
    private static void siblings(String name, List<Expression> arguments, BiConsumer<String, Double> offer) {
        boolean ofNumbers = !arguments.isEmpty() && Scene.isComparable(arguments.get(0), Literal.of(0));
        Set<String> offered = new HashSet<>(Set.of(name));
        double doubt = Doubt.POSSIBLE;
        for (List<String> family : FAMILIES) {
            if (family.contains(name) && !(name.equals("count") && arguments.isEmpty())) {
                for (String other : family) {
                    if (offered.add(other) && (ofNumbers || !(other.equals("sum") || other.equals("avg")))) {
                        offer.accept(other, doubt);
                    }
                }
                doubt = Doubt.UNLIKELY;
            }
        }
    }

    /** Rows are counted where values are meant, or the reverse. */
    private static void counts(Aggregate call, Place place, Scene scene, Suggestions out) {
        Site site = place.site().charging(Component.AGGREGATE);
        BiConsumer<Aggregate, Double> offer = (other, doubt) -> out.add(
                doubt,
                site.replace(
                        call,
                        Aggregate.class,
                        Costs.SLIP * site.unit()
                                + (call.distinct() == other.distinct()
                                        ? 0
                                        : site.costs().unit(Component.DISTINCT)),
                        Confusions.ofWhole(call, other),
                        unused -> Origins.copy(other)));
        if (call.filter() != null) {
            return;
        } else if (!call.arguments().isEmpty()) {
            offer.accept(Aggregate.countRows(), call.name().equals("count") ? Doubt.LIKELY : Doubt.UNLIKELY);
            return;
        }
        Select select = place.select();
        Set<Integer> padded = Joins.padded(select.from());
        for (ColumnRef column : Scene.columnsOf(Trees.sources(select.from()))) {
            double doubt = scene.doubt(scene.isWanted(column) ? Doubt.POSSIBLE : Doubt.REMOTE, null, column);
            if (!select.groupBy().contains(column)) {
                if (scene.outline().mayBeNull(column)) {
                    boolean joins =
                            padded.contains(column.source()) && scene.outline().isRead(column);
                    offer.accept(new Aggregate("count", false, List.of(column)), joins ? Doubt.LIKELY : doubt);
                }
                offer.accept(new Aggregate("count", true, List.of(column)), doubt);
                if (column.type().isNumber()) {
                    offer.accept(new Aggregate("sum", false, List.of(column)), doubt + 1);
                }
            }
        }
    }
}
