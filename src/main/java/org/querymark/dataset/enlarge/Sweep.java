package org.querymark.dataset.enlarge;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** Puts one value after another into a cell of a template, with a copy for each and many copies in a database. */
final class Sweep {
    private final Template template;
    private final Set<Integer> heldWithin;
    private final Set<Integer> heldAcross;
    private final int groupSize;
    private final BiConsumer<MemoryDatabase, Datum> put;
    private final boolean needsSandbox;

    /**
     * Each value gets a group of {@code groupSize} copies, so that it can pass a count.
     *
     * @param operands the columns that are computed with; all copies share their values
     */
    Sweep(
            Template template,
            Thresholds thresholds,
            Set<ColumnId> operands,
            BiConsumer<MemoryDatabase, Datum> put,
            int groupSize,
            boolean needsSandbox) {
        this.template = template;
        this.put = put;
        this.groupSize = groupSize;
        this.needsSandbox = needsSandbox;
        heldAcross = template.links().setsOf(operands);
        heldWithin = template.links()
                .setsOf(thresholds.groupings().stream().findFirst().orElse(Set.of()));
    }

    /** Databases with at most {@code batch} of the values each. Each is made when it is asked for. */
    Iterator<LargeCandidate> over(List<Datum> values, int batch) {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < values.size();
            }

            @Override
            public LargeCandidate next() {
                int from = next;
                Copies copies = new Copies(template, heldWithin, heldAcross);
                // A value that a key keeps out starts the next database.
                while (next < Math.min(values.size(), from + batch)
                        && (add(copies, values.get(next)) || next == from)) {
                    next++;
                }
                List<Datum> taken = values.subList(from, next);
                return new LargeCandidate(copies.database(), needsSandbox, () -> halves(taken));
            }
        };
    }

    private boolean add(Copies copies, Datum value) {
        return copies.addGroup(groupSize, (copy, member) -> put.accept(copy, value));
    }

    private List<LargeCandidate> halves(List<Datum> values) {
        List<LargeCandidate> halves = new ArrayList<>();
        if (values.size() > 1) {
            over(values, (values.size() + 1) / 2).forEachRemaining(halves::add);
        }
        return halves;
    }
}
