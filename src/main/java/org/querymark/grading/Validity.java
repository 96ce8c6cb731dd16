package org.querymark.grading;

import java.util.List;
import java.util.Optional;
import org.querymark.edit.Weights;
import org.querymark.parse.AnswerText;
import org.querymark.parse.Problem;
import org.querymark.repair.Repair;
import org.querymark.repair.Repairer;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.SqlError;

/** Asks PostgreSQL whether answers are valid, and puts its objections in plain words. */
final class Validity {
    private final Installation installation;
    private final Repairer repairer;

    Validity(Installation installation) {
        this.installation = installation;
        this.repairer = new Repairer(installation.schema(), installation::validate);
    }

    /** Why an answer that is not blank cannot run. */
    Optional<Problem> problem(AnswerText answer) {
        try {
            return answer.problem().or(() -> installation.rationed(() -> objection(answer)));
        } catch (OutOfTimeException tooSlow) {
            return Optional.of(new Problem(tooSlow.getMessage(), null));
        }
    }

    private Optional<Problem> objection(AnswerText answer) {
        return answer.toCheck().stream()
                .flatMap(query -> installation.validate(query.sql()).map(error -> explain(query, error)).stream())
                .findFirst();
    }

    boolean accepts(AnswerText answer) {
        return answer.problem().isEmpty()
                && answer.toCheck().stream()
                        .allMatch(query -> installation.validate(query.sql()).isEmpty());
    }

    Problem explain(AnswerText answer, SqlError error) {
        return repairer.explain(answer, error);
    }

    List<Repair> repairs(AnswerText answer, List<String> models, Weights weights) {
        return repairer.repair(answer, models, weights);
    }
}
