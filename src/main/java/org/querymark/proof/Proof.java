package org.querymark.proof;

import org.jspecify.annotations.Nullable;

/**
 * What came of asking Z3 about an answer and a model answer.
 *
 * @param method null if there is no proof, which does not make the answer wrong
 * @param account in words, how the proof goes or why there is none
 */
public record Proof(@Nullable Method method, String account) {
    /** How two results were shown to be the same. */
    public enum Method {
        SAME_FORM("with the solver's further rules, both have the same form"),
        ROW_BY_ROW("by Z3, the same rows of the tables give the same result rows in both"),
        CONTAINMENT("by Z3, neither gives a row twice, and each gives every row of the other");

        private final String words;

        Method(String words) {
            this.words = words;
        }
    }

    static Proof by(Method method) {
        return new Proof(method, method.words);
    }

    static Proof none(String reason) {
        return new Proof(null, reason);
    }

    public boolean isFound() {
        return method != null;
    }
}
