package org.querymark.dataset.counterexample;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.constraint.SandboxRunner;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.enlarge.Enlarger;
import org.querymark.dataset.enlarge.LargeCandidate;
import org.querymark.dataset.enlarge.LargeSearch;
import org.querymark.dataset.generate.Fallible;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Expectation;
import org.querymark.support.Lazy;
import org.querymark.support.Memo;

/** What the searches against one model answer share. Each part is made when it is first needed. Thread-safe. */
public final class ModelData {
    private final GeneratorContext context;
    private final TestedQuery model;
    private final DatabaseCache cache;
    private final Lazy<Domains> domains;
    private final Lazy<Enlarger> enlarger;

    /** By the hour if the model answer reads the clock, since its witness goes stale. */
    private final Memo<Instant, Optional<CachedDatabase>> witnesses = Memo.ofSize(1);

    public ModelData(GeneratorContext context, TestedQuery model, DatabaseCache cache) {
        this.context = context;
        this.model = model;
        this.cache = cache;
        domains = new Lazy<>(() -> context.domains(model));
        enlarger = new Lazy<>(() -> new Enlarger(context, model));
    }

    TestedQuery model() {
        return model;
    }

    Domains domains() {
        return domains.get();
    }

    Enlarger enlarger() {
        return enlarger.get();
    }

    /** The stored datasets and, if the model answer gives on them what it gives on empty tables, one where it does not. */
    public List<CachedDatabase> datasets() {
        Instant hour =
                domains().vocabulary().readsClock() ? Instant.now().truncatedTo(ChronoUnit.HOURS) : Instant.EPOCH;
        Optional<CachedDatabase> witness =
                witnesses.recall(hour, unused -> Fallible.find("the search for rows of a model answer", this::witness));
        return Stream.concat(cache.stored().stream(), witness.stream()).toList();
    }

    /** Whether it gives a row on one of the {@link #datasets} or the sample data, where its result is evidence. */
    public boolean givesRows() {
        return Stream.concat(
                        datasets().stream().map(CachedDatabase::handle),
                        Stream.of(context.sandbox().sample()))
                .flatMap(database -> SandboxRunner.expect(database, model.sql()).stream())
                .anyMatch(expected -> expected.isEvidence() && SandboxRunner.hasRows(expected.outcome()));
    }

    private Optional<CachedDatabase> witness() {
        SandboxRunner sandbox = context.sandbox();
        if (domains().vocabulary().tables().isEmpty()
                || cache.stored().stream().anyMatch(cached -> sandbox.affects(cached.handle(), model.sql()))) {
            return Optional.empty();
        }
        LargeSearch search = new LargeSearch(enlarger().forModel());
        return search.first(candidate -> {
                    Database handle = sandbox.handle(candidate.database());
                    Optional<Expectation> expected = SandboxRunner.expect(handle, model.sql());
                    search.ran(candidate, expected.map(Expectation::outcome));
                    return Optional.of(candidate)
                            .filter(unused -> expected.isPresent() && sandbox.affects(handle, model.sql()));
                })
                .map(candidate -> cache.of(narrowed(candidate).toDataset()));
    }

    /** The database of a sweep, down to the one value that matters. */
    private MemoryDatabase narrowed(LargeCandidate witness) {
        return witness.halves().get().stream()
                .filter(half -> context.sandbox().affects(context.sandbox().handle(half.database()), model.sql()))
                .findFirst()
                .map(this::narrowed)
                .orElse(witness.database());
    }
}
