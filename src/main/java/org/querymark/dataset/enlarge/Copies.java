package org.querymark.dataset.enlarge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/**
 * A valid database that grows by groups of copies of a {@link Template}. With the customer held within a group, a
 * group of ten is one customer with ten orders.
 */
final class Copies {
    private final Template template;
    private final Constraints constraints;
    private final Set<Integer> heldWithin;
    private final Set<Integer> heldAcross;
    private final MemoryDatabase database;
    /** The rows so far, by table, key and the key's values. A table without a key has the whole row for one. */
    private final Map<List<Object>, List<Datum>> byKey = new HashMap<>();

    private int groups;
    private int copies;

    /**
     * Starts with no rows.
     *
     * @param heldWithin the sets of columns in which the copies of one group agree
     * @param heldAcross those in which each group is like the first
     */
    Copies(Template template, Set<Integer> heldWithin, Set<Integer> heldAcross) {
        this.template = template;
        this.constraints = template.domains().constraints();
        this.heldWithin = held(heldWithin);
        this.heldAcross = held(heldAcross);
        this.database = new MemoryDatabase(constraints.schema());
    }

    private Set<Integer> held(Set<Integer> sets) {
        Set<Integer> all = template.fixed();
        all.addAll(sets);
        return template.links().closure(all);
    }

    MemoryDatabase database() {
        return database;
    }

    /** Adds a group. The change gets each copy with its number in the group. False if a key kept all of it out. */
    boolean addGroup(int size, ObjIntConsumer<MemoryDatabase> change) {
        boolean admitted = false;
        for (int member = 0; member < size; member++, copies++) {
            int within = member;
            MemoryDatabase copy = template.copy(set -> heldWithin.contains(set)
                    ? (heldAcross.contains(set) ? 0 : groups)
                    : (heldAcross.contains(set) ? within : copies));
            change.accept(copy, member);
            admitted |= !constraints.holdIn(copy) || add(copy);
        }
        groups++;
        return admitted;
    }

    /** Rows that are there already are shared. A copy with nothing new repeats its rows, where no key forbids that. */
    private boolean add(MemoryDatabase copy) {
        MemoryDatabase added = new MemoryDatabase(constraints.schema());
        for (int table = 0; table < copy.tableCount(); table++) {
            for (List<Datum> row : copy.rows(table)) {
                List<List<Datum>> twins = keys(table, row)
                        .map(byKey::get)
                        .filter(Objects::nonNull)
                        .toList();
                if (twins.isEmpty()) {
                    added.rows(table).add(row);
                } else if (!twins.stream().allMatch(row::equals)) {
                    return false;
                }
            }
        }
        boolean repeats = added.rowCount() == 0;
        for (int table = 0; table < copy.tableCount(); table++) {
            for (List<Datum> row : (repeats && constraints.keys(table).isEmpty() ? copy : added).rows(table)) {
                database.rows(table).add(row);
                keys(table, row).forEach(key -> byKey.put(key, row));
            }
        }
        return true;
    }

    private Stream<List<Object>> keys(int table, List<Datum> row) {
        return Stream.concat(
                Stream.of(List.of(table, row)),
                constraints.keys(table).stream()
                        .filter(key ->
                                key.stream().noneMatch(column -> row.get(column).isNull()))
                        .map(key -> List.of(table, key, ForeignKeyLink.project(row, key))));
    }
}
