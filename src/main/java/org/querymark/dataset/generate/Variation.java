package org.querymark.dataset.generate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Durations;
import org.querymark.dataset.engine.Arithmetic;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.SqlType;

/** A copy of a database under small random changes, each of which keeps it valid. */
final class Variation {
    private final Domains domains;
    private final Constraints constraints;
    private final ValuePicker picker;
    private final MemoryDatabase database;
    private final RowInserter inserter;
    private final Random random;

    Variation(
            Domains domains, ValuePicker picker, MemoryDatabase original, MemoryDatabase fallbackRows, Random random) {
        this.domains = domains;
        this.constraints = domains.constraints();
        this.picker = picker;
        this.database = original.copy();
        this.inserter = new RowInserter(domains, picker, database, fallbackRows, 0.2);
        this.random = random;
        picker.adopt(database);
    }

    MemoryDatabase result() {
        return database;
    }

    /** {@code copies} is how many rows to add if the change is to repeat one. */
    void changeAnything(boolean mayGrow, int copies) {
        int table = picker.any(domains.named());
        List<List<Datum>> rows = database.rows(table);
        switch (rows.isEmpty() ? 0 : mayGrow ? random.nextInt(10) : 4 + random.nextInt(6)) {
            case 0 -> inserter.add(table, Map.of());
            case 1, 2 -> addAlike(table, picker.any(rows), copies);
            case 3 -> addTwin(table);
            case 4 -> {
                rows.remove(random.nextInt(rows.size()));
                constraints.removeOrphans(database);
            }
            default -> change(table);
        }
    }

    void changeOneValue() {
        List<Integer> filled = domains.named().stream()
                .filter(table -> !database.rows(table).isEmpty())
                .toList();
        for (int attempt = 0; attempt < 4 && !filled.isEmpty(); attempt++) {
            if (change(picker.any(filled))) {
                return;
            }
        }
    }

    /** Rows that differ from {@code row} in little more than the keys demand. */
    private void addAlike(int table, List<Datum> row, int copies) {
        Map<Integer, Datum> kept = RowInserter.byColumn(row);
        constraints.keys(table).forEach(key -> kept.remove(picker.any(key)));
        if (!row.isEmpty() && picker.chance(0.5)) {
            kept.remove(random.nextInt(row.size()));
        }
        for (int i = 0; i < copies; i++) {
            inserter.add(table, kept);
        }
    }

    /**
     * Copies every row that holds one value of a key, with another value in its place. The twin has all that the
     * original has, so the two tie in any count or sum, and differ in one column of a composite key.
     */
    private void addTwin(int table) {
        if (constraints.keys(table).isEmpty()) {
            return;
        }
        ColumnId columnId = new ColumnId(table, picker.any(picker.any(constraints.keys(table))));
        Datum original = picker.any(database.rows(table)).get(columnId.column());
        Datum twin = picker.drawWidely(columnId, 0);
        MemoryDatabase before = database.copy();
        List<ColumnId> members = domains.group(columnId).members();
        for (int each : parentsFirst(members)) {
            for (List<Datum> row : before.rows(each)) {
                Map<Integer, Datum> copy = RowInserter.byColumn(row);
                List<Integer> replaced = members.stream()
                        .filter(member -> member.table() == each
                                && row.get(member.column()).equals(original))
                        .map(ColumnId::column)
                        .toList();
                replaced.forEach(column -> copy.put(column, twin));
                constraints.keys(each).stream()
                        .filter(key -> Collections.disjoint(key, replaced))
                        .forEach(key -> copy.remove(key.get(0)));
                if (!replaced.isEmpty()) {
                    inserter.add(each, copy);
                }
            }
        }
    }

    private List<Integer> parentsFirst(List<ColumnId> columnIds) {
        return columnIds.stream()
                .map(ColumnId::table)
                .distinct()
                .sorted(Comparator.comparingInt(constraints::ancestry))
                .toList();
    }

    private boolean change(int table) {
        List<List<Datum>> rows = database.rows(table);
        List<ColumnId> read = picker.chance(0.7) ? domains.mentioned(table) : domains.read(table);
        if (read.isEmpty()) {
            return false;
        }
        ColumnId columnId = picker.any(read);
        int position = random.nextInt(rows.size());
        List<Datum> row = rows.get(position);
        for (ForeignKeyLink link : constraints.links()) {
            boolean referenced = link.parent() == table && link.parentColumns().contains(columnId.column());
            if (referenced && database.rows(link.child()).stream().anyMatch(child -> link.joins(child, row))) {
                return false;
            }
        }
        Map<Integer, Datum> values = RowInserter.byColumn(row);
        values.put(columnId.column(), changed(columnId, row.get(columnId.column())));
        rows.remove(position);
        boolean changed =
                !row.get(columnId.column()).equals(values.get(columnId.column())) && inserter.add(table, values);
        if (!changed) {
            rows.add(position, row);
        }
        return changed;
    }

    private Datum changed(ColumnId columnId, Datum value) {
        if (picker.chance(0.2) && domains.admits(columnId, Datum.NULL)) {
            return Datum.NULL;
        }
        if (value instanceof Datum.Decimal && picker.chance(0.25)) {
            return Arithmetic.apply("+", value, Datum.of(random.nextBoolean() ? 1 : -1), false);
        }
        SqlType type = columnId.in(domains.schema()).type();
        if (Durations.suit(type)
                && !value.isNull()
                && picker.chance(domains.durations().areNamed() ? 0.6 : 0.3)) {
            Datum moved = Durations.shifted(
                    picker.any(domains.valuesLike(type, database)),
                    domains.durations().any(random),
                    random.nextBoolean() ? 1 : -1);
            return Durations.blurred(moved, type, random);
        }
        return random.nextBoolean() ? picker.draw(columnId) : picker.drawWidely(columnId, 0);
    }
}
