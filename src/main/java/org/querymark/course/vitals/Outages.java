package org.querymark.course.vitals;

import java.sql.SQLException;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.querymark.course.RefusedException;

/** Tells a database that is down, which is worth another try, from a fault of Querymark's. */
public final class Outages {
    public static final int RETRY_AFTER_SECONDS = 10;

    private Outages() {}

    /** The refusal that stands for the failure, if a lost or refused connection caused it. */
    public static Optional<RefusedException> refusal(Throwable failure) {
        return isOutage(failure) ? Optional.of(refusal()) : Optional.empty();
    }

    static RefusedException refusal() {
        return new RefusedException(
                RefusedException.Reason.UNAVAILABLE, "The database of courses does not answer. Try again in a moment.");
    }

    /** A failed commit keeps its cause among the suppressed. The pool's own failures are ResourceExceptions. */
    private static boolean isOutage(Throwable failure) {
        return ExceptionUtils.getThrowableList(failure).stream()
                .flatMap(cause -> Stream.concat(
                        Stream.of(cause),
                        Stream.of(cause.getSuppressed())
                                .flatMap(other -> ExceptionUtils.getThrowableList(other).stream())))
                .anyMatch(cause -> cause instanceof jakarta.resource.ResourceException
                        || (cause instanceof SQLException sql
                                && String.valueOf(sql.getSQLState()).matches("08...|57P0[123]")));
    }
}
