package org.querymark.canonical.facts;

import java.util.function.BooleanSupplier;
import org.querymark.canonical.parts.Reads;
import org.querymark.query.Identities;
import org.querymark.query.Node;

/** What one run of the rules over one query shares. Not thread-safe. */
public final class Workspace {
    private static final int MAX_DEDUCTIONS = 300_000;

    private static final int MAX_NESTED_DETOURS = 2;

    private final Constraints constraints;
    private final Identities ids;
    private int deductions;
    private int detours;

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

    /** Counts one step of reasoning, by the size of its subject. Once this is false, nothing more is known of the query. */
    boolean mayDeduce(Node about) {
        if (deductions < MAX_DEDUCTIONS) {
            deductions += Reads.size(about, MAX_DEDUCTIONS);
        }
        return deductions < MAX_DEDUCTIONS;
    }

    /** Asks a question that may lead back to itself, as showing one NOT EXISTS from another can. Too deep, the answer is no. */
    boolean inDetour(BooleanSupplier question) {
        if (detours >= MAX_NESTED_DETOURS) {
            return false;
        }
        detours++;
        boolean answer = question.getAsBoolean();
        detours--;
        return answer;
    }
}
