package org.querymark.dataset.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Literal;
import org.querymark.query.SortKey;
import org.querymark.query.WindowCall;

/** Simulates a window function with the default frame, or with a frame of whole numbers of rows. */
final class WindowPlan {
    private static final Set<String> BY_PEERS = Set.of("rank", "dense_rank");
    private static final Set<String> BY_POSITION =
            Set.of("row_number", "ntile", "lag", "lead", "first_value", "last_value");
    private static final String EDGE = "(unbounded \\w+|current row|\\d{1,6} \\w+)";
    private static final Pattern FRAME = Pattern.compile("rows (?:between )?" + EDGE + "(?: and " + EDGE + ")?");
    private static final int UNBOUNDED = 1_000_000;

    private record Member(Execution.Item item, List<Datum> keys, List<Datum> arguments, boolean passes) {}

    /** How far the frame's ends lie from the current row. */
    private record Frame(int start, int end) {}

    private final WindowCall call;
    private final Integer slot;
    private final List<Execution.Scalar> arguments;
    private final List<Execution.Scalar> partitionBy;
    private final List<Execution.Scalar> keys;
    private final Execution.Scalar filter;
    private final @Nullable Frame frame;

    WindowPlan(WindowCall call, int slot, ScalarCompiler scalars) {
        if (!knows(call.name())) {
            throw SimulationStop.unsupported();
        }
        this.call = call;
        this.slot = slot;
        arguments = scalars.compile(call.arguments());
        partitionBy = scalars.compile(call.partitionBy());
        keys = scalars.compile(call.orderBy().stream().map(SortKey::expression).toList());
        filter = scalars.compile(Objects.requireNonNullElse(call.filter(), Literal.TRUE));
        frame = call.frame().isEmpty() ? null : frame(call.frame());
    }

    static boolean knows(String name) {
        return BY_PEERS.contains(name)
                || BY_POSITION.contains(name)
                || (Aggregates.knows(name) && !Aggregates.dependsOnOrder(name));
    }

    private static Frame frame(String clause) {
        Matcher edges = FRAME.matcher(clause);
        if (!edges.matches()) {
            throw SimulationStop.unsupported();
        }
        return new Frame(distance(edges.group(1)), edges.group(2) == null ? 0 : distance(edges.group(2)));
    }

    private static int distance(String edge) {
        String amount = edge.substring(0, edge.indexOf(' '));
        int rows = amount.equals("unbounded") ? UNBOUNDED : amount.equals("current") ? 0 : Integer.parseInt(amount);
        return edge.endsWith("preceding") ? -rows : rows;
    }

    /** Gives each item its value of this function. */
    void compute(Execution run, List<Execution.Item> items, Consumer<Execution.Item> moveTo) {
        Map<List<Datum>, List<Member>> partitions = new LinkedHashMap<>();
        for (Execution.Item item : items) {
            moveTo.accept(item);
            partitions
                    .computeIfAbsent(run.values(partitionBy), unused -> new ArrayList<>())
                    .add(new Member(
                            item,
                            run.values(keys),
                            run.values(arguments),
                            filter.of(run).isTrue()));
        }

        boolean seesTies = BY_POSITION.contains(call.name()) || frame != null;
        for (List<Member> members : partitions.values()) {
            members.sort(Comparator.comparing(Member::keys, Ordering.comparator(call.orderBy())));
            List<Member> partition = seesTies ? run.breakingTies(members, Member::keys) : members;
            int denseRank = 0;
            for (int first = 0, end = 0; first < partition.size(); first = end) {
                while (end < partition.size()
                        && partition.get(end).keys().equals(partition.get(first).keys())) {
                    end++;
                }
                denseRank++;

                run.observe(slot, Math.min(denseRank, 7) * 2 + (end - first > 1 ? 1 : 0));
                for (int at = first; at < end; at++) {
                    Datum value = BY_PEERS.contains(call.name())
                            ? Datum.of(call.name().equals("rank") ? first + 1 : denseRank)
                            : value(run, partition, at, end);
                    partition.get(at).item().windows().put(slot, value);
                }
            }
        }
    }

    private Datum value(Execution run, List<Member> partition, int at, int endOfPeers) {
        List<Datum> own = partition.get(at).arguments();
        int from = frame == null ? 0 : Math.max(0, Math.min(partition.size(), at + frame.start()));
        int to = frame == null ? endOfPeers : Math.max(from, Math.min(partition.size(), at + frame.end() + 1));
        return switch (call.name()) {
            case "row_number" -> Datum.of(at + 1);
            case "ntile" -> tile(at, partition.size(), own.get(0).number().intValue());
            case "lag", "lead" -> {
                int distance = own.size() > 1 ? own.get(1).number().intValue() : 1;
                int other = call.name().equals("lag") ? at - distance : at + distance;
                boolean inside = other >= 0 && other < partition.size();
                yield inside ? partition.get(other).arguments().get(0) : own.size() > 2 ? own.get(2) : Datum.NULL;
            }
            case "first_value" ->
                from == to ? Datum.NULL : partition.get(from).arguments().get(0);
            case "last_value" ->
                from == to ? Datum.NULL : partition.get(to - 1).arguments().get(0);
            default -> {
                List<List<Datum>> inputs = new ArrayList<>();
                for (Member member : partition.subList(from, to)) {
                    run.step();
                    if (member.passes()) {
                        inputs.add(member.arguments());
                    }
                }
                yield Aggregates.fold(call.name(), inputs);
            }
        };
    }

    private static Datum tile(int position, int rows, int tiles) {
        int size = rows / tiles;
        int inLargerTiles = (rows % tiles) * (size + 1);
        return Datum.of(1L
                + (position < inLargerTiles
                        ? position / (size + 1)
                        : rows % tiles + (position - inLargerTiles) / size));
    }
}
