package org.querymark.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails any test in which a dataset contradicted a proof, or a kind of edit broke down. JUnit finds it as a service. */
public final class LoggedFaults implements AfterEachCallback, AfterAllCallback {
    private static final Logger GRADER = Logger.getLogger("org.querymark");
    private static final List<String> LOGGED = new ArrayList<>();

    static {
        GRADER.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                if (String.valueOf(entry.getMessage()).contains("a fault in Querymark")) {
                    note(entry.getMessage() + " " + entry.getThrown());
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    private static synchronized void note(String message) {
        LOGGED.add(message);
    }

    /** Those since the last call. */
    static synchronized List<String> take() {
        List<String> taken = List.copyOf(LOGGED);
        LOGGED.clear();
        return taken;
    }

    @Override
    public void afterEach(ExtensionContext context) {
        assertThat(take()).as("faults in the log").isEmpty();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        afterEach(context);
    }
}
