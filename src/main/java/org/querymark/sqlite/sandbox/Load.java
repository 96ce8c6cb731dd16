package org.querymark.sqlite.sandbox;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.SqlError;
import org.querymark.sandbox.backend.Backend;
import org.querymark.sqlite.worker.Reply;

/** The rows that a connection must hold for a query: the sample data, or a dataset. Compared by identity. */
final class Load implements Backend.Contents {
    /** Null for the sample data. */
    private final @Nullable List<String> inserts;

    private final String firstBroken;
    private volatile boolean knownValid;

    Load(@Nullable List<String> inserts, List<Invariant> invariants) {
        this.inserts = inserts;
        firstBroken = Invariant.firstBroken(invariants);
        knownValid = inserts == null;
    }

    boolean isSample() {
        return inserts == null;
    }

    List<String> inserts() {
        return Objects.requireNonNull(inserts);
    }

    /** See {@link Invariant#firstBroken}. */
    String firstBroken() {
        return firstBroken;
    }

    @Override
    public boolean isKnownValid() {
        return knownValid;
    }

    /** Takes the reply to {@link #firstBroken()}. */
    void validate(Reply reply) {
        String broken = reply.rows().get(0).get(0);
        if (broken != null) {
            throw new InvalidDatasetException(SqlError.at(-1, "23000", "the rows break " + broken));
        }
        knownValid = true;
    }
}
