package org.querymark.sandbox;

/** A dataset breaks a constraint or a type of its schema, so nothing can run on it. */
public final class InvalidDatasetException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient SqlError violation;

    public InvalidDatasetException(SqlError violation) {
        super(violation.describe());
        this.violation = violation;
    }

    public SqlError violation() {
        return violation;
    }
}
