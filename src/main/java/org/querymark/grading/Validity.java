package org.querymark.grading;

import java.util.Optional;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.SqlError;

/** Asks PostgreSQL whether answers are valid, and puts its objections in plain words. */
final class Validity {
    private final Installation installation;

    Validity(Installation installation) {
        this.installation = installation;
    }

    /** Why an answer that is not blank cannot run. */
    Optional<Problem> problem(AnswerText answer) {
        return answer.problem().or(() -> installation.validate(answer.sql()).map(error -> explain(answer, error)));
    }

    Problem explain(AnswerText answer, SqlError error) {
        return new Problem(error.describe(), error.offset() < 0 ? null : answer.locate(error.offset()));
    }
}
