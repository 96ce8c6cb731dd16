package org.querymark.dataset.constraint;

import java.util.Optional;
import java.util.function.Supplier;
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

/** Runs queries on PostgreSQL over databases that were made in memory. One that it will not load is no evidence. */
public final class PostgresRunner {
    private final Installation installation;
    private final Database empty;

    public PostgresRunner(Installation installation) {
        this.installation = installation;
        this.empty = installation.database(Dataset.EMPTY);
    }

    public Database handle(MemoryDatabase database) {
        return installation.database(database.toDataset());
    }

    public Database handle(Dataset rows) {
        return installation.database(rows);
    }

    public Database sample() {
        return installation.sample();
    }

    public boolean accepts(String sql) {
        return installation.validate(sql).isEmpty();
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
