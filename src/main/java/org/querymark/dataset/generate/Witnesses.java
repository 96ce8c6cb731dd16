package org.querymark.dataset.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Durations;
import org.querymark.dataset.engine.SimulatedResult;
import org.querymark.dataset.engine.Simulation;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.SqlType;

/**
 * Least databases on which a model answer gives something other than it does on the empty one. Every row of such a
 * witness matters, so an answer that demands too much fails on it, and one that demands too little fails one changed
 * value away. That is the only way to see into a query whose result is a mere count or a yes or no.
 */
final class Witnesses {
    private static final int MAX_WITNESSES = 24;
    private static final int MAX_ROWS_TO_VARY = 20;
    private static final int VALUES_FOR_A_CELL = 3;
    private static final int MAX_RETIMED = 600;

    /** So many candidates pass between one witness and the search for the next. */
    private static final int INTERVAL = 30;

    private final Simulation model;
    private final SimulatedResult onEmpty;
    private final Constraints constraints;
    private final Shrinker shrinker;
    private final List<MemoryDatabase> found = new ArrayList<>();
    private int passed;

    Witnesses(Simulation model, Constraints constraints) {
        this.model = model;
        this.onEmpty = model.run(new MemoryDatabase(constraints.schema()));
        this.constraints = constraints;
        this.shrinker = new Shrinker(constraints, this::shows);
    }

    List<MemoryDatabase> found() {
        return found;
    }

    /** A new witness within the candidate, if one is due and there is one, and the same with NULL wherever it stays a witness. */
    List<MemoryDatabase> within(MemoryDatabase candidate) {
        if (++passed < INTERVAL || found.size() >= MAX_WITNESSES || !shows(candidate)) {
            return List.of();
        }
        passed = 0;
        MemoryDatabase witness = shrinker.removeRows(candidate);
        found.add(witness);
        return List.of(witness, withNulls(witness));
    }

    /** An answer that tests a column which has no part in the result fails here, however deep the test lies. */
    private MemoryDatabase withNulls(MemoryDatabase witness) {
        MemoryDatabase barest = witness;
        for (int table = 0; table < witness.tableCount() && witness.rowCount() <= MAX_ROWS_TO_VARY; table++) {
            for (int row = 0; row < witness.rows(table).size(); row++) {
                for (ColumnId columnId : ColumnId.all(constraints.schema(), table)) {
                    if (columnId.in(constraints.schema()).nullable()
                            && !barest.rows(table)
                                    .get(row)
                                    .get(columnId.column())
                                    .isNull()) {
                        MemoryDatabase changed = barest.with(columnId, row, Datum.NULL);
                        barest = constraints.holdIn(changed) && shows(changed) ? changed : barest;
                    }
                }
            }
        }
        return barest;
    }

    /** Every change of one value, to NULL or to one beside a constant of the queries, that changes a witness's result. */
    Stream<MemoryDatabase> nearMisses(Domains domains) {
        return found.stream()
                .filter(witness -> witness.rowCount() <= MAX_ROWS_TO_VARY)
                .flatMap(witness -> {
                    SimulatedResult result = model.run(witness);
                    return neighbours(witness, domains)
                            .filter(changed -> constraints.holdIn(changed) && !domains.hasCycle(changed))
                            .filter(changed -> !model.run(changed).rows().equals(result.rows()));
                });
    }

    /** The witnesses, each with one date or time moved to a distance from another that the queries name. */
    Stream<MemoryDatabase> retimed(Domains domains) {
        return found.stream()
                .filter(witness -> domains.durations().areNamed() && witness.rowCount() <= MAX_ROWS_TO_VARY)
                .flatMap(witness -> domains.named().stream()
                        .flatMap(table -> ColumnId.all(domains.schema(), table).stream())
                        .flatMap(columnId -> retimed(witness, columnId, domains)))
                .limit(MAX_RETIMED)
                .filter(constraints::holdIn);
    }

    private static Stream<MemoryDatabase> retimed(MemoryDatabase witness, ColumnId columnId, Domains domains) {
        SqlType type = columnId.in(domains.schema()).type();
        if (!Durations.suit(type) || !domains.group(columnId).read()) {
            return Stream.empty();
        }
        return domains.valuesLike(type, witness).stream()
                .flatMap(other -> domains.durations().from(other, type).stream())
                .distinct()
                .filter(value -> domains.admits(columnId, value))
                .flatMap(value -> IntStream.range(
                                0, witness.rows(columnId.table()).size())
                        .mapToObj(row -> witness.with(columnId, row, value)));
    }

    private static Stream<MemoryDatabase> neighbours(MemoryDatabase witness, Domains domains) {
        List<MemoryDatabase> neighbours = new ArrayList<>();
        for (int table : domains.named()) {
            for (ColumnId columnId : ColumnId.all(domains.schema(), table)) {
                List<Datum> values = Stream.concat(Stream.of(Datum.NULL), domains.group(columnId).near().stream())
                        .filter(value -> domains.group(columnId).read() && domains.admits(columnId, value))
                        .limit(VALUES_FOR_A_CELL)
                        .toList();
                for (int row = 0; row < witness.rows(table).size(); row++) {
                    for (Datum value : values) {
                        neighbours.add(witness.with(columnId, row, value));
                    }
                }
            }
        }
        return neighbours.stream();
    }

    private boolean shows(MemoryDatabase database) {
        SimulatedResult result = model.run(database);
        return result.isEvidence() && !result.rows().equals(onEmpty.rows());
    }
}
