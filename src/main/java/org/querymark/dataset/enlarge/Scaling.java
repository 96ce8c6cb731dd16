package org.querymark.dataset.enlarge;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Constant;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.SqlType;

/** Databases with just as many rows and groups as the {@link Thresholds} name, and with one more and one less. */
final class Scaling {
    private static final int MAX_GROUPINGS = 4;
    private static final int VALUES_OF_A_COLUMN = 4;
    /** Up to so many groups, each has a size of its own, so that no sort by size has a tie. */
    private static final int MAX_UNTIED_GROUPS = 60;

    /** The parts are those that {@link Copies} takes. */
    private record Plan(
            Set<Integer> heldWithin,
            Set<Integer> heldAcross,
            List<Integer> sizes,
            ObjIntConsumer<MemoryDatabase> change) {
        Plan(Set<Integer> heldWithin, Set<Integer> heldAcross, List<Integer> sizes) {
            this(heldWithin, heldAcross, sizes, (copy, member) -> {});
        }

        Plan(Set<Integer> heldWithin, List<Integer> sizes) {
            this(heldWithin, Set.of(), sizes);
        }

        /** With the change made to the first so many copies of each group. */
        Plan changing(int copies, Consumer<MemoryDatabase> edit) {
            return new Plan(heldWithin, heldAcross, sizes, (copy, member) -> {
                if (member < copies) {
                    edit.accept(copy);
                }
            });
        }
    }

    private final Template template;
    private final Domains domains;
    private final Thresholds thresholds;
    private final SortedSet<Integer> counts;
    private final List<Set<Integer>> groupings;

    /** {@code domains} are those of all the queries, where the template knows only the model answer. */
    Scaling(Template template, Domains domains, Thresholds thresholds) {
        this.template = template;
        this.domains = domains;
        this.thresholds = thresholds;
        counts = thresholds.counts(template.rows());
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
        groupings.forEach(inner -> groupings.forEach(outer -> addCountedGroups(inner, outer, plans)));
        groupings.forEach(held -> addShares(held, plans));
        groupings.forEach(held -> addSums(held, plans));
        groupings.forEach(held -> addVariants(held, plans));
        return made(plans, maxCopies);
    }

    /**
     * For a template that shows a difference already: enough copies to pass every count. First they differ in their keys
     * alone, which leaves averages, extremes and shares as they are.
     */
    Iterator<LargeCandidate> multiples(int maxCopies) {
        List<Integer> size = List.of(counts.last() + 1);
        List<Plan> plans = new ArrayList<>();
        groupings.forEach(held -> plans.add(new Plan(union(held, template.setsWithoutKeys()), size)));
        groupings.forEach(held -> plans.add(new Plan(held, size)));
        return made(plans, maxCopies);
    }

    private Iterator<LargeCandidate> made(List<Plan> plans, int maxCopies) {
        return plans.stream()
                .distinct()
                .filter(plan ->
                        plan.sizes().stream().mapToLong(Integer::longValue).sum() <= maxCopies)
                .map(plan -> LargeCandidate.of(make(plan)))
                .iterator();
    }

    private MemoryDatabase make(Plan plan) {
        Copies copies = new Copies(template, plan.heldWithin(), plan.heldAcross());
        plan.sizes().forEach(size -> copies.addGroup(size, plan.change()));
        return copies.database();
    }

    private void addOneGroup(Set<Integer> held, List<Plan> plans) {
        for (int count : counts) {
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
            for (int least : counts.isEmpty() ? Set.of(1) : counts) {
                plans.add(new Plan(
                        held,
                        IntStream.range(0, limit + 2)
                                .mapToObj(group -> least + (limit < MAX_UNTIED_GROUPS ? group : 1 + group % 2))
                                .toList()));
            }
            plans.add(new Plan(held, List.of(limit + 1, limit + 2)));
        }
    }

