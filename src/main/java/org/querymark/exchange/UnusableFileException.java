package org.querymark.exchange;

/** A file cannot be used. The message names the file, the line where there is one, and the cause. */
public final class UnusableFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that starts with the file's name. */
    public UnusableFileException(String message) {
        super(message);
    }

    public UnusableFileException(String file, String cause) {
        super(file + ": " + cause);
    }

    public UnusableFileException(String file, int line, String cause) {
        this(file + ", line " + line, cause);
    }

    public UnusableFileException(String file, String cause, Throwable origin) {
        super(file + ": " + cause, origin);
    }
}
