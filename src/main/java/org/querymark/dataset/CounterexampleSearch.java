package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.PostgresRunner;
import org.querymark.dataset.counterexample.CachedDatabase;
import org.querymark.dataset.counterexample.DatabaseCache;
import org.querymark.dataset.counterexample.DifferenceSearch;
import org.querymark.dataset.counterexample.Minimizer;
import org.querymark.dataset.counterexample.QueryPair;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.support.Lazy;

/**
 * Looks for a database on which an answer differs from a model answer: among the stored datasets, then among datasets
 * aimed at the answer's own conditions and constants, and last in the sample data. Thread-safe.
 *
 * <p>An answer is one statement that PostgreSQL accepts. A model answer goes by its position, from 0.
 */
public final class CounterexampleSearch {
    private final GeneratorContext context;
    private final List<Subject> models;
    private final List<Lazy<Domains>> domains;
    private final CompareOptions options;
    private final DatabaseCache cache;

    CounterexampleSearch(
            GeneratorContext context, List<Subject> models, CompareOptions options, List<Dataset> datasets) {
        this.context = context;
        this.models = models;
        this.domains = models.stream()
                .map(model -> new Lazy<>(() -> context.domains(model)))
                .toList();
        this.options = options;
        this.cache = new DatabaseCache(context, datasets);
    }

    /** A counterexample from which no row can go, with values as plain as it allows; nothing if none is found. */
    public Optional<Evidence> find(Subject answer, int model) {
        QueryPair pair = pair(answer, model);
        Minimizer minimizer = new Minimizer(context, pair, cache);
        return minimizer
                .ofStored(domains.get(model))
                .or(() -> new DifferenceSearch(context, pair, cache.stored())
                        .run()
                        .map(minimizer::of));
    }

    /** The stored datasets. They remember what the model answers give on them. */
    public List<Database> stored() {
        return cache.stored().stream().map(CachedDatabase::handle).toList();
    }

    /** Whether the model answer gives a row on a stored dataset or the sample data, where its result is evidence. */
    public boolean givesRows(String model) {
        return Stream.concat(stored().stream(), Stream.of(context.postgres().sample()))
                .flatMap(database -> PostgresRunner.expect(database, model).stream())
                .anyMatch(expected -> expected.isEvidence() && PostgresRunner.hasRows(expected.outcome()));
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
        List<CachedDatabase> all = Stream.concat(counterexamples.stream().map(cache::of), cache.stored().stream())
                .toList();
        return new Screen(context.schema(), models, options, endSpacesCount, all);
    }

    private QueryPair pair(Subject answer, int model) {
        return new QueryPair(context, models.get(model), answer, options);
    }
}
