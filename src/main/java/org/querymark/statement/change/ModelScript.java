package org.querymark.statement.change;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.dataset.Screen;
import org.querymark.sandbox.CompareOptions;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Difference;
import org.querymark.sandbox.InvalidDatasetException;
import org.querymark.sandbox.OutOfTimeException;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Scratch;
import org.querymark.sandbox.result.ResultComparison;
import org.querymark.sandbox.result.ResultTable;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.statement.Observation;
import org.querymark.statement.StatementEvidence;
import org.querymark.statement.run.Effect;
import org.querymark.statement.run.StartingRows;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;
import org.querymark.support.Memo;

/** A model answer that changes rows, and how the effects of answers compare with its own. Thread-safe. */
final class ModelScript {
    private static final int REMEMBERED = 64;

    private final Script script;
    private final StatementRunner runner;
    private final CompareOptions options;
    private final List<ModelStatement> statements;
    private final GeneratedValues generated;
    private final Function<Script, ModelScript> others;
    private final Memo<StartingRows, Boolean> settled = Memo.ofSize(REMEMBERED);
    private final Memo<StartingRows, Boolean> telling = Memo.ofSize(REMEMBERED);
    private final Memo<StartingRows, Optional<Effect>> effects = Memo.ofSize(REMEMBERED);

    ModelScript(
            Script script,
            StatementRunner runner,
            QueryEngine engine,
            CompareOptions options,
            Supplier<List<Dataset>> datasets) {
        this.script = script;
        this.runner = runner;
        this.options = options;
        statements = Lists.map(acting(script), each -> new ModelStatement(each, runner, engine, datasets));
        generated = new GeneratedValues(script, runner);
        others = other -> new ModelScript(other, runner, engine, options, datasets);
    }

    /** The statements that are no queries. */
    static List<Phrase> acting(Script script) {
        return Lists.filter(script.statements(), each -> !Script.isQuery(each));
    }

    Script script() {
        return script;
    }

    List<ModelStatement> statements() {
        return statements;
    }

    /** What it does to the rows; nothing if they are no evidence, since they are not valid or it fails on them. */
    Optional<Effect> effectOn(StartingRows start) {
        Optional<Effect> known = effects.known(start);
        if (known != null) {
            return known;
        }
        Effect effect;
        try {
            effect = runner.run(script, start);
        } catch (InvalidDatasetException hiddenConstraint) {
            effects.remember(start, Optional.empty());
            return Optional.empty();
        }
        Optional<Effect> evidence = Optional.of(effect).filter(own -> !own.failed());
        if (!generated.isClocked() && !(effect.run().failure() instanceof Outcome.Stopped)) {
            effects.remember(start, evidence);
        }
        return evidence;
    }

    boolean isClocked() {
        return generated.isClocked();
    }

    boolean changes(StartingRows start) {
        return effectOn(start).filter(effect -> !effect.changed().isEmpty()).isPresent();
    }

    /**
     * How the answer differs on these rows. Where the model answer's own result depends on the order of the rows, on
     * chance or on the moment, it shows nothing.
     *
     * @throws OutOfTimeException if the answer breaks a limit that the model answer keeps to
     */
    Optional<StatementEvidence> difference(Script answer, StartingRows start) {
        Effect expected = effectOn(start).orElse(null);
        if (expected == null) {
            return Optional.empty();
        }
        Effect actual = runner.run(answer, start);
        if (actual.run().failure() instanceof Outcome.Stopped stopped) {
            throw new OutOfTimeException(stopped.message());
        }
        return compare(expected, actual, start).filter(found -> isSettled(expected, start));
    }

    /** Whether it changes the rows, and always in the same way, so that an answer can fail on them. */
    boolean tests(StartingRows start) {
        return telling.recall(
                start,
                unused -> effectOn(start)
                        .filter(effect -> !effect.changed().isEmpty() && isSettled(effect, start))
                        .isPresent());
    }

    private boolean isSettled(Effect expected, StartingRows start) {
        return settled.recall(
                start,
                unused -> compare(expected, runner.run(script, start.reversed()), start)
                        .isEmpty());
    }

