package org.querymark.dataset;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final Simulated onEmpty;
    private final Constraints constraints;
    private final Shrinker shrinker;
    private final List<Draft> found = new ArrayList<>();
    private int passed;

    Witnesses(Simulation model, Constraints constraints) {
        this.model = model;
        this.onEmpty = model.run(new Draft(constraints.schema()));
        this.constraints = constraints;
        this.shrinker = new Shrinker(constraints, this::shows);
    }

    List<Draft> found() {
        return found;
    }

    /** A new witness within the candidate, if one is due and there is one, and the same with all the NULLs that it can bear. */
    List<Draft> within(Draft candidate) {
        if (++passed < INTERVAL || found.size() >= MAX_WITNESSES || !shows(candidate)) {
            return List.of();
        }
        passed = 0;
        Draft witness = shrinker.removeRows(candidate);
        found.add(witness);
        return List.of(witness, withNulls(witness));
    }

    /** An answer that tests a column which has no part in the result fails here, however deep the test lies. */
    private Draft withNulls(Draft witness) {
        Draft barest = witness;
        for (int table = 0; table < witness.tableCount() && witness.rowCount() <= MAX_ROWS_TO_VARY; table++) {
            for (int row = 0; row < witness.rows(table).size(); row++) {
                for (Place place : Place.all(constraints.schema(), table)) {
                    if (place.in(constraints.schema()).nullable()
                            && !barest.rows(table).get(row).get(place.column()).isNull()) {
                        Draft changed = barest.with(place, row, Datum.NULL);
                        barest = constraints.holdIn(changed) && shows(changed) ? changed : barest;
                    }
                }
            }
        }
        return barest;
    }

    /** Every change of one value, to NULL or to one beside a constant of the queries, that changes a witness's result. */
    Stream<Draft> nearMisses(Stock stock) {
        return found.stream()
                .filter(witness -> witness.rowCount() <= MAX_ROWS_TO_VARY)
                .flatMap(witness -> {
                    Simulated result = model.run(witness);
                    return neighbours(witness, stock)
                            .filter(changed -> constraints.holdIn(changed) && !stock.hasCycle(changed))
                            .filter(changed -> !model.run(changed).rows().equals(result.rows()));
                });
    }

    /** The witnesses, each with one date or time moved to a distance from another that the queries name. */
    Stream<Draft> retimed(Stock stock) {
        return found.stream()
                .filter(witness -> stock.durations().areNamed() && witness.rowCount() <= MAX_ROWS_TO_VARY)
                .flatMap(witness -> stock.named().stream()
                        .flatMap(table -> Place.all(stock.schema(), table).stream())
                        .flatMap(place -> retimed(witness, place, stock)))
                .limit(MAX_RETIMED)
                .filter(constraints::holdIn);
    }

    private static Stream<Draft> retimed(Draft witness, Place place, Stock stock) {
        SqlType type = place.in(stock.schema()).type();
        if (!Durations.suit(type) || !stock.family(place).read()) {
            return Stream.empty();
        }
        return stock.valuesLike(type, witness).stream()
                .flatMap(other -> stock.durations().from(other, type).stream())
                .distinct()
                .filter(value -> stock.admits(place, value))
                .flatMap(value -> IntStream.range(0, witness.rows(place.table()).size())
                        .mapToObj(row -> witness.with(place, row, value)));
    }

    private static Stream<Draft> neighbours(Draft witness, Stock stock) {
        List<Draft> neighbours = new ArrayList<>();
        for (int table : stock.named()) {
            for (Place place : Place.all(stock.schema(), table)) {
                List<Datum> values = Stream.concat(Stream.of(Datum.NULL), stock.family(place).near().stream())
                        .filter(value -> stock.family(place).read() && stock.admits(place, value))
                        .limit(VALUES_FOR_A_CELL)
                        .toList();
                for (int row = 0; row < witness.rows(table).size(); row++) {
                    for (Datum value : values) {
                        neighbours.add(witness.with(place, row, value));
                    }
                }
            }
        }
        return neighbours.stream();
    }

    private boolean shows(Draft draft) {
        Simulated result = model.run(draft);
        return result.isEvidence() && !result.rows().equals(onEmpty.rows());
    }
}
