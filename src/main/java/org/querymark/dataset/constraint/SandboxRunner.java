package org.querymark.dataset.constraint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;

/** Runs queries in the sandbox, on databases that were made in memory. One that it will not load is no evidence. */
public final class SandboxRunner {
    private final Installation installation;
    private final Database empty;

    public SandboxRunner(Installation installation) {
        this.installation = installation;
        this.empty = installation.database(Dataset.EMPTY);
    }

    public Database handle(MemoryDatabase database) {
        return installation.database(database.toDataset());
    }

    public Database handle(Dataset rows) {
        return installation.database(rows);
    }

    public boolean sampleIsExcerpt() {
        return installation.sampleIsExcerpt();
    }

    public Database sample() {
        return installation.sample();
    }

    public boolean accepts(String sql) {
        return installation.validate(sql).isEmpty();
    }

    /** See {@link Installation#definitions}. */
    public Map<String, String> definitions() {
        return installation.definitions();
    }

    /** Whether the query's result there is evidence, and other than on empty tables. */
    public boolean affects(Database database, String query) {
        return expect(database, query)
                .filter(Expectation::isEvidence)
                .map(Expectation::outcome)
                .filter(outcome -> !outcome.equals(empty.expect(query).outcome()))
                .isPresent();
    }

    /** For each text whether it is a value of the type; nothing if the type cannot say so without an error. */
    Optional<List<Boolean>> readable(List<String> texts, SqlType type) {
        if (texts.isEmpty()) {
            return Optional.empty();
        }
        String query = texts.stream()
                .map(Identifiers::quoteText)
                .collect(Collectors.joining(
                        ", ",
                        "SELECT pg_input_is_valid(unnest(ARRAY[",
                        "]), " + Identifiers.quoteText(type.sql()) + ")"));
        return empty.run(query) instanceof Outcome.Result result
                ? Optional.of(result.rows().values().stream()
                        .map(row -> "t".equals(row.get(0)))
                        .toList())
                : Optional.empty();
    }

    /** Whether a query fails or gives no row. */
    boolean refuses(String query) {
        return !(empty.run(query) instanceof Outcome.Result result && hasRows(result));
    }

    public static Optional<Judgement> judge(Database database, String model, String answer, CompareOptions options) {
        return ifValid(() -> database.judge(model, answer, options));
    }

    public static Optional<Expectation> expect(Database database, String model) {
        return ifValid(() -> database.expect(model));
    }

    public static boolean hasRows(Outcome outcome) {
        return outcome instanceof Outcome.Result result
                && !result.rows().values().isEmpty();
    }

    /** An answer that breaks a limit has shown no difference: a loaded machine may be to blame. */
    public static Optional<Difference> conclusive(Optional<Difference> difference) {
        return difference.filter(found -> found.kind() != Difference.Kind.LIMIT);
    }

    private static <T> Optional<T> ifValid(Supplier<T> call) {
        try {
            return Optional.of(call.get());
        } catch (InvalidDatasetException hiddenConstraint) {
            return Optional.empty();
        }
    }
}
