package org.querymark.statement.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.DatasetGenerator;
import org.querymark.dataset.TestedQuery;
import org.querymark.dataset.generate.Candidates;
import org.querymark.parse.Token;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.SqlError;
import org.querymark.schema.Column;
import org.querymark.schema.Table;
import org.querymark.schema.TableDefinition;
import org.querymark.schema.TableName;
import org.querymark.statement.Observation;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.TableChange;
import org.querymark.statement.run.StartingRows;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;

/** Compares the rows that one model answer and an answer leave, once their tables agree. Thread-safe. */
final class KeptRows {
    private static final int CANDIDATES = 40;
    private static final int MAX_DATASETS = 8;
    private static final int MAX_SAMPLE_ROWS = 5_000;
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(30);

    /** Words that an action means the same without. */
    private static final Pattern IDLE = Pattern.compile("\\b(column|if exists|cascade|restrict|set data|only) ?");

    private final ModelTables model;
    private final StatementRunner runner;
    private final DatasetGenerator generator;

    KeptRows(ModelTables model, StatementRunner runner, DatasetGenerator generator) {
        this.model = model;
        this.runner = runner;
        this.generator = generator;
    }

    /** Small databases for the tables that the model answer names, on which it does not fail. */
    List<Dataset> generate() {
        return generate(model.script());
    }

    private List<Dataset> generate(Script script) {
        List<String> readings = runner.schema().tables().stream()
                .map(Table::name)
                .filter(table -> script.names().contains(table.name()))
                .map(StatementRunner::reading)
                .toList();
        if (readings.isEmpty() || !bearsOnRows(script)) {
            return List.of();
        }
        TestedQuery[] texts = Lists.plus(readings, script.text()).stream()
                .map(text -> new TestedQuery(text, null, runner.schema()))
                .toArray(TestedQuery[]::new);
        Candidates candidates =
                generator.context().candidates(generator.context().domains(texts), texts[0]);
        return IntStream.range(0, CANDIDATES)
                .mapToObj(i -> candidates.next().toDataset())
                .distinct()
                .filter(rows ->
                        rows.rowCount() > 0 && left(model.script(), rows).failure() == null)
                .limit(MAX_DATASETS)
                .sorted(Comparator.comparingInt(Dataset::rowCount))
                .toList();
    }

    private boolean isTheirs(String table) {
        return runner.schema().tables().stream()
                .anyMatch(each -> each.name().name().equals(table));
    }

    private static boolean fills(Phrase statement) {
        return Script.changesRows(statement)
                || (!Script.isQuery(statement)
                        && (statement.names().contains("select")
                                || Script.object(statement).equals("view")));
    }

    /** Rows that an answer puts into its own tables, to try them out, count only if the model answer fills its own. */
    private boolean bearsOnRows(Script script) {
        return model.script().statements().stream().anyMatch(KeptRows::fills)
                || script.statements().stream()
                        .anyMatch(each -> isTheirs(Script.subject(each))
                                || Script.targets(each).stream().anyMatch(target -> isTheirs(target.value())));
    }

    /**
     * What came of the comparison.
     *
     * @param proved whether the answer is sure to leave the same rows on any database
     */
    record Comparison(@Nullable StatementEvidence evidence, boolean proved) {}

    Comparison compare(Script answer, List<Dataset> stored) {
        if (!bearsOnRows(answer) && !bearsOnRows(model.script())) {
            return new Comparison(null, true);
        }
        Dataset sample = runner.sampleFor(List.of(model.script(), answer));
        boolean strays = answer.statements().stream()
                .flatMap(each -> Stream.concat(
                        Stream.of(Script.subject(each)),
                        Script.targets(each).stream().map(Token::value)))
                .anyMatch(table -> isTheirs(table) && !model.script().names().contains(table));
        Stream<Dataset> databases = Stream.of(
                        stored,
                        strays ? generate(answer) : List.<Dataset>of(),
                        List.of(Dataset.EMPTY),
                        runner.installation().sampleIsExcerpt() || sample.rowCount() > MAX_SAMPLE_ROWS
                                ? List.<Dataset>of()
                                : List.of(sample))
                .flatMap(List::stream)
                .distinct();
        Set<String> filled = new HashSet<>();
        for (Dataset rows : databases.toList()) {
            Scratch.Run expected = left(model.script(), rows);
            if (expected.failure() == null) {
                Optional<StatementEvidence> found = difference(rows, expected, left(answer, rows))
                        .filter(evidence -> difference(
                                        rows,
                                        expected,
                                        left(
                                                model.script(),
                                                new StartingRows(rows)
                                                        .reversed()
                                                        .rows()))
                                .isEmpty());
                if (found.isPresent()) {
                    return new Comparison(found.get(), false);
                }
                rows.tables().stream()
                        .filter(table -> !table.rows().values().isEmpty())
                        .forEach(table -> filled.add(table.table().name()));
            }
        }
        // A new column gets one value in all the rows that are there, so any row shows whether it is the right one.
        boolean tested = Stream.of(model.script(), answer)
                .flatMap(script -> script.statements().stream())
                .map(Script::subject)
                .filter(this::isTheirs)
                .allMatch(filled::contains);
        return new Comparison(null, tested && rewrites(answer).equals(rewrites(model.script())));
    }

