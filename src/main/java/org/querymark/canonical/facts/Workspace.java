package org.querymark.canonical.facts;

import org.querymark.query.Identities;

/** What one run of the rules over one query shares. Not thread-safe. */
public final class Workspace {
    private static final int MOST_DEDUCTIONS = 300_000;

    private final Constraints constraints;
    private final Identities ids;
    private int deductions;

    public Workspace(Constraints constraints, Identities ids) {
        this.constraints = constraints;
        this.ids = ids;
    }

    public Constraints constraints() {
        return constraints;
    }

    public Identities ids() {
        return ids;
    }

    /** Counts one step of reasoning. Once this is false, nothing more is known of the query. */
    boolean mayDeduce() {
        return deductions < MOST_DEDUCTIONS && ++deductions > 0;
    }
}
