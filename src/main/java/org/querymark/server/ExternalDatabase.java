package org.querymark.server;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.querymark.sandbox.postgres.Login;

/** A PostgreSQL server that the operator runs, and names in three environment variables. */
enum ExternalDatabase {
    RECORDS,
    SANDBOX;

    /** It may be starting at the same time as we are. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private String variable(String part) {
        return "QUERYMARK_" + name() + "_" + part;
    }

    /** The login that the variables give, if they give one. */
    Optional<Login> named(Map<String, String> environment) throws IOException {
        List<String> variables =
                Stream.of("URL", "USER", "PASSWORD").map(this::variable).toList();
        List<String> values = variables.stream()
                .map(name -> environment.getOrDefault(name, ""))
                .toList();
        if (values.stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        if (values.contains("")) {
            throw new IOException(variables.get(values.indexOf("")) + " is not set. Set all of "
                    + String.join(", ", variables) + ", or none.");
        }
        try {
            return Optional.of(new Login(values.get(0), values.get(1), values.get(2)));
        } catch (IllegalArgumentException refusal) {
            throw new IOException(variables.get(0) + ": " + refusal.getMessage(), refusal);
        }
    }

    /** The variables that name the login. */
    Map<String, String> variables(Login login) {
        return Map.of(
                variable("URL"), login.url(), variable("USER"), login.user(), variable("PASSWORD"), login.password());
    }

    /** Returns once the server accepts the login. */
    void await(Login login, Consumer<String> news) throws IOException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (boolean first = true; ; first = false) {
            try {
                login.connect().close();
                return;
            } catch (SQLException failure) {
                boolean down = "08001".equals(failure.getSQLState()) || "57P03".equals(failure.getSQLState());
                if (!down || System.nanoTime() > deadline) {
                    throw new IOException(
                            "Cannot log in to " + variable("URL") + " as " + login + ": " + failure.getMessage(),
                            failure);
                }
                if (first) {
                    news.accept("Waiting for " + login + ": " + failure.getMessage());
                }
                WildFly.pause(Duration.ofMillis(500));
            }
        }
    }
}
