package org.querymark.dataset;

import java.util.stream.Stream;
import org.querymark.sandbox.Installation;
import org.querymark.schema.Schema;

/** What all searches on one assignment share. Thread-safe. */
record Workshop(
        Constraints constraints,
        PlainValues plain,
        Donors donors,
        Referee referee,
        BoundedSolver solver,
        Draft sample,
        long seed) {
    static Workshop of(Installation installation, BoundedSolver solver, long seed) {
        Referee referee = new Referee(installation);
        Constraints constraints = new Constraints(installation.schema(), referee);
        Draft sample = Draft.of(installation.schema(), installation.sampleRows());
        PlainValues plain = new PlainValues(constraints, sample);
        return new Workshop(
                constraints,
                plain,
                new Donors(constraints, plain, sample, referee, solver),
                referee,
                solver,
                sample,
                seed);
    }

    Schema schema() {
        return constraints.schema();
    }

    Stock stock(Subject... subjects) {
        return new Stock(
                constraints,
                plain,
                new Vocabulary(
                        schema(),
                        Stream.of(subjects)
                                .flatMap(subject -> subject.texts().stream())
                                .toList()));
    }

    /** Candidates depend on the seed and on what the queries mention, never on what was searched before. */
    Candidates candidates(Stock stock, Subject model) {
        Witnesses witnesses = model.simulation()
                .map(simulation -> new Witnesses(simulation, constraints))
                .orElse(null);
        return new Candidates(stock, donors.of(stock.tables()), witnesses, seed);
    }
}
