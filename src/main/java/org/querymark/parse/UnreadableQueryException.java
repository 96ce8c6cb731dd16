package org.querymark.parse;

/** The text gives no tree: it is not valid, or it is valid SQL beyond what the tree can hold. */
public final class UnreadableQueryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public UnreadableQueryException(Problem problem) {
        super(problem.cause(), null, false, false);
        this.problem = problem;
    }

    public Problem problem() {
        return problem;
    }
}
