package org.querymark.edit.naming;

import java.util.function.BiPredicate;
import org.querymark.canonical.Canonicalizer;
import org.querymark.edit.draft.Draft;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Trees;

/** Recognises a condition that does no work, such as {@code a = a} or {@code pay IN (SELECT pay FROM emp)}. */
public final class IdleConditions {
    private final BiPredicate<Draft, Draft> sameResults;
    private final Canonicalizer canonicalizer;

    public IdleConditions(BiPredicate<Draft, Draft> sameResults, Canonicalizer canonicalizer) {
        this.sameResults = sameResults;
        this.canonicalizer = canonicalizer;
    }

    /** The datasets may simply lack a row beyond a constant, so a condition that has one needs a proof too. */
    boolean isIdle(Expression condition, Draft draft) {
        if (condition instanceof Comparison test && test.left().equals(test.right())) {
            return true;
        }
        Draft without = draft.with(whole -> whole.remove(condition));
        boolean bounds = Trees.anyMatch(
                        condition,
                        node -> node instanceof Condition
                                && node.anyChild(child -> child instanceof Literal || child instanceof Cast))
                && !Trees.freeColumns(condition).isEmpty();
        return without != null
                && sameResults.test(draft, without)
                && (!bounds
                        || canonicalizer
                                .canonicalize(draft.query())
                                .equals(canonicalizer.canonicalize(without.query())));
    }
}
