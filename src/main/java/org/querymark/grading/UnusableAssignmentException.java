package org.querymark.grading;

/** The instructor's schema, data or model answers cannot be used. The message names the part and the cause. */
public final class UnusableAssignmentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableAssignmentException(String message) {
        super(message);
    }

    public UnusableAssignmentException(String message, Throwable cause) {
        super(message, cause);
    }
}
