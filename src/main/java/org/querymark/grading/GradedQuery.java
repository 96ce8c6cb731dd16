package org.querymark.grading;

import org.jspecify.annotations.Nullable;
import org.querymark.parse.AnswerText;

/** Which query of an answer is graded. */
public final class GradedQuery {
    private GradedQuery() {}

    /** A sentence for the student if the answer holds several queries, and otherwise null. */
    public static @Nullable String note(String answer) {
        int queries = AnswerText.of(answer).queries().size();
        return queries == 1 ? null : "This answer holds " + queries + " queries. Only the last one is graded.";
    }
}
