package org.querymark.grading;

import java.util.Locale;

/** What the grader found an answer to be. */
public enum Verdict {
    /** Equivalent to a model answer on every valid database. */
    PROVED,
    /** No difference was found, and no proof. */
    PASSED,
    /** Differs from each model answer on a database that is held as evidence. */
    WRONG,
    /** PostgreSQL rejects it, or it breaks a limit. */
    INVALID,
    /** Empty, or only comments. */
    BLANK,
    /** The grader failed, not the student; or no dataset can test the answer, and it waits for the instructor. */
    UNDECIDED;

    public boolean isRight() {
        return this == PROVED || this == PASSED;
    }

    /** Its name in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
