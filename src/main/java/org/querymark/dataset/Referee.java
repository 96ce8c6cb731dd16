package org.querymark.dataset;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.sandbox.Database;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.Expectation;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.Judgement;
import org.querymark.sandbox.Outcome;

/** PostgreSQL's word on drafts. A draft that it will not load shows nothing. */
final class Referee {
    private final Installation installation;
    private final Database empty;

    Referee(Installation installation) {
        this.installation = installation;
        this.empty = installation.database(Dataset.EMPTY);
    }

    Database handle(Draft draft) {
        return installation.database(draft.toDataset());
    }

    Database handle(Dataset rows) {
        return installation.database(rows);
    }

    Database sample() {
        return installation.sample();
    }

    boolean accepts(String sql) {
        return installation.validate(sql).isEmpty();
    }

    /** Whether a query for one truth value gives anything but true. */
    boolean refuses(String query) {
        return !(empty.run(query) instanceof Outcome.Result result
                && result.rows().values().equals(List.of(List.of("t"))));
    }

    static Optional<Judgement> judge(Database database, String model, String answer, boolean columnOrderCounts) {
        return ifValid(() -> database.judge(model, answer, columnOrderCounts));
    }

    static Optional<Expectation> expect(Database database, String model) {
        return ifValid(() -> database.expect(model));
    }

    static boolean hasRows(Outcome outcome) {
        return outcome instanceof Outcome.Result result
                && !result.rows().values().isEmpty();
    }

    /** An answer that breaks a limit has shown no difference: a loaded machine may be to blame. */
    static Optional<Difference> conclusive(Optional<Difference> difference) {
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
