package org.querymark.sandbox;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sandbox.session.TimeAllowance;

/**
 * An assignment's schema with certain rows in it: the sample data or a dataset. Thread-safe. Calls that follow each other
 * on one database share one loading of its rows. Each but {@link #violation} throws {@link InvalidDatasetException} if
 * the rows break a constraint.
 */
public final class Database {
    private static final int REMEMBERED_EXPECTATIONS = 256;

    private final Backend backend;
    private final Function<String, ModelQuery> models;
    private final Supplier<Dataset> rows;
    private final Backend.Contents content;
    private final Map<String, Expectation> expectations = new ConcurrentHashMap<>();

    Database(Backend backend, Function<String, ModelQuery> models, Supplier<Dataset> rows, Backend.Contents content) {
        this.backend = backend;
        this.models = models;
        this.rows = rows;
        this.content = content;
    }

    public Dataset rows() {
        return rows.get();
    }

    /** The constraint or type that the rows break, if there is one. */
    public Optional<SqlError> violation() {
        try {
            if (!content.isKnownValid()) {
                run("SELECT 1");
            }
            return Optional.empty();
        } catch (InvalidDatasetException e) {
            return Optional.of(e.violation());
        }
    }

    /** Runs one untrusted query. */
    public Outcome run(String sql) {
        return run(List.of(sql)).get(0);
    }

    /** Runs each of the queries, in one round trip where it can. The failure of one does not touch the others. */
    public List<Outcome> run(List<String> queries) {
        return backend.execute(runsOf(queries), TimeAllowance.current());
    }

    private List<Backend.Run> runsOf(List<String> queries) {
        return queries.stream().map(sql -> runOf(sql, backend)).toList();
    }

    /** What a model answer demands here. It is remembered, unless it depends on the clock or broke the time limit. */
    public Expectation expect(String model) {
        Expectation known = expectations.get(model);
        if (known != null) {
            return known;
        }
        ModelQuery query = models.apply(model);
        return remember(query, backend.execute(runsOf(query.variants()), /* allowance= */ null));
    }

    /** Like {@link #judge(String, String, CompareOptions)}, with nothing else ignored. */
    public Judgement judge(String model, String answer, boolean columnOrderCounts) {
        return judge(model, answer, CompareOptions.of(columnOrderCounts));
    }

    /** Judges an answer by a model answer, so that both see the same {@code now()}. */
    public Judgement judge(String model, String answer, CompareOptions options) {
        TimeAllowance allowance = TimeAllowance.current();
        // An answer must not run out of time because its model answer is slow.
        boolean apart = allowance != null
                && allowance.runsAreSlow()
                && !models.apply(model).readsClock();
        Expectation expectation = apart ? expect(model) : expectations.get(model);
        Outcome outcome;
        if (expectation != null) {
            outcome = run(answer);
        } else {
            ModelQuery query = models.apply(model);
            List<Outcome> outcomes = run(
                    Stream.concat(query.variants().stream(), Stream.of(answer)).toList());
            expectation = remember(query, outcomes.subList(0, outcomes.size() - 1));
            outcome = outcomes.get(outcomes.size() - 1);
        }
        return new Judgement(expectation, outcome, expectation.difference(answer, outcome, options));
    }

    private Expectation remember(ModelQuery query, List<Outcome> outcomes) {
        Expectation expectation = query.expectation(outcomes);
        if (!query.readsClock()
                && outcomes.stream()
                        .noneMatch(outcome ->
                                outcome instanceof Outcome.Stopped stopped && stopped.limit() == Outcome.Limit.TIME)) {
            if (expectations.size() >= REMEMBERED_EXPECTATIONS) {
                expectations.clear();
            }
            expectations.put(query.sql(), expectation);
        }
        return expectation;
    }

    Backend.Run runOf(String sql, Backend by) {
        if (!backend.equals(by)) {
            throw new IllegalArgumentException("The database belongs to another installation");
        }
        return new Backend.Run(content, sql);
    }
}
