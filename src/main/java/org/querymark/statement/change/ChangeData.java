package org.querymark.statement.change;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.QuestionDatasets;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.generate.Candidates;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.generate.Shrinker;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Column;
import org.querymark.statement.run.Effect;
import org.querymark.statement.run.StartingRows;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.support.Lazy;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** Makes the databases on which scripts are tried, and makes small those that show something. Thread-safe. */
final class ChangeData {
    /** A larger sample is not used in grading, since it is loaded anew for each run. */
    static final int MAX_SAMPLE_ROWS = 5_000;

    private static final int MAX_STORED = 12;
    private static final int MAX_CANDIDATES = 150;

    /** So many of the stored datasets should be changed by the model answer. */
    private static final int TELLING = 2;

    private final StatementRunner runner;
    private final DatasetGenerator generator;
    private final Memo<Dataset, StartingRows> samples = Memo.ofSize(8);

    ChangeData(StatementRunner runner, DatasetGenerator generator) {
        this.runner = runner;
        this.generator = generator;
    }

    /** The part of the sample data that bears on the scripts, unless it is empty or too large. */
    Optional<StartingRows> sample(List<Script> scripts) {
        Dataset rows = runner.sampleFor(scripts);
        return rows.rowCount() == 0 || isSampleTooLarge(scripts)
                ? Optional.empty()
                : Optional.of(samples.recall(rows, StartingRows::new));
    }

    boolean isSampleTooLarge(List<Script> scripts) {
        return runner.installation().sampleIsExcerpt()
                || runner.sampleFor(scripts).rowCount() > MAX_SAMPLE_ROWS;
    }

    /** The generation for each statement's query. */
    List<QuestionDatasets> ofQueries(ModelScript model) {
        return model.statements().stream()
                .flatMap(each -> each.subject().stream())
                .map(query -> generator.question(List.of(query), CompareOptions.of(true)))
                .toList();
    }

    /**
     * Those that kill the mutants of its queries, some that it changes, and one that it has changed already, where a
     * row that it inserts is there.
     */
    List<Dataset> generate(ModelScript model, List<QuestionDatasets> ofQueries) {
        List<StartingRows> chosen = new ArrayList<>();
        ofQueries.forEach(source -> source.datasets().stream()
                .limit(Math.max(2, MAX_STORED / ofQueries.size()))
                .forEach(rows -> chosen.add(new StartingRows(rows))));
        long missing = TELLING
                - (model.statements().size() > 1
                        ? 0
                        : chosen.stream().filter(model::changes).count());
        candidates(model, model.script(), MAX_CANDIDATES)
                .filter(model::changes)
                .limit(Math.max(0, missing))
                .forEach(chosen::add);
        if (chosen.stream().noneMatch(model::changes)) {
            sample(List.of(model.script()))
                    .filter(model::changes)
                    .ifPresent(rows -> chosen.add(shrunk(rows, model, model.script(), model::changes)));
        }
        chosen.stream()
                .filter(model::changes)
                .findFirst()
                .flatMap(start -> model.effectOn(start)
                        .filter(effect -> !model.isClocked())
                        .map(effect -> new StartingRows(afterwards(start, effect))))
                .filter(again -> model.effectOn(again).isPresent())
                .ifPresent(chosen::add);
        return Stream.concat(chosen.stream().map(StartingRows::rows), Stream.of(Dataset.EMPTY))
                .distinct()
                .toList();
    }

    private Dataset afterwards(StartingRows start, Effect effect) {
        List<Dataset.TableRows> tables =
                Lists.filter(start.rows().tables(), table -> !effect.changed().containsKey(table.table()));
        effect.changed().forEach((table, after) -> {
            List<String> columns =
                    Lists.map(runner.schema().table(table).orElseThrow().columns(), Column::name);
            tables.add(
                    new Dataset.TableRows(table, new Rows(columns, after.rows().values())));
        });
        return MemoryDatabase.of(runner.schema(), new Dataset(tables)).toDataset();
    }

    /**
     * Valid databases with the constants of both scripts. Every other one fills the tables that depend on the changed
     * ones too, for cascades. Later ones vary those that the model answer changes.
     */
    Stream<StartingRows> candidates(ModelScript model, Script answer, int count) {
        GeneratorContext context = generator.context();
        List<TestedQuery> guides = new ArrayList<>(model.statements().stream()
                .flatMap(each -> each.subject().stream())
                .toList());
        if (guides.isEmpty()) {
            guides.add(new TestedQuery(model.script().text(), null, runner.schema()));
        }
        Lazy<List<Candidates>> sources =
                new Lazy<>(() -> Stream.of(domains(model, answer, false), domains(model, answer, true))
                        .flatMap(domains -> guides.stream().map(guide -> context.candidates(domains, guide)))
                        .toList());
        return IntStream.range(0, count).mapToObj(i -> {
            Candidates source = sources.get().get(i % sources.get().size());
            MemoryDatabase database = source.next();
            StartingRows start = new StartingRows(database.toDataset());
            if (source.canVary(database) && model.changes(start)) {
                source.keep(database);
            }
            return start;
        });
    }

    private Domains domains(ModelScript model, Script answer, boolean withDependents) {
        List<String> texts = new ArrayList<>();
        for (Script script : List.of(model.script(), answer)) {
            texts.add(script.text());
            script.statements()
                    .forEach(each ->
                            Change.of(each, runner.schema()).ifPresent(change -> texts.addAll(asConditions(change))));
            if (withDependents) {
                runner.changeable(script).forEach(table -> texts.add(StatementRunner.reading(table)));
            }
        }
        Stream<TestedQuery> queries = model.statements().stream().flatMap(each -> each.subject().stream());
        return generator
                .context()
                .domains(Stream.concat(
                                queries, texts.stream().map(text -> new TestedQuery(text, null, runner.schema())))
                        .toArray(TestedQuery[]::new));
    }

    /** The values of an INSERT stand far from their columns. Its parents are named so that they are there. */
    private static List<String> asConditions(Change change) {
        List<String> conditions = new ArrayList<>();
        List<String> columns = change.columnNames();
        for (Phrase row : change.rows()) {
            List<Phrase> values = row.inside(0).items();
            IntStream.range(0, Math.min(values.size(), columns.size()))
                    .forEach(i -> conditions.add("WHERE " + StatementRunner.quoted(columns.get(i)) + " = "
                            + values.get(i).sql()));
        }
        if (change.verb() != Change.Verb.DELETE) {
            change.table().foreignKeys().stream()
                    .filter(key -> !Collections.disjoint(key.columns(), columns))
                    .forEach(key -> conditions.add(StatementRunner.reading(key.parent())));
        }
        return conditions;
    }

    /** The fewest and plainest rows that still show it, as far as the answer's time allows. */
    StartingRows shrunk(StartingRows start, ModelScript model, Script answer, Predicate<StartingRows> shows) {
        Deque<StartingRows> steps = new ArrayDeque<>(List.of(start));
        Shrinker shrinker = new Shrinker(generator.context().constraints(), database -> {
            StartingRows smaller = new StartingRows(database.toDataset());
            boolean still = shows.test(smaller);
            if (still) {
                steps.push(smaller);
            }
            return still;
        });
        try {
            shrinker.plainer(
                    shrinker.removeRowsAndParents(MemoryDatabase.of(runner.schema(), start.rows())),
                    domains(model, answer, true));
            return steps.element();
        } catch (OutOfTimeException tooSlow) {
            return steps.element();
        }
    }
}
