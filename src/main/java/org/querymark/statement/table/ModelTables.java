package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;

/** The tables that one model answer defines, and how those of answers differ from them. Thread-safe. */
final class ModelTables {
    /** A mismatch that is a mistake. */
    record Shown(Mismatch mismatch, StatementEvidence evidence) {}

    /**
     * What came of a comparison.
     *
     * @param proof whether the mismatches that nothing has shown are sure to do no harm
     */
    record Comparison(List<Shown> mistakes, BooleanSupplier proof) {}

    private final Script script;
    private final StatementRunner runner;
    private final TableQuestion.Strictness strictness;
    private final List<TableDefinition> tables;

    /** The script must be valid. */
    ModelTables(Script script, StatementRunner runner, TableQuestion.Strictness strictness) {
        this.script = script;
        this.runner = runner;
        this.strictness = strictness;
        tables = tablesOf(script).orElseGet(runner::definitions);
    }

    Script script() {
        return script;
    }

    List<TableDefinition> tables() {
        return tables;
    }

    /** The instructor's tables, which the script starts from. */
    List<TableDefinition> before() {
        return runner.definitions();
    }

    /** All the tables after a script, the instructor's too; nothing if it fails. */
    Optional<List<TableDefinition>> tablesOf(Script any) {
        return defining(any, Scratch::tables);
    }

    /** Rows have no part in a definition, and would be in the way of trials. */
    private <T> Optional<T> defining(Script any, Function<Scratch, T> work) {
        List<String> statements = any.statements().stream()
                .filter(each -> !Script.changesRows(each) && !Script.isQuery(each))
                .map(Phrase::sql)
                .toList();
        return runner.installation().withScratch(Dataset.EMPTY, scratch -> {
            Scratch.Run run = scratch.run(statements, List.of());
            if (run.failure() instanceof Outcome.Stopped stopped) {
                throw new OutOfTimeException(stopped.message());
            }
            return run.failure() == null ? Optional.of(work.apply(scratch)) : Optional.empty();
        });
    }

    /** Constraints are compared only once the columns agree, since a trial is the same statements for both. */
    Comparison compare(Script answer, List<TableDefinition> given) {
        List<TablePair> pairs = TablePair.of(tables, given);
        TrialRows rows = new TrialRows(pairs, runner);
        Comparison ofShape = tried(answer, ShapeComparison.of(this, given, rows, strictness));
        if (!ofShape.mistakes().isEmpty()) {
            return ofShape;
        }
        List<Mismatch> found = new ArrayList<>();
        List<Mismatch> odd = new ArrayList<>();
        for (TablePair pair : Lists.filter(pairs, each -> !each.wanted().equals(each.given()))) {
            KeyComparison keys = new KeyComparison(pair, rows);
            found.addAll(keys.ofKeys());
            found.addAll(ReferenceComparison.of(pair, rows));
            found.addAll(CheckComparison.of(pair, rows, keys.inDifferingPrimaryKeys(), script.dialect()));
            found.addAll(ColumnComparison.of(pair, rows));
            found.addAll(keys.ofIndexes());
            odd.addAll(keys.ofOddities(script.dialect()));
        }
        Comparison ofRules = tried(answer, found);
        // The trials of oddities would show any other fault too.
        return new Comparison(
                ofRules.mistakes().isEmpty() ? tried(answer, odd).mistakes() : ofRules.mistakes(),
                () -> odd.isEmpty()
                        && ofShape.proof().getAsBoolean()
                        && ofRules.proof().getAsBoolean());
    }

    private Comparison tried(Script answer, List<Mismatch> mismatches) {
        List<List<Trial>> trials = Lists.map(mismatches, each -> each.trials().get());
        List<Trial> all = trials.stream().flatMap(List::stream).distinct().toList();
        Map<Trial, Trial.Result> ofModel = results(script, all);
        Map<Trial, Trial.Result> ofAnswer = results(answer, Lists.filter(all, ofModel::containsKey));
        List<Shown> mistakes = new ArrayList<>();
        List<Mismatch> doubts = new ArrayList<>();
        for (int i = 0; i < mismatches.size(); i++) {
            Mismatch mismatch = mismatches.get(i);
            List<Trial> ran = Lists.filter(trials.get(i), ofAnswer::containsKey);
            Optional<StatementEvidence> evidence = ran.stream()
                    .flatMap(trial -> trial
                            .evidence(
                                    Objects.requireNonNull(ofModel.get(trial)),
                                    Objects.requireNonNull(ofAnswer.get(trial)))
                            .stream())
                    .findFirst();
            if (evidence.isPresent() || mismatch.weight() == Mismatch.Weight.MISTAKE) {
                mistakes.add(new Shown(mismatch, evidence.orElseGet(mismatch::listing)));
            } else if (mismatch.weight() == Mismatch.Weight.DOUBT
                    || ran.stream()
                            .allMatch(trial ->
                                    Objects.requireNonNull(ofModel.get(trial)).refusal() != null)) {
                doubts.add(mismatch);
            }
        }
        return new Comparison(
                mistakes, () -> doubts.stream().allMatch(each -> each.proof().getAsBoolean()));
    }

    private Map<Trial, Trial.Result> results(Script any, List<Trial> trials) {
        return trials.isEmpty()
                ? Map.of()
                : defining(any, scratch -> {
                            Map<Trial, Trial.Result> results = new HashMap<>();
                            scratch.save();
                            trials.forEach(trial -> trial.on(scratch).ifPresent(result -> results.put(trial, result)));
                            return results;
                        })
                        .orElse(Map.of());
    }
}
