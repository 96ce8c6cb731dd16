package org.querymark.course.remote;

import java.io.IOException;
import java.time.Duration;

/** Another server could not be used. The message is written for people, and holds no secret. */
public final class ServiceException extends IOException {
    private static final long serialVersionUID = 1L;

    /** The status where there was no answer, or none that could be used. */
    public static final int NO_ANSWER = 0;

    private final int status;
    private final Duration retryAfter;

    public ServiceException(String message) {
        this(message, NO_ANSWER, Duration.ZERO);
    }

    public ServiceException(String message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    public ServiceException(String message, int status, Duration retryAfter) {
        super(message);
        this.status = status;
        this.retryAfter = retryAfter;
    }

    public int status() {
        return status;
    }

    /** How long the server asked to be left alone; zero if it did not. */
    public Duration retryAfter() {
        return retryAfter;
    }

    /** Whether any other request to the same server would fare no better. */
    public boolean isOutage() {
        return status == NO_ANSWER || status == 429 || status > 500;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
