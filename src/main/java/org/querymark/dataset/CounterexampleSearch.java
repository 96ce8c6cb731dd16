package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;

/**
 * Looks for a database on which an answer differs from a model answer: among the stored datasets, then among datasets
 * aimed at the answer's own conditions and constants, and last in the sample data. Thread-safe.
 *
 * <p>An answer is one statement that PostgreSQL accepts. A model answer goes by its position, from 0.
 */
public final class CounterexampleSearch {
    private final Workshop workshop;
    private final List<Subject> models;
    private final List<Lazy<Stock>> stocks;
    private final boolean columnOrderCounts;
    private final Specimens specimens;

    CounterexampleSearch(Workshop workshop, List<Subject> models, boolean columnOrderCounts, List<Dataset> datasets) {
        this.workshop = workshop;
        this.models = models;
        this.stocks = models.stream()
                .map(model -> new Lazy<>(() -> workshop.stock(model)))
                .toList();
        this.columnOrderCounts = columnOrderCounts;
        this.specimens = new Specimens(workshop, datasets);
    }

    /** A counterexample from which no row can go, with values as plain as it allows; nothing if none is found. */
    public Optional<Evidence> find(Subject answer, int model) {
        Trial trial = trial(answer, model);
        Reduction reduction = new Reduction(workshop, trial, specimens);
        return reduction
                .ofStored(stocks.get(model))
                .or(() -> new Hunt(workshop, trial, specimens.stored()).run().map(reduction::of));
    }

    /** The stored datasets. They remember what the model answers give on them. */
    public List<Database> stored() {
        return specimens.stored().stream().map(Specimen::handle).toList();
    }

    /** The database of a counterexample. */
    public Database database(Dataset counterexample) {
        return specimens.of(counterexample).handle();
    }

    /**
     * A screen of these counterexamples and the stored datasets, in that order.
     *
     * @param endSpacesCount whether a counterexample rests on spaces at the ends of values
     */
    public Screen screen(List<Dataset> counterexamples, boolean endSpacesCount) {
        List<Specimen> all = Stream.concat(counterexamples.stream().map(specimens::of), specimens.stored().stream())
                .toList();
        return new Screen(workshop.schema(), models, columnOrderCounts, endSpacesCount, all);
    }

    private Trial trial(Subject answer, int model) {
        return new Trial(workshop, models.get(model), answer, columnOrderCounts);
    }
}
