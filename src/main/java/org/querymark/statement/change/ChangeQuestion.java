package org.querymark.statement.change;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.Finding;
import org.querymark.dataset.QuestionDatasets;
import org.querymark.dataset.Screen;
import org.querymark.dataset.TestSet;
import org.querymark.edit.Edit;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.edit.search.FixTest;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.statement.Assessment;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.StatementQuestion;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.run.Effect;
import org.querymark.statement.run.ScriptCheck;
import org.querymark.statement.run.StartingRows;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Script;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** A question whose model answers change rows. An answer is right if it leaves the database as one of them does. */
public final class ChangeQuestion implements StatementQuestion {
    /** Further model answers are mostly accepted ones. They are tested against, but give no edits. */
    private static final int MAX_GOALS = 5;

    /** The candidates for an answer whose query has been through a search already, and for any other. */
    private static final int FEW_CANDIDATES = 24;

    private static final int MANY_CANDIDATES = 150;
    private static final int RUNS_OF_A_PROOF = 2;
    private static final int REMEMBERED = 32;

    private final StatementRunner runner;
    private final ScriptCheck validity;
    private final ChangeData data;
    private final List<ModelScript> models;
    private final List<ModelScript> written;
    private final List<List<QuestionDatasets>> generations;
    private final List<Dataset> generated;
    private final List<StartingRows> stored = new ArrayList<>();
    private final Memo<Dataset, StartingRows> starts = Memo.ofSize(REMEMBERED);

    /** Throws {@link UnfillableSchemaException} if a table that a model answer reads cannot be given a row. */
    public ChangeQuestion(
            Setting setting,
            StatementRunner runner,
            ScriptCheck validity,
            DatasetGenerator generator,
            QueryEngine engine) {
        this.runner = runner;
        this.validity = validity;
        data = new ChangeData(runner, generator);
        models = Lists.map(
                setting.models(),
                script -> new ModelScript(
                        script, runner, engine, setting.options(), () -> Lists.map(stored, StartingRows::rows)));
        written = models.subList(0, Math.min(MAX_GOALS, setting.written()));
        generations = Lists.map(written, data::ofQueries);
        generated = setting.generated() != null ? List.copyOf(setting.generated()) : generate();
        Lists.concat(generated, setting.own()).forEach(rows -> stored.add(new StartingRows(rows)));
    }

    private List<Dataset> generate() {
        return IntStream.range(0, written.size())
                .boxed()
                .flatMap(i -> data.generate(written.get(i), generations.get(i)).stream())
                .distinct()
                .toList();
    }

    @Override
    public List<Dataset> datasets() {
        return generated;
    }

    @Override
    public TestSet testSet() {
        List<TestSet> parts = generations.stream()
                .flatMap(List::stream)
                .map(QuestionDatasets::generate)
                .toList();
        return new TestSet(
                generate(),
                parts.stream().mapToInt(TestSet::killed).sum(),
                parts.stream().mapToInt(TestSet::equivalent).sum(),
                parts.stream().flatMap(part -> part.survivors().stream()).toList());
    }

    @Override
    public Assessment assess(Script answer, SearchMode mode) {
        try {
            Boolean passesSample = passesSample(answer);
            List<StatementEvidence> evidence = new ArrayList<>();
            String shape = answer.statements().size() == 1
                    ? models.get(0)
                            .statements()
                            .get(0)
                            .shapeOf(answer.statements().get(0))
                            .orElse(answer.spelling())
                    : answer.spelling();
            Optional<Assessment.Status> right = status(answer, Boolean.FALSE.equals(passesSample), mode, evidence);
            return right.map(status -> Assessment.of(status, passesSample, shape))
                    .orElseGet(() -> new Assessment(
                            Assessment.Status.WRONG,
                            passesSample,
                            evidence,
                            ofFailedLookUp(answer)
                                    .or(() -> fix(answer, evidence, mode))
                                    .orElseGet(() -> anotherApproach(answer)),
                            shape,
                            ""));
        } catch (OutOfTimeException tooSlow) {
            return Assessment.tooSlow(tooSlow.getMessage());
        }
    }

    /** Many answers have one counterexample, and what a model answer does there is remembered with it. */
    private StartingRows start(Dataset rows) {
        return starts.recall(rows, StartingRows::new);
    }

    private Optional<StartingRows> sample(ModelScript model, Script answer) {
        return data.sample(List.of(model.script(), answer))
                .filter(rows -> model.effectOn(rows).isPresent());
    }

    private @Nullable Boolean passesSample(Script answer) {
        Boolean passes = null;
        for (ModelScript model : models) {
            Optional<StartingRows> sample = sample(model, answer);
            if (sample.isPresent() && !Boolean.TRUE.equals(passes)) {
                passes = model.difference(answer, sample.get()).isEmpty();
            }
        }
        return passes;
    }

