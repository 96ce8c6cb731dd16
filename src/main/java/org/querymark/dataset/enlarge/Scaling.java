package org.querymark.dataset.enlarge;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** Databases with just as many rows and groups as the {@link Thresholds} name, and with one more and one less. */
final class Scaling {
    private static final int MAX_GROUPINGS = 4;
    private static final int VALUES_OF_A_COLUMN = 4;
    /** Up to so many groups, each has a size of its own, so that no sort by size has a tie. */
    private static final int MAX_UNTIED_GROUPS = 60;

    /** The first {@code changed} copies of each group get the change. */
    private record Plan(
            Set<Integer> heldWithin,
            Set<Integer> heldAcross,
            List<Integer> sizes,
            int changed,
            Consumer<MemoryDatabase> change) {
        Plan(Set<Integer> heldWithin, List<Integer> sizes) {
            this(heldWithin, Set.of(), sizes, 0, copy -> {});
        }
    }

    private final Template template;
    private final Domains domains;
    private final Thresholds thresholds;
    private final List<Set<Integer>> groupings;

    /** {@code domains} are those of all the queries, where the template knows only the model answer. */
    Scaling(Template template, Domains domains, Thresholds thresholds) {
        this.template = template;
        this.domains = domains;
        this.thresholds = thresholds;
        groupings = Stream.concat(
                        thresholds.groupings().stream()
                                .map(template.links()::setsOf)
                                .limit(MAX_GROUPINGS),
                        Stream.of(Set.<Integer>of()))
                .distinct()
                .toList();
    }

    /** The plainest first. Each is made when it is asked for. */
    Iterator<LargeCandidate> candidates(int maxCopies) {
        List<Plan> plans = new ArrayList<>();
        groupings.forEach(held -> addOneGroup(held, plans));
        groupings.forEach(held -> addManyGroups(held, plans));
        groupings.forEach(held -> addShares(held, plans));
        groupings.forEach(held -> addVariants(held, plans));
        return plans.stream()
                .distinct()
                .filter(plan ->
                        plan.sizes().stream().mapToLong(Integer::longValue).sum() <= maxCopies)
                .map(plan -> LargeCandidate.of(make(plan)))
                .iterator();
    }

    private MemoryDatabase make(Plan plan) {
        Copies copies = new Copies(template, plan.heldWithin(), plan.heldAcross());
        plan.sizes().forEach(size -> copies.addGroup(size, plan.changed(), plan.change()));
        return copies.database();
    }

    private void addOneGroup(Set<Integer> held, List<Plan> plans) {
        for (int count : thresholds.counts()) {
            Stream.of(count + 1, count, count - 1).forEach(size -> plans.add(new Plan(held, List.of(size))));
        }
        for (int limit : thresholds.limits()) {
            plans.add(new Plan(held, List.of(limit + 1)));
        }
    }

    private void addManyGroups(Set<Integer> held, List<Plan> plans) {
        Set<Integer> numbersOfGroups = new TreeSet<>(thresholds.limits());
        numbersOfGroups.add(1);
        for (int limit : held.isEmpty() ? Set.<Integer>of() : numbersOfGroups) {
            for (int least : thresholds.counts().isEmpty() ? Set.of(1) : thresholds.counts()) {
                plans.add(new Plan(
                        held,
                        IntStream.range(0, limit + 2)
                                .mapToObj(group -> least + (limit < MAX_UNTIED_GROUPS ? group : 1 + group % 2))
                                .toList()));
            }
            plans.add(new Plan(held, List.of(limit + 1, limit + 2)));
        }
    }

    private void addShares(Set<Integer> held, List<Plan> plans) {
        for (Thresholds.Share share : thresholds.shares()) {
            int whole = share.whole();
            Stream.of(whole, whole + 1, 2 * whole + 1).forEach(size -> plans.add(new Plan(held, List.of(size))));
            // A group may also have to reach a count.
            int times = thresholds.counts().isEmpty() ? 1 : thresholds.counts().last() / whole + 1;
            for (Consumer<MemoryDatabase> change : changes()) {
                Stream.of(whole - share.part(), share.part())
                        .forEach(changed ->
                                plans.add(new Plan(held, Set.of(), List.of(times * whole), times * changed, change)));
            }
        }
    }

    /** Enough rows to pass, with what a small database would show if it passed: repeats, namesakes and boundaries. */
    private void addVariants(Set<Integer> held, List<Plan> plans) {
        for (int count : thresholds.counts()) {
            for (int set : readSets()) {
                Set<Integer> repeated = new TreeSet<>(held);
                repeated.add(set);
                plans.add(new Plan(repeated, List.of(count + 1)));
                plans.add(new Plan(held, Set.of(set), List.of(count + 1, count + 1), 0, copy -> {}));
            }
            for (Consumer<MemoryDatabase> change : changes()) {
                plans.add(new Plan(held, Set.of(), List.of(count + 1), count + 1, change));
            }
        }
    }

    private Set<Integer> readSets() {
        Set<Integer> sets = template.links().setsOf(mentioned());
        sets.removeAll(template.fixed());
        return sets;
    }

    private List<ColumnId> mentioned() {
        return template.domains().named().stream()
                .flatMap(table -> domains.mentioned(table).stream())
                .toList();
    }

    /** One value at or beside a constant, another one where the seed's cannot move, or NULL. */
    private List<Consumer<MemoryDatabase>> changes() {
        List<Consumer<MemoryDatabase>> changes = new ArrayList<>();
        for (ColumnId column : mentioned()) {
            ColumnGroup group = domains.group(column);
            boolean fixed = template.fixed().contains(template.links().setOf(column));
            boolean compared = !domains.vocabulary()
                    .constants(column.in(domains.schema()).name())
                    .isEmpty();
            for (Cell cell : Cell.of(column, template).stream().limit(1).toList()) {
                Stream<Datum> values = fixed || (compared && !group.hits().isEmpty() && !group.identifying())
                        ? Stream.of(group.hits(), group.near(), group.plain()).flatMap(List::stream)
                        : Stream.empty();
                Stream.concat(
                                values.distinct()
                                        .filter(value -> !value.equals(cell.valueIn(template.rows()))
                                                && domains.admits(column, value))
                                        .limit(VALUES_OF_A_COLUMN),
                                Stream.of(Datum.NULL).filter(value -> domains.admits(column, value)))
                        .forEach(value -> changes.add(copy -> cell.set(copy, value)));
            }
        }
        return changes;
    }
}
