package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.course.Internal;
import org.querymark.course.Records;
import org.querymark.course.lti.SigningKey;

/** This server's keys, which all nodes read from the records. */
@Internal
@ApplicationScoped
public class SigningKeys {
    @Inject
    private Records records;

    /** It is made if there is none. */
    public SigningKey current() {
        return inUse().orElseGet(() -> records.inTransaction(() -> {
            takeTurns();
            return inUse().orElseGet(this::add);
        }));
    }

    /** A retired key is shown until all that it signed has expired, and no longer, since it may have been stolen. */
    String publicSet() {
        List<SigningKey> retired = keys("retired_at > now() - interval '10 minutes'");
        return SigningKey.publicSet(
                Stream.concat(Stream.of(current()), retired.stream()).toList());
    }

    void rotate() {
        takeTurns();
        records.execute("DELETE FROM signing_key WHERE retired_at < now() - interval '1 day'");
        records.execute("UPDATE signing_key SET retired_at = now() WHERE retired_at IS NULL");
        add();
    }

    Instant madeAt() {
        return (Instant) records.rows("SELECT max(made_at) FROM signing_key").get(0);
    }

    private Optional<SigningKey> inUse() {
        return keys("retired_at IS NULL").stream().findFirst();
    }

    private List<SigningKey> keys(String condition) {
        return records.rows("SELECT private_jwk FROM signing_key WHERE " + condition + " ORDER BY id DESC").stream()
                .map(json -> SigningKey.read((String) json))
                .toList();
    }

    private SigningKey add() {
        SigningKey key = SigningKey.generate();
        records.execute("INSERT INTO signing_key (private_jwk, made_at) VALUES (?1, now())", key.privateJson());
        return key;
    }

    private void takeTurns() {
        records.rows("SELECT 1 FROM pg_advisory_xact_lock(hashtext('signing keys'))");
    }
}