    /** Nothing if it is wrong; {@code evidence} then has a database for each model answer. */
    private Optional<Assessment.Status> status(
            Script answer, boolean failsSample, SearchMode mode, List<StatementEvidence> evidence) {
        ModelScript only = models.get(0);
        if (models.size() == 1 && only.inMemory(answer) == Screen.Prospect.DIFFERS) {
            List<StartingRows> leads = Lists.map(new ScriptFixer(only, answer, runner).leads(mode), this::start);
            rationed(() -> first(only, answer, leads.stream())).ifPresent(evidence::add);
            if (!evidence.isEmpty()) {
                return Optional.empty();
            }
        }
        Map<ModelScript, Optional<StatementEvidence>> onStored = new HashMap<>();
        for (ModelScript model : models) {
            Optional<StatementEvidence> found = onStored(model, answer);
            onStored.put(model, found);
            if (found.isEmpty()
                    && !failsSample
                    && (model.proves(answer) || (model.insertsConstantsLike(answer) && isTested(model, answer)))) {
                return Optional.of(Assessment.Status.PROVED);
            }
        }
        boolean untested = false;
        for (ModelScript model : models) {
            if (rationed(() -> first(model, answer, evidence.stream().map(known -> start(known.rows()))))
                    .isPresent()) {
                continue;
            }
            Optional<StatementEvidence> found =
                    search(model, answer, onStored.getOrDefault(model, Optional.empty()), mode);
            if (found.isEmpty() && isTested(model, answer)) {
                return Optional.of(Assessment.Status.PASSED);
            }
            found.ifPresent(evidence::add);
            untested |= found.isEmpty();
        }
        return untested ? Optional.of(Assessment.Status.UNTESTED) : Optional.empty();
    }

    /** A proof that the stored datasets have borne out in memory is run on just a few, for what its query leaves out. */
    private Optional<StatementEvidence> onStored(ModelScript model, Script answer) {
        boolean proved = model.inMemory(answer) == Screen.Prospect.AGREES && model.proves(answer);
        return rationed(() -> first(
                model,
                answer,
                proved ? stored.stream().filter(model::changes).limit(RUNS_OF_A_PROOF) : stored.stream()));
    }

    /** Whether there is a database that the model answer changes, and always in the same way. */
    private boolean isTested(ModelScript model, Script answer) {
        return Stream.concat(stored.stream(), Stream.of(answer).flatMap(script -> sample(model, script).stream()))
                .anyMatch(model::tests);
    }

    /** A database that the search on the queries has made small is the best; any other is shrunk here. */
    private Optional<StatementEvidence> search(
            ModelScript model, Script answer, Optional<StatementEvidence> onStored, SearchMode mode) {
        List<Dataset> leads =
                models.indexOf(model) < MAX_GOALS ? new ScriptFixer(model, answer, runner).leads(mode) : List.of();
        boolean searched = leads.isEmpty()
                && answer.statements().size() == 1
                && model.statements().size() == 1
                && model.statements().get(0).shapeOf(answer.statements().get(0)).isPresent();
        return rationed(() -> first(model, answer, leads.stream().map(this::start))
                .or(() -> onStored.or(() -> first(
                                model,
                                answer,
                                data.candidates(model, answer, searched ? FEW_CANDIDATES : MANY_CANDIDATES)))
                        .or(() -> first(model, answer, sample(model, answer).stream()))
                        .map(found -> shrunk(found, model, answer))));
    }

    private StatementEvidence shrunk(StatementEvidence found, ModelScript model, Script answer) {
        Deque<StatementEvidence> steps = new ArrayDeque<>(List.of(found));
        data.shrunk(new StartingRows(found.rows()), model, answer, rows -> {
            Optional<StatementEvidence> still = model.difference(answer, rows);
            still.ifPresent(steps::push);
            return still.isPresent();
        });
        return steps.element();
    }

    private static Optional<StatementEvidence> first(ModelScript model, Script answer, Stream<StartingRows> databases) {
        return databases
                .map(rows -> model.difference(answer, rows))
                .filter(Optional::isPresent)
                .findFirst()
                .flatMap(found -> found);
    }

    private <T> T rationed(Supplier<T> work) {
        return runner.installation().rationed(work);
    }

    @Override
    public Optional<Fix> fixInvalid(Script answer, SearchMode mode) {
        return fix(answer, List.of(), mode);
    }

