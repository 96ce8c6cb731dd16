package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.Finding;
import org.querymark.dataset.TestSet;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.Assessment;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.StatementQuestion;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.run.Scripts;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.run.TableListing;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;

/**
 * A question whose model answers define tables. An answer is right if its tables take and refuse what those of one of
 * them do, and are left with the same rows.
 */
public final class TableQuestion implements StatementQuestion {
    /** What counts besides. Without exact types, those of one family are the same. */
    public record Strictness(boolean exactTypes, boolean columnOrder) {}

    private record Model(ModelTables tables, KeptRows rows) {}

    /** How an answer fares against one model answer. It is right if there is no evidence. */
    private record Examination(
            Model model,
            ModelTables.Comparison ofTables,
            @Nullable StatementEvidence evidence,
            BooleanSupplier proof) {}

    private final StatementRunner runner;
    private final List<Model> models;
    private final List<Model> written;
    private final List<Dataset> generated;
    private final List<Dataset> stored;

    /** Throws {@link UnfillableSchemaException} if a table that a model answer alters cannot be given a row. */
    public TableQuestion(Setting setting, Strictness strictness, StatementRunner runner, DatasetGenerator generator) {
        this.runner = runner;
        models = setting.models().stream()
                .map(script -> new ModelTables(script, runner, strictness))
                .map(tables -> new Model(tables, new KeptRows(tables, runner, generator)))
                .toList();
        written = models.subList(0, setting.written());
        generated = setting.generated() != null
                ? List.copyOf(setting.generated())
                : testSet().datasets();
        stored = Lists.concat(generated, setting.own());
    }

    @Override
    public List<Dataset> datasets() {
        return generated;
    }

    @Override
    public TestSet testSet() {
        return new TestSet(
                written.stream()
                        .flatMap(model -> model.rows().generate().stream())
                        .distinct()
                        .toList(),
                0,
                0,
                List.of());
    }

    @Override
    public Assessment assess(Script answer, SearchMode mode) {
        try {
            List<TableDefinition> tables =
                    rationed(() -> models.get(0).tables().tablesOf(answer)).orElseGet(runner::definitions);
            String shape = TableListing.shape(runner.definitions(), tables);
            List<Examination> all = new ArrayList<>();
            for (Model model : models) {
                Examination found = rationed(() -> examine(model, answer, tables));
                if (found.evidence() == null && found.proof().getAsBoolean()) {
                    return Assessment.of(Assessment.Status.PROVED, null, shape);
                }
                all.add(found);
            }
            if (all.stream().anyMatch(found -> found.evidence() == null)) {
                return Assessment.of(Assessment.Status.PASSED, null, shape + answer.spelling());
            }
            Fix fix = Collections.min(
                    Lists.map(all, found -> rationed(() -> fix(found, answer, tables))),
                    Comparator.comparingInt(Edits::gravity));
            boolean byRows =
                    all.stream().anyMatch(found -> found.ofTables().mistakes().isEmpty());
            return new Assessment(
                    Assessment.Status.WRONG,
                    null,
                    all.stream()
                            .map(found -> Objects.requireNonNull(found.evidence()))
                            .distinct()
                            .toList(),
                    fix,
                    shape
                            + (byRows || answer.statements().stream().anyMatch(Script::changesRows)
                                    ? answer.spelling()
                                    : ""),
                    "");
        } catch (OutOfTimeException tooSlow) {
            return Assessment.tooSlow(tooSlow.getMessage());
        }
    }

    private <T> T rationed(Supplier<T> work) {
        return runner.installation().rationed(work);
    }

    private Examination examine(Model model, Script answer, List<TableDefinition> tables) {
        if (answer.spelling().equals(model.tables().script().spelling())) {
            return new Examination(model, new ModelTables.Comparison(List.of(), () -> true), null, () -> true);
        }
        ModelTables.Comparison ofTables = model.tables().compare(answer, tables);
        if (!ofTables.mistakes().isEmpty()) {
            return new Examination(model, ofTables, ofTables.mistakes().get(0).evidence(), () -> false);
        }
        KeptRows.Comparison ofRows = model.rows().compare(answer, stored);
        StatementEvidence evidence =
                ofRows.evidence() == null && isIdle(model, tables) ? idleness(model) : ofRows.evidence();
        return new Examination(
                model,
                ofTables,
                evidence,
                () -> ofRows.proved() && ofTables.proof().getAsBoolean());
    }

