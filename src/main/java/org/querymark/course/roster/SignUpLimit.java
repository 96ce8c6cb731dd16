package org.querymark.course.roster;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;

/**
 * Keeps someone who has a join code from opening accounts without end, on all nodes together. It is counted apart from
 * wrong guesses, so that a class which signs up can still log in. Call it outside a transaction.
 */
@ApplicationScoped
class SignUpLimit {
    private static final Duration WINDOW = Duration.ofDays(1);

    /** A hall of a thousand may share one address, and each of them may need a second try. */
    private static final int FOR_CODE_AT_ADDRESS = 2_000;

    @Inject
    private Records records;

    @Inject
    private Clock clock;

    /** Counts an attempt whether or not it succeeds, since a refused one tells that a username is taken. */
    void admit(String code, String address) {
        Instant now = clock.instant();
        records.transact(() -> {
            records.rows("SELECT 1 FROM pg_advisory_xact_lock(hashtext('sign-ups'))");
            records.execute("DELETE FROM sign_up WHERE made_at <= ?1", now.minus(WINDOW));
            int admitted = records.execute("""
                    INSERT INTO sign_up
                    SELECT ?1, ?2, ?3 FROM sign_up WHERE join_code = ?1 AND address = ?2 HAVING count(*) < ?4""", code, address, now, FOR_CODE_AT_ADDRESS);
            if (admitted == 0) {
                throw new RefusedException(
                        RefusedException.Reason.TOO_MANY,
                        "Too many people have signed up with this code from your network today. Ask your instructor for a new code.");
            }
        });
    }
}