    private Optional<Fix> fix(Script answer, List<StatementEvidence> evidence, SearchMode mode) {
        List<StartingRows> known = Lists.map(evidence, each -> start(each.rows()));
        List<Fix> fixes = new ArrayList<>();
        for (ModelScript model : models.subList(0, Math.min(MAX_GOALS, models.size()))) {
            Predicate<Script> seemsRight = fixed -> holds(() -> validity.fault(fixed)
                            .isEmpty()
                    && rationed(() -> first(model, fixed, Stream.concat(known.stream(), sample(model, fixed).stream())))
                            .or(() -> onStored(model, fixed))
                            .isEmpty());
            Predicate<Script> isRight = fixed -> holds(() -> model.proves(fixed)
                    || model.insertsConstantsLike(fixed)
                    || search(model, fixed, Optional.empty(), mode).isEmpty());
            new ScriptFixer(model.groupedLike(answer), answer, runner)
                    .fix(mode, seemsRight, isRight)
                    .ifPresent(fixes::add);
        }
        return fixes.stream().min(Comparator.comparingInt(Edits::gravity));
    }

    private static boolean holds(Supplier<Boolean> test) {
        try {
            return test.get();
        } catch (OutOfTimeException tooSlow) {
            return false;
        }
    }

    /** A subquery among the VALUES and an INSERT ... SELECT differ only where the row that they look up is not there once. */
    private Optional<Fix> ofFailedLookUp(Script answer) {
        for (ModelScript model : Lists.filter(written, each -> each.looksUpOtherwiseThan(answer))) {
            List<StartingRows> found =
                    rationed(() -> Stream.concat(stored.stream(), data.candidates(model, answer, MANY_CANDIDATES))
                            .filter(rows -> model.changes(rows) && model.findsOneRow(rows))
                            .limit(FEW_CANDIDATES)
                            .toList());
            if (found.size() > 1
                    && rationed(() -> first(model, answer, found.stream())).isEmpty()) {
                Mistake mistake = new Mistake(MistakeKind.UNMATCHED_ROWS, "");
                Edit edit = Edits.of(
                        Edit.Kind.REPLACE,
                        mistake,
                        answer.span(),
                        "what your statement does if the row that it looks up is not there",
                        "A subquery among the VALUES gives NULL if it finds no row, and INSERT ... SELECT inserts nothing: use the other");
                return Optional.of(new Fix(
                        List.of(edit),
                        List.of(new FixTest.Excuse(
                                mistake, "the row that it looks up is missing, or is there twice", List.of())),
                        Edits.MODEL_SIZE,
                        model.script().text(),
                        true));
            }
        }
        return Optional.empty();
    }

    private Fix anotherApproach(Script answer) {
        return Collections.min(
                Lists.map(written, model -> new ScriptFixer(model, answer, runner).anotherApproach()),
                Comparator.comparingInt(Edits::gravity));
    }

    @Override
    public List<Finding> check() {
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            ModelScript model = written.get(i);
            String name = written.size() == 1 ? "The model answer" : "Model answer " + (i + 1);
            data.sample(List.of(model.script()))
                    .ifPresent(rows -> onSample(model, rows, name).ifPresent(findings::add));
            if (!isTested(model, model.script())) {
                findings.add(
                        new Finding(
                                Finding.Kind.ALWAYS_EMPTY,
                                name
                                        + " changes no row on any dataset, or not in the same way each time, so the datasets test nothing: an answer that is not proved right waits for your marks. Add a dataset that it changes."));
            }
            stored.stream()
                    .filter(rows -> model.changes(rows) && !model.tests(rows))
                    .findFirst()
                    .ifPresent(rows -> findings.add(new Finding(
                            Finding.Kind.DEPENDS_ON_TIES,
                            name
                                    + " leaves other rows when those of this database are stored in another order, or it is run again. Such a database counts against no answer.",
                            rows.rows(),
                            List.of())));
            if (i > 0) {
                search(
                                written.get(0),
                                model.script(),
                                first(written.get(0), model.script(), stored.stream()),
                                SearchMode.GREEDY)
                        .ifPresent(found -> findings.add(new Finding(
                                Finding.Kind.MODELS_DISAGREE,
                                name + " and model answer 1 leave different rows in "
                                        + found.observation().table()
                                        + " on this database. An answer that agrees with either gets full marks.",
                                found.rows(),
                                List.of())));
            }
        }
        return findings;
    }

    private Optional<Finding> onSample(ModelScript model, StartingRows sample, String name) {
        Effect effect = runner.run(model.script(), sample);
        if (effect.failed()) {
            return Optional.of(new Finding(
                    Finding.Kind.FAILS_ON_SAMPLE,
                    name + " fails on the sample data: " + effect.run().message()));
        }
        return effect.changed().isEmpty()
                ? Optional.of(new Finding(
                        Finding.Kind.EMPTY_ON_SAMPLE,
                        name + " changes no row of the sample data, so students cannot try their answers there."))
                : Optional.empty();
    }
}
