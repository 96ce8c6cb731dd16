package org.querymark.dataset;

import java.util.ArrayList;
import java.util.List;
import org.querymark.query.Query;
import org.querymark.sandbox.Database;
import org.querymark.schema.Schema;

/** Runs queries in memory on some databases, to tell without PostgreSQL which are worth its time. Thread-safe. */
public final class Screen {
    /** What PostgreSQL would say, if it accepts the query at all. */
    public enum Prospect {
        /** It agrees with one model answer on all the databases. */
        AGREES,
        /** It differs from each model answer on one of them. */
        DIFFERS,
        /** Only PostgreSQL can tell. */
        UNKNOWN
    }

    private final Schema schema;
    private final List<Subject> models;
    private final boolean columnOrderCounts;
    private final List<Specimen> specimens;

    Screen(Schema schema, List<Subject> models, boolean columnOrderCounts, List<Specimen> specimens) {
        this.schema = schema;
        this.models = models;
        this.columnOrderCounts = columnOrderCounts;
        this.specimens = specimens;
    }

    /** The same databases, for running a query on PostgreSQL. */
    public List<Database> databases() {
        return specimens.stream().map(Specimen::handle).toList();
    }

    /** The tree need not be a valid query. */
    public Prospect of(Query query) {
        Simulation simulation = Simulation.of(query, schema).orElse(null);
        if (simulation == null) {
            return Prospect.UNKNOWN;
        }
        List<Subject> standing = new ArrayList<>(models);
        List<Subject> agreeing = new ArrayList<>(models);
        for (int i = 0; i < specimens.size() && !standing.isEmpty(); i++) {
            Specimen specimen = specimens.get(i);
            Simulated actual = Simulated.of(simulation, specimen.draft());
            boolean endless = simulation.seemsEndless(actual, specimen.draft());
            for (Subject model : List.copyOf(standing)) {
                Prospect here =
                        endless && specimen.isFaithfulTo(model) ? Prospect.DIFFERS : compare(specimen, model, actual);
                if (here != Prospect.AGREES) {
                    agreeing.remove(model);
                }
                if (here == Prospect.DIFFERS) {
                    standing.remove(model);
                }
            }
        }
        return standing.isEmpty() ? Prospect.DIFFERS : agreeing.isEmpty() ? Prospect.UNKNOWN : Prospect.AGREES;
    }

    /** An error in memory says little, as PostgreSQL may never evaluate the part that raised it. */
    private Prospect compare(Specimen specimen, Subject model, Simulated actual) {
        if (actual.stop() != null) {
            return Prospect.UNKNOWN;
        }
        Simulated expected = specimen.expected(model);
        if (!expected.isEvidence()) {
            return specimen.handle().expect(model.sql()).isEvidence() ? Prospect.UNKNOWN : Prospect.AGREES;
        }
        return switch (Agreement.of(expected, actual, columnOrderCounts)) {
            case SAME -> Prospect.AGREES;
            case DIFFERENT -> specimen.isFaithfulTo(model) ? Prospect.DIFFERS : Prospect.UNKNOWN;
            case BY_LUCK -> Prospect.UNKNOWN;
        };
    }
}
