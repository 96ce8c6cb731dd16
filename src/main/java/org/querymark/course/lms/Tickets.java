package org.querymark.course.lms;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import org.querymark.course.Json;
import org.querymark.course.Records;
import org.querymark.course.Secrets;

/** Keeps values for a short while, for all nodes, under secrets of which only the digests are stored. */
@ApplicationScoped
class Tickets {
    @Inject
    private Records records;

    /** Returns the secret. It opens only a value of this type. */
    String issue(Record value, Duration life) {
        String secret = Secrets.token();
        keep(secret, value, life);
        return secret;
    }

    /** False if the secret has been kept before, and has not expired. */
    boolean keep(String secret, Record value, Duration life) {
        records.execute("""
                DELETE FROM ticket
                WHERE digest IN (SELECT digest FROM ticket WHERE expires_at < now() FOR UPDATE SKIP LOCKED)""");
        return records.execute(
                        "INSERT INTO ticket VALUES (?1, ?2, now() + ?3 * interval '1 second') ON CONFLICT DO NOTHING",
                        digest(secret, value.getClass()),
                        Json.write(value),
                        life.toSeconds())
                == 1;
    }

    <T extends Record> Optional<T> read(String secret, Class<T> type) {
        return records
                .rows("SELECT content FROM ticket WHERE digest = ?1 AND expires_at > now()", digest(secret, type))
                .stream()
                .findFirst()
                .map(content -> Json.read((String) content, type));
    }

    /** Lets it live no longer than this. False if it was over already. */
    boolean shorten(String secret, Class<? extends Record> type, Duration life) {
        return records.execute("""
                        UPDATE ticket SET expires_at = least(expires_at, now() + ?2 * interval '1 second')
                        WHERE digest = ?1 AND expires_at > clock_timestamp()""", digest(secret, type), life.toSeconds()) == 1;
    }

    private static String digest(String secret, Class<?> type) {
        return Secrets.digest(type.getSimpleName() + " " + secret);
    }
}
