package org.querymark.course;

import jakarta.ejb.ApplicationException;

/** An operation was not carried out, and changed nothing. The message is written for the person who asked. */
@ApplicationException(rollback = true)
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        NOT_LOGGED_IN,
        FORBIDDEN,
        /** There is no such thing, or the caller may not know that there is. */
        NOT_FOUND,
        INVALID,
        /** Someone else changed the same thing first. */
        CONFLICT,
        /** It has a large effect, and the person has yet to agree: see {@link Consent}. */
        UNCONFIRMED,
        TOO_LARGE,
        TOO_MANY,
        /** The sandbox cannot be reached just now. */
        UNAVAILABLE
    }

    private final Reason reason;

    public RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public RefusedException(Reason reason, String message, Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public static RefusedException invalid(String message) {
        return new RefusedException(Reason.INVALID, message);
    }

    public static RefusedException forbidden(String message) {
        return new RefusedException(Reason.FORBIDDEN, message);
    }

    /** The same words whether the thing is missing or hidden, so that they give nothing away. */
    public static RefusedException notFound() {
        return new RefusedException(Reason.NOT_FOUND, "This does not exist, or you have no access to it.");
    }

    public static RefusedException conflict(String thing) {
        return new RefusedException(
                Reason.CONFLICT,
                "Someone else changed this " + thing + " after you opened it, so your change was not saved."
                        + " Copy what you want to keep, reload the page, and make the change again.");
    }

    public Reason reason() {
        return reason;
    }
}