    private Optional<StatementEvidence> compare(Effect expected, Effect actual, StartingRows start) {
        if (actual.failed()) {
            TableName table = Stream.concat(expected.changed().keySet().stream(), runner.changeable(script).stream())
                    .findFirst()
                    .orElseThrow();
            return Optional.of(new StatementEvidence(
                    start.rows(),
                    Observation.ofRowsLeft(table, start.of(table).rows()),
                    new Difference(
                            Difference.Kind.ERROR,
                            expected.after(table, start).rows(),
                            null,
                            actual.run().message(),
                            List.of(),
                            List.of())));
        }
        Map<String, String> sameTimes = generated.sameTimes(expected, actual, start);
        Map<TableName, Outcome.Result> wanted = generated.masked(expected, start, sameTimes);
        Map<TableName, Outcome.Result> given = generated.masked(actual, start, sameTimes);
        for (Table table : Lists.filter(
                runner.schema().tables(), each -> wanted.containsKey(each.name()) || given.containsKey(each.name()))) {
            TableName name = table.name();
            boolean single = table.columns().stream()
                    .anyMatch(column -> column.type().name().equals("real"));
            Outcome.Result model = wanted.getOrDefault(name, start.of(name));
            Outcome.Result own = given.getOrDefault(name, start.of(name));
            ResultComparison comparison =
                    new ResultComparison(ResultTable.of(model, single), ResultTable.of(own, single), options);
            if (comparison.pairing(List.of()) == null) {
                Difference masked = comparison.difference(model.rows(), own.rows());
                return Optional.of(new StatementEvidence(
                        start.rows(),
                        Observation.ofRowsLeft(name, start.of(name).rows()),
                        new Difference(
                                Difference.Kind.ROWS,
                                expected.after(name, start).rows(),
                                actual.after(name, start).rows(),
                                null,
                                masked.missingRows(),
                                masked.extraRows())));
            }
        }
        return Optional.empty();
    }

    /**
     * Whether a valid answer is shown to be right. Only the first statement starts from a database
     * that is sure to keep to all constraints and assumptions, so any others must have its very words.
     */
    boolean proves(Script answer) {
        List<Phrase> own = answer.statements();
        if (answer.spelling().equals(script.spelling())) {
            return true;
        }
        return own.size() == statements.size()
                && own.size() == script.statements().size()
                && IntStream.range(1, own.size())
                        .allMatch(i -> own.get(i)
                                .spelling()
                                .equals(statements.get(i).text().spelling()))
                && statements.get(0).proves(own.get(0));
    }

    /** If both are one statement, what the stored datasets show of their queries in memory. */
    Screen.Prospect inMemory(Script answer) {
        return statements.size() == 1 && answer.statements().size() == 1
                ? statements.get(0).inMemory(answer.statements().get(0))
                : Screen.Prospect.UNKNOWN;
    }

    /** Whether agreeing on one database that it changes is a proof. */
    boolean insertsConstantsLike(Script answer) {
        return answer.statements().size() == 1
                && script.statements().size() == 1
                && !(isClocked() && (Volatility.namesTime(answer.text()) || Volatility.readsClock(script.text())))
                && !Volatility.readsClock(answer.text())
                && statements.get(0).insertsConstantsLike(answer.statements().get(0));
    }

    /** Whether both are one INSERT with a query, and just one of them has it among its VALUES. */
    boolean looksUpOtherwiseThan(Script answer) {
        Change own = statements.get(0).change();
        return statements.size() == 1
                && answer.statements().size() == 1
                && own != null
                && statements.get(0).looksUp()
                && answer.names().contains("select")
                && statements
                        .get(0)
                        .read(answer.statements().get(0))
                        .filter(other -> other.rows().size() + own.rows().size() == 1)
                        .isPresent();
    }

    /** Whether each query in its first statement, an INSERT, gives just one row. */
    boolean findsOneRow(StartingRows start) {
        Change insert = Objects.requireNonNull(statements.get(0).change());
        List<String> queries = insert.rows().isEmpty()
                ? List.of(insert.source().sql())
                : insert.rows().get(0).inside(0).items().stream()
                        .filter(value -> value.has(0, "(", "select"))
                        .map(value -> value.inside(0).sql())
                        .toList();
        Scratch.Run run = runner.installation().withScratch(start.rows(), scratch -> scratch.run(List.of(), queries));
        return run.failure() == null
                && run.results().stream()
                        .allMatch(result -> result.rows().values().size() == 1);
    }

    /** The same model answer, with its rows divided among statements as the answer's are. */
    ModelScript groupedLike(Script answer) {
        return Regrouping.of(script, answer, runner.schema()).map(others).orElse(this);
    }
}