    /** The statements and actions that can change or move the values that are there, in one standard spelling. */
    private List<String> rewrites(Script script) {
        List<String> found = new ArrayList<>();
        for (Phrase statement : script.statements()) {
            if (fills(statement)
                    || (statement.has(0, "drop") && statement.names().stream().anyMatch(this::isTheirs))) {
                found.add(statement.spelling());
            } else if (statement.has(0, "alter")) {
                statement.from(statement.afterName(Script.nameAt(statement))).items().stream()
                        .map(Phrase::spelling)
                        .map(action -> IDLE.matcher(action).replaceAll("").strip())
                        .filter(action -> action.matches("rename .*|drop (?!constraint ).*|alter \\S+ type .*"))
                        .forEach(action -> found.add(Script.subject(statement) + " " + action));
            }
        }
        return found;
    }

    private List<TableName> read() {
        List<TableName> views = model.script().statements().stream()
                .filter(each -> each.has(0, "create") && Script.object(each).equals("view"))
                .map(each -> TableName.of(Script.subject(each)))
                .toList();
        return Lists.concat(Lists.map(model.tables(), TableDefinition::name), views);
    }

    /** A new column that a counter or chance fills is left out. */
    private String reading(TableName name) {
        return model.tables().stream()
                .filter(table -> table.name().equals(name))
                .findFirst()
                .map(table -> {
                    Optional<Table> old = runner.schema().table(name);
                    return Lists.filter(
                            Lists.map(table.table().columns(), Column::name),
                            column -> old.filter(each -> each.indexOf(column) >= 0)
                                            .isPresent()
                                    || !(Volatility.isRandom(table.defaults().getOrDefault(column, ""))
                                            || (old.isPresent()
                                                    && table.counters().contains(column))));
                })
                .filter(columns -> !columns.isEmpty())
                .map(columns -> StatementRunner.reading(name, columns))
                .orElse(StatementRunner.reading(name));
    }

    /** Its results are those of the readings alone. */
    private Scratch.Run left(Script script, Dataset rows) {
        try {
            Scratch.Run run = runner.installation()
                    .withScratch(rows, scratch -> scratch.run(script.sql(), Lists.map(read(), this::reading)));
            return new Scratch.Run(
                    run.results().stream().skip(script.statements().size()).toList(), run.failure());
        } catch (InvalidDatasetException hiddenConstraint) {
            return new Scratch.Run(
                    List.of(), new Outcome.Failed(SqlError.at(-1, "23000", "the rows break a constraint")));
        }
    }

    private Optional<StatementEvidence> difference(Dataset rows, Scratch.Run expected, Scratch.Run actual) {
        List<TableName> tables = read();
        if (actual.failure() instanceof Outcome.Stopped stopped) {
            throw new OutOfTimeException(stopped.message());
        } else if (actual.failure() != null) {
            int at = IntStream.range(0, tables.size())
                    .filter(i -> model.script().statements().stream()
                            .anyMatch(each ->
                                    Script.subject(each).equals(tables.get(i).name())))
                    .findFirst()
                    .orElse(0);
            Rows wanted = tables.isEmpty()
                    ? new Rows(List.of(), List.of())
                    : expected.results().get(at).rows();
            return Optional.of(new StatementEvidence(
                    rows,
                    Observation.ofRowsLeft(tables.isEmpty() ? TableName.of("database") : tables.get(at), null),
                    new Difference(Difference.Kind.ERROR, wanted, null, actual.message(), List.of(), List.of())));
        }
        for (int i = 0; i < tables.size(); i++) {
            Rows wanted = expected.results().get(i).rows();
            Rows given = actual.results().get(i).rows();
            if (!TableChange.notIn(wanted, given).isEmpty()
                    || wanted.values().size() != given.values().size()) {
                Rows one = StoredValues.alike(wanted, wanted, CLOCK_SLACK);
                Rows other = StoredValues.alike(given, wanted, CLOCK_SLACK);
                Difference difference = new Difference(
                        Difference.Kind.ROWS,
                        wanted,
                        given,
                        null,
                        TableChange.notIn(one, other),
                        TableChange.notIn(other, one));
                if (!difference.missingRows().isEmpty()
                        || !difference.extraRows().isEmpty()) {
                    return Optional.of(
                            new StatementEvidence(rows, Observation.ofRowsLeft(tables.get(i), null), difference));
                }
            }
        }
        return Optional.empty();
    }
}
