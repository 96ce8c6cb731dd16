package org.querymark.statement.table;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.TableName;
import org.querymark.statement.Observation;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.TableChange;
import org.querymark.statement.run.StatementRunner;
import org.querymark.support.Lists;

/**
 * Statements to try on two definitions of a table. All but the last prepare the ground, and must be taken by both.
 *
 * @param columns those of the table that are read afterwards
 */
record Trial(List<String> statements, TableName table, List<String> columns, Sign sign) {
    /** What shows the mismatch that the trial was made for. */
    enum Sign {
        MODEL_REFUSES,
        ANSWER_REFUSES,
        /** One of them refuses, or they are left with other values. */
        OTHER_VALUES,
        /** Likewise, but 7 is not 7.0. */
        OTHER_TEXT
    }

    /** A moment that the clock gave in one run may be so much later in the next. */
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(30);

    /** What one set of tables made of it: the rows, and the error if the last statement was refused. */
    record Result(Rows rows, @Nullable String refusal) {}

    /** Nothing if the ground could not be prepared. The tables are left as they were saved. */
    Optional<Result> on(Scratch scratch) {
        String reading = StatementRunner.reading(table, columns);
        int last = statements.size() - 1;
        Scratch.Run run = scratch.run(Lists.inserted(statements, last, reading), List.of(reading));
        if (run.failure() instanceof Outcome.Stopped stopped) {
            throw new OutOfTimeException(stopped.message());
        }
        scratch.restore();
        List<Outcome.Result> results = run.results();
        return results.size() <= last
                ? Optional.empty()
                : Optional.of(
                        run.failure() == null
                                ? new Result(results.get(results.size() - 1).rows(), null)
                                : new Result(results.get(last).rows(), run.message()));
    }

    /** The words of the model answer's refusal are left out, since they may quote it. */
    Optional<StatementEvidence> evidence(Result model, Result answer) {
        boolean modelRefuses = model.refusal() != null;
        boolean answerRefuses = answer.refusal() != null;
        Rows expected = alike(model.rows(), model.rows());
        Rows actual = alike(answer.rows(), model.rows());
        List<Integer> missing = TableChange.notIn(expected, actual);
        List<Integer> extra = TableChange.notIn(actual, expected);
        boolean shows = switch (sign) {
            case MODEL_REFUSES -> modelRefuses && !answerRefuses;
            case ANSWER_REFUSES -> answerRefuses && !modelRefuses;
            case OTHER_VALUES, OTHER_TEXT ->
                modelRefuses != answerRefuses || (!modelRefuses && !(missing.isEmpty() && extra.isEmpty()));
        };
        Observation observation = new Observation(
                modelRefuses ? Observation.Kind.REFUSAL : Observation.Kind.TRIAL,
                table,
                null,
                String.join(";\n", statements) + ";");
        Difference difference = answerRefuses
                ? new Difference(Difference.Kind.ERROR, model.rows(), null, answer.refusal(), List.of(), List.of())
                : new Difference(Difference.Kind.ROWS, model.rows(), answer.rows(), null, missing, extra);
        return shows ? Optional.of(new StatementEvidence(Dataset.EMPTY, observation, difference)) : Optional.empty();
    }

    /** The rows with each value spelt as the first of the model's that it equals. */
    private Rows alike(Rows rows, Rows model) {
        return sign == Sign.OTHER_TEXT ? rows : StoredValues.alike(rows, model, CLOCK_SLACK);
    }
}
