package org.querymark.edit.rules;

/** A kind of edit. A rule only suggests: the search makes each edit, and tests what comes of it. */
public interface EditRule {

    void suggest(Scene scene, Suggestions out);

    /** None of its suggestions has less, so the rule is not asked before the search has come that far. */
    default double leastDoubt() {
        return Doubt.LIKELY;
    }

    default String name() {
        return getClass().getSimpleName();
    }
}
