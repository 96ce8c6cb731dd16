package org.querymark.sandbox;

/** The sandbox itself has failed. It says nothing of the SQL that was being run, and must never become a verdict. */
public final class SandboxException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SandboxException(String message) {
        super(message);
    }

    public SandboxException(String message, Throwable cause) {
        super(message + ": " + cause.getMessage(), cause);
    }
}
