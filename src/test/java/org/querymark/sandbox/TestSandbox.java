package org.querymark.sandbox;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One sandbox for all the tests of a JVM. Its server stops by itself when the JVM ends. */
public final class TestSandbox {
    private static final Sandbox SANDBOX = Sandbox.temporary(Limits.DEFAULT.withTime(Duration.ofSeconds(20)));
    private static final Map<List<String>, Installation> INSTALLATIONS = new HashMap<>();

    private TestSandbox() {}

    /** Do not close it. */
    public static Sandbox get() {
        return SANDBOX;
    }

    /** The scripts, installed once however many tests ask for them. Do not close it. */
    public static synchronized Installation install(String schema, String sampleData) {
        return INSTALLATIONS.computeIfAbsent(List.of(schema, sampleData), key -> SANDBOX.install(schema, sampleData));
    }

    public static Installation install(String schema) {
        return install(schema, "");
    }

    /** The sandbox, in which a run counts for two seconds if its query holds this text, and else for nothing. Do not close it. */
    public static Sandbox slowOn(String text) {
        return new Sandbox(
                SANDBOX,
                (queries, elapsed) -> Duration.ofSeconds(
                        2 * queries.stream().filter(sql -> sql.contains(text)).count()));
    }
}
