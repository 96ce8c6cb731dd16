package org.querymark.course.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.RefusedException;
import org.querymark.course.Secrets;

/**
 * Limits the guessing of passwords and join codes, on all nodes together. A guess is counted before it is checked, so
 * that many at once gain nothing. Call it outside a transaction, or a refusal would undo the count.
 */
@Internal
@ApplicationScoped
public class Throttle {
    private static final Duration WINDOW = Duration.ofMinutes(10);

    /** Low, but tied to the address, so that a classmate elsewhere cannot lock someone out of an exam with it. */
    private static final int FOR_TARGET_AT_ADDRESS = 10;

    private static final int FOR_TARGET = 100;

    /** A whole lecture hall may share one address. */
    private static final int FOR_ADDRESS = 1_000;

    @Inject
    private Records records;

    @Inject
    private Clock clock;

    /** Counts a guess at {@code target}, or refuses it if too many have failed of late. */
    public void admit(String target, String address) {
        Instant now = clock.instant();
        records.transact(() -> {
            records.rows("SELECT 1 FROM pg_advisory_xact_lock(hashtext('guesses'))");
            records.execute("DELETE FROM guess WHERE made_at <= ?1", now.minus(WINDOW));
            int admitted = records.execute(
                    """
                    INSERT INTO guess SELECT ?1, ?2, ?3 FROM guess
                    HAVING count(*) FILTER (WHERE target = ?1 AND address = ?2) < ?4
                       AND count(*) FILTER (WHERE target = ?1) < ?5
                       AND count(*) FILTER (WHERE address = ?2) < ?6""", Secrets.digest(target), address, now, FOR_TARGET_AT_ADDRESS, FOR_TARGET, FOR_ADDRESS);
            if (admitted == 0) {
                throw tooMany();
            }
        });
    }

    /** Refuses even a right guess from an address that has used up its guesses, or guessing on would still pay. */
    public void requireRoom(String address) {
        String full = "SELECT 1 FROM guess WHERE address = ?1 AND made_at > ?2 HAVING count(*) >= ?3";
        if (!records.rows(full, address, clock.instant().minus(WINDOW), FOR_ADDRESS)
                .isEmpty()) {
            throw tooMany();
        }
    }

    private static RefusedException tooMany() {
        return new RefusedException(
                RefusedException.Reason.TOO_MANY,
                "Too many attempts have failed. Wait " + WINDOW.toMinutes() + " minutes and try again.");
    }

    public void succeeded(String target, String address) {
        records.execute("DELETE FROM guess WHERE target = ?1 AND address = ?2", Secrets.digest(target), address);
    }
}
