package org.querymark.edit.naming;

import java.util.IdentityHashMap;
import java.util.function.BiPredicate;
import org.querymark.canonical.Canonicalizer;
import org.querymark.edit.draft.Draft;
import org.querymark.query.Cast;
import org.querymark.query.Comparison;
import org.querymark.query.Condition;
import org.querymark.query.Expression;
import org.querymark.query.Literal;
import org.querymark.query.Select;
import org.querymark.query.Trees;

/** Recognises a condition that does no work, such as {@code a = a} or {@code pay IN (SELECT pay FROM emp)}. */
public final class IdleConditions {
    private final BiPredicate<Draft, Draft> sameResults;
    private final Canonicalizer canonicalizer;
    private final IdentityHashMap<Draft, Boolean> givesRows = new IdentityHashMap<>();
    private final IdentityHashMap<Draft, IdentityHashMap<Expression, Boolean>> known = new IdentityHashMap<>();

    public IdleConditions(BiPredicate<Draft, Draft> sameResults, Canonicalizer canonicalizer) {
        this.sameResults = sameResults;
        this.canonicalizer = canonicalizer;
    }

    /** The datasets may simply lack a row beyond a constant, so a condition that has one needs a proof too. */
    boolean isIdle(Expression condition, Draft draft) {
        return known.computeIfAbsent(draft, unused -> new IdentityHashMap<>())
                .computeIfAbsent(condition, unused -> test(condition, draft));
    }

    /** Whether the draft gives rows on the datasets, so that a condition can be seen to work or not. */
    boolean showsIn(Draft draft) {
        return givesRows.computeIfAbsent(draft, same -> sameResults.test(same, same));
    }

    private boolean test(Expression condition, Draft draft) {
        if (condition instanceof Comparison test && test.left().equals(test.right())) {
            return true;
        }
        if (Trees.find(condition, Select.class).size() > 1
                || Trees.anyMatch(
                        condition,
                        node -> node instanceof Literal constant && constant.kind() == Literal.Kind.STRING)) {
            // A misspelt text, or EXCEPT the wrong way round, makes a condition idle too, and is an attempt all the
            // same.
            return false;
        }
        Draft without = draft.with(whole -> whole.remove(condition));
        boolean bounds = Trees.anyMatch(
                        condition,
                        node -> node instanceof Condition
                                && node.anyChild(child -> child instanceof Literal || child instanceof Cast))
                && !Trees.freeColumns(condition).isEmpty();
        boolean seen = showsIn(draft);
        return without != null
                && (!seen || sameResults.test(draft, without))
                && ((seen && !bounds)
                        || canonicalizer
                                .canonicalize(draft.query())
                                .equals(canonicalizer.canonicalize(without.query())));
    }
}