    /** Whether the answer leaves the tables as they were, and the model answer does not. */
    private boolean isIdle(Model model, List<TableDefinition> tables) {
        return tables.equals(runner.definitions())
                && !TableListing.shape(tables, model.tables().tables()).isEmpty();
    }

    private StatementEvidence idleness(Model model) {
        TableName table = model.tables().tables().stream()
                .filter(each -> !runner.definitions().contains(each))
                .findFirst()
                .orElseThrow()
                .name();
        return Mismatch.certain(
                        MistakeKind.NOTHING_DONE,
                        Aspect.OTHER,
                        table,
                        List.of(new Mismatch.Part(List.of(), "changed", "")),
                        List.of(new Mismatch.Part(List.of(), "as it was", "")))
                .listing();
    }

    private Fix fix(Examination found, Script answer, List<TableDefinition> tables) {
        Model model = found.model();
        Script right = model.tables().script();
        if (isIdle(model, tables)) {
            return Edits.anotherApproach(MistakeKind.NOTHING_DONE, answer, right);
        }
        TableFixer.Result result = new TableFixer(model.tables(), answer).fix(tables, found.ofTables());
        if (isBesideThePoint(model, found.ofTables(), result)) {
            return Edits.anotherApproach(MistakeKind.NOTHING_DONE, answer, right);
        }
        Script fixed = result.fixed();
        if (fixed != null
                && !result.edits().isEmpty()
                && model.rows().compare(fixed, stored).evidence() == null) {
            return Edits.fix(result.edits(), fixed.text());
        }
        boolean losesRows = result.edits().isEmpty() || fixed != null;
        Edit ofRows = Edits.of(
                Edit.Kind.REPLACE,
                new Mistake(MistakeKind.ROWS_NOT_KEPT, ""),
                answer.span(),
                "what becomes of the rows",
                "Leave the rows as the example shows them");
        return Edits.fix(losesRows ? Lists.plus(result.edits(), ofRows) : result.edits(), right.text());
    }

    /** Whether the answer has every fault that an empty answer has, and no mere slip in a name accounts for it. */
    private boolean isBesideThePoint(Model model, ModelTables.Comparison ofTables, TableFixer.Result result) {
        List<ModelTables.Shown> ofNothing = model.tables()
                .compare(model.tables().script().with(""), runner.definitions())
                .mistakes();
        Set<Mistake> charged = result.edits().stream()
                .map(Edit::mistake)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        List<Mismatch> own = Lists.map(ofTables.mistakes(), ModelTables.Shown::mismatch);
        // Faults of the columns hide those of the constraints.
        boolean hidden = own.stream().anyMatch(each -> each.aspect() == Aspect.TABLE || each.aspect() == Aspect.COLUMN);
        return !ofNothing.isEmpty()
                && ofNothing.stream()
                        .map(ModelTables.Shown::mismatch)
                        .allMatch(fault -> charged.contains(fault.mistake())
                                && (hidden
                                        || own.stream()
                                                .anyMatch(each -> each.mistake().equals(fault.mistake())
                                                        && each.given().equals(fault.given())
                                                        && each.wanted().equals(fault.wanted()))));
    }

    @Override
    public List<Finding> check() {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            ModelTables model = written.get(i).tables();
            String name = written.size() == 1 ? "The model answer" : "Model answer " + (i + 1);
            Dataset sample = runner.sampleFor(List.of(model.script()));
            if (sample.rowCount() > 0
                    && sample.rowCount() <= Scripts.MAX_ROWS_TO_TRY
                    && !runner.installation().sampleIsExcerpt()) {
                Scratch.Run run = runner.installation()
                        .withScratch(
                                sample, scratch -> scratch.run(model.script().sql(), List.of()));
                if (run.failure() != null) {
                    findings.add(new Finding(
                            Finding.Kind.FAILS_ON_SAMPLE, name + " fails on the sample data: " + run.message()));
                }
            }
            List<ModelTables.Shown> differences = i == 0
                    ? List.of()
                    : written.get(0)
                            .tables()
                            .compare(model.script(), model.tables())
                            .mistakes();
            if (!differences.isEmpty()) {
                findings.add(new Finding(
                        Finding.Kind.MODELS_DISAGREE,
                        name + " and model answer 1 define different tables. "
                                + differences.get(0).mismatch().mistake().title()
                                + ". An answer that agrees with either gets full marks."));
            }
        }
        return findings;
    }
}
