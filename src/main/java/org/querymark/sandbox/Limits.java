package org.querymark.sandbox;

import java.time.Duration;

/**
 * What one untrusted query may use, and how many may run at once.
 *
 * @param bytes the size of a result or an error, as the server sends it
 * @param connections the most that one {@link Sandbox} keeps open for queries, over all its assignments
 */
public record Limits(Duration time, int rows, int bytes, int temporaryFileMegabytes, int connections) {
    public static final Limits DEFAULT = new Limits(
            Duration.ofSeconds(5),
            100_000,
            8 << 20,
            128,
            Math.min(32, 4 + 2 * Runtime.getRuntime().availableProcessors()));

    public Limits {
        if (time.toMillis() < 1 || rows < 1 || bytes < 1 || temporaryFileMegabytes < 1 || connections < 1) {
            throw new IllegalArgumentException("Every limit of the sandbox must be positive.");
        }
    }

    public Limits withTime(Duration other) {
        return new Limits(other, rows, bytes, temporaryFileMegabytes, connections);
    }
}
