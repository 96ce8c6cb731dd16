package org.querymark.sandbox;

import java.time.Duration;

/**
 * What one untrusted query may use, and how many may run at once.
 *
 * @param bytes the size of a result or an error, as the server sends it
 * @param queriesAtOnce for one {@link Sandbox}, over all its assignments
 */
public record Limits(Duration time, int rows, int bytes, int temporaryFileMegabytes, int queriesAtOnce) {
    public static final Limits DEFAULT = new Limits(
            Duration.ofSeconds(5),
            100_000,
            8 << 20,
            128,
            Math.min(24, 4 + 2 * Runtime.getRuntime().availableProcessors()));

    public Limits {
        if (time.toMillis() < 1 || rows < 1 || bytes < 1 || temporaryFileMegabytes < 1 || queriesAtOnce < 1) {
            throw new IllegalArgumentException("Every limit of the sandbox must be positive.");
        }
    }

    public Limits withTime(Duration other) {
        return new Limits(other, rows, bytes, temporaryFileMegabytes, queriesAtOnce);
    }

    /** What the runs within one call of {@link Installation#rationed} may take together. */
    Duration timeInAll() {
        return time.multipliedBy(2);
    }

    /** The most that are kept open for queries. A connection serves one database, so more stand by than run. */
    public int connections() {
        return 2 * queriesAtOnce;
    }
}