    /** Groups that pass one count, and are themselves counted within an {@code outer} group: five shops of 20 sales. */
    private void addCountedGroups(Set<Integer> inner, Set<Integer> outer, List<Plan> plans) {
        if (!thresholds.countsGroups() || outer.containsAll(inner)) {
            return;
        }
        Set<Integer> held = union(inner, outer);
        for (int rows : counts) {
            for (int groups : counts) {
                if (rows != groups || counts.size() == 1) {
                    Stream.of(List.of(groups + 1, rows + 1), List.of(groups, rows + 1), List.of(groups + 1, rows))
                            .map(shape -> Collections.nCopies(shape.get(0), shape.get(1)))
                            .forEach(sizes -> plans.add(new Plan(held, outer, sizes)));
                    for (int set : readSets()) {
                        Set<Integer> alike = union(outer, Set.of(set));
                        plans.add(new Plan(union(held, alike), alike, Collections.nCopies(groups + 1, rows + 1)));
                    }
                }
            }
        }
    }

    private static Set<Integer> union(Set<Integer> first, Set<Integer> second) {
        Set<Integer> both = new TreeSet<>(first);
        both.addAll(second);
        return both;
    }

    private void addShares(Set<Integer> held, List<Plan> plans) {
        for (Thresholds.Share share : thresholds.shares()) {
            int whole = share.whole();
            Stream.of(whole, whole + 1, 2 * whole + 1).forEach(size -> plans.add(new Plan(held, List.of(size))));
            // A group may also have to reach a count.
            int times = counts.isEmpty() ? 1 : counts.last() / whole + 1;
            for (Consumer<MemoryDatabase> change : changes()) {
                Stream.of(whole - share.part(), share.part())
                        .forEach(changed ->
                                plans.add(new Plan(held, List.of(times * whole)).changing(times * changed, change)));
            }
        }
    }

    /** Enough rows to pass a count, whose values add up to a constant beside their column, or to just beside it. */
    private void addSums(Set<Integer> held, List<Plan> plans) {
        for (ColumnId column : domains.vocabulary().mentions("sum") ? mentioned() : List.<ColumnId>of()) {
            ColumnGroup group = domains.group(column);
            SqlType type = column.in(domains.schema()).type();
            List<Cell> cells = Cell.of(column, template);
            if (!type.isNumber() || group.identifying() || cells.isEmpty() || counts.isEmpty()) {
                continue;
            }
            int size = counts.last() + 1;
            for (Constant constant :
                    domains.vocabulary().constants(column.in(domains.schema()).name())) {
                Conversions.read(constant.text(), SqlType.NUMERIC).ifPresent(bound -> {
                    for (BigDecimal total :
                            List.of(bound.number(), bound.number().add(BigDecimal.ONE))) {
                        BigDecimal each =
                                total.divide(BigDecimal.valueOf(size), Math.max(0, type.scale()), RoundingMode.DOWN);
                        BigDecimal first = total.subtract(each.multiply(BigDecimal.valueOf(size - 1L)));
                        plans.add(new Plan(
                                held,
                                Set.of(),
                                List.of(size),
                                (copy, member) ->
                                        cells.get(0).set(copy, new Datum.Decimal(member == 0 ? first : each))));
                    }
                });
            }
        }
    }

    /** Enough rows to pass, with what a small database would show if it passed: repeats, namesakes and boundaries. */
    private void addVariants(Set<Integer> held, List<Plan> plans) {
        // Rows that tie in one column, at a rank that a few rows do not reach.
        for (int set : thresholds.limits().isEmpty() ? Set.<Integer>of() : readSets()) {
            plans.add(new Plan(
                    union(held, Set.of(set)), List.of(thresholds.limits().last() + 1)));
        }
        for (int count : counts) {
            for (int set : readSets()) {
                plans.add(new Plan(union(held, Set.of(set)), List.of(count + 1)));
                plans.add(new Plan(held, Set.of(set), List.of(count + 1, count + 1)));
            }
            for (Consumer<MemoryDatabase> change : changes()) {
                plans.add(new Plan(held, List.of(count + 1)).changing(count + 1, change));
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
