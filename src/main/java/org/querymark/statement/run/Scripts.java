package org.querymark.statement.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Installation;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.TableChange;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.ScriptKind;
import org.querymark.support.Lists;

/** What all the statement questions of one assignment share. It costs nothing until it is used. Thread-safe. */
public final class Scripts {
    /** The sample rows are loaded anew for each run. */
    public static final int MAX_ROWS_TO_TRY = 50_000;

    /**
     * What a script does to the sample data.
     *
     * @param rows those of its last query, or the tables that it has defined
     * @param changes for each table that it has changed
     */
    public record TryOut(
            @Nullable Rows rows,
            List<TableChange> changes,
            @Nullable Problem problem) {}

    private final StatementRunner runner;
    private final ScriptCheck ofChanges;
    private final ScriptCheck ofDefinitions;

    public Scripts(Installation installation) {
        runner = new StatementRunner(installation);
        ofChanges = new ScriptCheck(runner, ScriptCheck.Rights.CHANGE_ROWS);
        ofDefinitions = new ScriptCheck(runner, ScriptCheck.Rights.DEFINE);
    }

    public StatementRunner runner() {
        return runner;
    }

    /** For the answers to questions of that kind. */
    public ScriptCheck check(ScriptKind kind) {
        return kind == ScriptKind.DEFINITION ? ofDefinitions : ofChanges;
    }

    /** Runs an answer on a copy of the sample data. No model answer has a part in it. */
    public TryOut tryOut(Script script, ScriptKind kind) {
        ScriptCheck check = check(kind);
        Optional<Problem> problem = check.fault(script).map(ScriptCheck.Fault::problem);
        Dataset sample = runner.sampleFor(List.of(script));
        if (problem.isEmpty() && (runner.installation().sampleIsExcerpt() || sample.rowCount() > MAX_ROWS_TO_TRY)) {
            problem = Optional.of(new Problem(
                    String.format(
                            Locale.ROOT,
                            "Your answer is valid, but it was not run: the tables that it needs have more than %,d sample rows.",
                            MAX_ROWS_TO_TRY),
                    null));
        }
        if (problem.isPresent()) {
            return new TryOut(null, List.of(), problem.get());
        }
        return kind == ScriptKind.DEFINITION ? defining(script, sample, check) : changing(script, sample, check);
    }

    private TryOut changing(Script script, Dataset sample, ScriptCheck check) {
        StartingRows start = new StartingRows(sample);
        Effect effect = runner.run(script, start);
        if (effect.failed()) {
            return new TryOut(null, List.of(), check.explain(script, effect.run()));
        }
        return new TryOut(
                lastRows(effect.run()),
                Lists.map(
                        effect.changed().entrySet(),
                        table -> TableChange.between(
                                table.getKey(),
                                start.of(table.getKey()).rows(),
                                table.getValue().rows())),
                null);
    }

    private TryOut defining(Script script, Dataset sample, ScriptCheck check) {
        List<TableDefinition> before = runner.definitions();
        return runner.installation().withScratch(sample, scratch -> {
            Scratch.Run run = scratch.run(script.sql(), List.of());
            if (run.failure() != null) {
                return new TryOut(null, List.of(), check.explain(script, run));
            }
            Rows asked = lastRows(run);
            return new TryOut(
                    asked != null ? asked : TableListing.ofChanges(before, scratch.tables()), List.of(), null);
        });
    }

    private static @Nullable Rows lastRows(Scratch.Run run) {
        return run.results().stream()
                .map(Outcome.Result::rows)
                .filter(rows -> !rows.columns().isEmpty())
                .reduce((earlier, later) -> later)
                .orElse(null);
    }
}
