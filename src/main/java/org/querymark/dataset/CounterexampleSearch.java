package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.counterexample.CachedDatabase;
import org.querymark.dataset.counterexample.DatabaseCache;
import org.querymark.dataset.counterexample.DifferenceSearch;
import org.querymark.dataset.counterexample.Minimizer;
import org.querymark.dataset.counterexample.ModelData;
import org.querymark.dataset.counterexample.QueryPair;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;

/**
 * Looks for a database on which an answer differs from a model answer: among the stored datasets, then among datasets
 * aimed at the answer's own conditions and constants, in the sample data, and last among large ones. Thread-safe.
 *
 * <p>An answer is one statement that PostgreSQL accepts. A model answer goes by its position, from 0.
 */
public final class CounterexampleSearch {
    private final GeneratorContext context;
    private final List<TestedQuery> models;
    private final List<ModelData> data;
    private final CompareOptions options;
    private final DatabaseCache cache;

    CounterexampleSearch(
            GeneratorContext context, List<TestedQuery> models, CompareOptions options, List<Dataset> datasets) {
        this.context = context;
        this.models = models;

        this.options = options;
        this.cache = new DatabaseCache(context, datasets);
        this.data = models.stream()
                .map(model -> new ModelData(context, model, cache))
                .toList();
    }

    /** A small counterexample with values as plain as it allows; nothing if none is found. */
    public Optional<Evidence> find(TestedQuery answer, int model) {
        return Optional.ofNullable(search(answer, model).evidence());
    }

    /** Like {@link #find}, with what else the search has seen. */
    public SearchResult search(TestedQuery answer, int model) {
        QueryPair pair = pair(answer, model);
        Minimizer minimizer = new Minimizer(context, pair, cache);
        Optional<Evidence> usual = Fallible.find("the search in memory", () -> minimizer.ofStored(data.get(model)));
        if (usual.isPresent()) {
            return new SearchResult(usual.get(), pair.brokeLimit(), 0);
        }
        DifferenceSearch search = new DifferenceSearch(context, pair, data.get(model));
        Evidence evidence = search.run().map(minimizer::of).orElse(null);
        return new SearchResult(evidence, pair.brokeLimit(), evidence == null ? search.doubt() : 0);
    }

    /** Whether the search finds a difference from each of the model answers. Nothing is shrunk. */
    boolean refutes(TestedQuery answer) {
        return IntStream.range(0, models.size())
                .allMatch(model -> new DifferenceSearch(context, pair(answer, model), data.get(model))
                        .run()
                        .isPresent());
    }

    /** The stored datasets. They remember what the model answers give on them. */
    public List<Database> stored() {
        return cache.stored().stream().map(CachedDatabase::handle).toList();
    }

    /** Whether the model answer gives a row on some database that every answer is run on. */
    public boolean givesRows(int model) {
        return data.get(model).givesRows();
    }

    /** The database of a counterexample. */
    public Database database(Dataset counterexample) {
        return cache.of(counterexample).handle();
    }

    /**
     * A screen of these counterexamples and the stored datasets, in that order.
     *
     * @param endSpacesCount whether a counterexample rests on spaces at the ends of values
     */
    public Screen screen(List<Dataset> counterexamples, boolean endSpacesCount) {
        List<CachedDatabase> all = Stream.concat(
                        counterexamples.stream().map(cache::of),
                        data.stream()
                                .flatMap(model -> model.datasets().stream())
                                .distinct())
                .toList();
        return new Screen(context.schema(), models, options, endSpacesCount, all);
    }

    private QueryPair pair(TestedQuery answer, int model) {
        return new QueryPair(context, models.get(model), answer, options);
    }
}
