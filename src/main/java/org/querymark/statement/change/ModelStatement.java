package org.querymark.statement.change;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.Screen;
import org.querymark.dataset.TestedQuery;
import org.querymark.edit.SearchMode;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Syntax;
import org.querymark.parse.Token;
import org.querymark.query.Query;
import org.querymark.sandbox.Dataset;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.ChangeQuery;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Volatility;
import org.querymark.support.Lists;

/** One statement of a model answer, with the query that stands for it if one can. Thread-safe. */
final class ModelStatement {
    private final StatementRunner runner;
    private final Phrase text;
    private final @Nullable Change change;
    private final @Nullable TestedQuery subject;
    private final QueryEngine.@Nullable Model query;

    ModelStatement(Phrase text, StatementRunner runner, QueryEngine engine, Supplier<List<Dataset>> datasets) {
        this.runner = runner;
        this.text = text;
        change = Change.of(text, runner.schema()).orElse(null);
        // Constants have no conditions to aim at, and are fixed one by one.
        List<String> forms = change == null || !change.rows().isEmpty()
                ? List.of()
                : ChangeQuery.of(change, change.columnNames(), Map.of()).forms(change.columnNames());
        query = forms.isEmpty() ? null : engine.model(forms, datasets).orElse(null);
        subject = query == null ? null : TestedQuery.read(forms.get(0), runner.schema());
    }

    Phrase text() {
        return text;
    }

    @Nullable
    Change change() {
        return change;
    }

    /** Its query, for making datasets. */
    Optional<TestedQuery> subject() {
        return Optional.ofNullable(subject);
    }

    /** What an answer of the same kind is charged that no edits can fix, by how many of the names and constants it has. */
    MistakeKind distanceOf(Phrase answer) {
        if (looksUp() && read(answer).filter(Change::insertsConstants).isPresent()) {
            return MistakeKind.HARD_CODED;
        }
        Set<String> names = runner.schema().tables().stream()
                .flatMap(table -> Stream.concat(
                        Stream.of(table.name().name()), table.columns().stream().map(Column::name)))
                .collect(Collectors.toSet());
        List<String> wanted = text.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER
                        || token.kind() == Token.Kind.STRING
                        || names.contains(token.value()))
                .map(Token::value)
                .distinct()
                .filter(word -> !subjects(text).contains(word))
                .toList();
        int shared = Lists.filter(wanted, Lists.map(answer.tokens(), Token::value)::contains)
                .size();
        return 3 * shared >= 2 * wanted.size()
                ? MistakeKind.OTHER_APPROACH
                : 3 * shared >= wanted.size() ? MistakeKind.PARTIAL_APPROACH : MistakeKind.NO_CORE;
    }

    /** Whether it reads a table for its values. */
    boolean looksUp() {
        return text.names().contains("select") && text.names().contains("from");
    }

    /** Whether the answer has the same verb and table. */
    boolean isLike(Phrase answer) {
        return answer.verb().replace("replace", "insert").equals(text.verb().replace("replace", "insert"))
                && touches(answer);
    }

    /** Whether the answer changes the same table. */
    boolean touches(Phrase answer) {
        // Another system's way, such as DELETE e FROM emp e, has no table where the target stands.
        boolean astray = Script.changesRows(answer)
                && subjects(answer).stream()
                        .noneMatch(name -> runner.schema().resolve(name).isPresent());
        return !Collections.disjoint(subjects(text), astray ? answer.names() : subjects(answer));
    }

    private static List<String> subjects(Phrase statement) {
        return Script.changesRows(statement)
                ? Lists.map(Script.targets(statement), Token::value)
                : List.of(Script.subject(statement));
    }

    /** The answer's clauses, if it is the same kind of statement on the same table. */
    Optional<Change> read(Phrase answer) {
        return Change.of(answer, runner.schema())
                .filter(own -> change != null
                        && own.verb() == change.verb()
                        && own.table().equals(change.table()));
    }

    /** The answer's query over the model's columns. A column that the model leaves alone stands for one that it sets. */
    Optional<ChangeQuery> queryOf(Change answer) {
        return query == null || change == null || !answer.rows().isEmpty()
                ? Optional.empty()
                : Optional.of(ChangeQuery.of(answer, change.columnNames(), renamed(answer)));
    }

    /** For some of the model's columns, the column that the answer has in its place. */
    Map<String, String> renamed(Change answer) {
        List<String> wanted = Objects.requireNonNull(change).columnNames();
        List<String> missing =
                Lists.filter(wanted, column -> !answer.columnNames().contains(column));
        List<String> surplus = Lists.filter(answer.columnNames(), column -> !wanted.contains(column));
        return IntStream.range(0, Math.min(missing.size(), surplus.size()))
                .boxed()
                .collect(Collectors.toMap(missing::get, surplus::get));
    }

    Optional<QueryEngine.Opinion> opinionOf(Change answer, SearchMode mode) {
        List<String> wanted = Objects.requireNonNull(change).columnNames();
        boolean shuffled = answer.verb() == Change.Verb.INSERT
                && !wanted.equals(answer.columnNames())
                && Lists.sameElements(wanted, answer.columnNames());
        return queryOf(answer)
                .map(own -> Objects.requireNonNull(query).judge(own.text().text(), !shuffled, mode));
    }

    /** The same for statements whose queries have one canonical form. */
    Optional<String> shapeOf(Phrase answer) {
        return read(answer)
                .filter(own -> Lists.sameElements(
                        own.columnNames(), Objects.requireNonNull(change).columnNames()))
                .flatMap(own -> queryOf(own)
                        .map(sql -> own.options()
                                + own.columnNames()
                                + Objects.requireNonNull(query)
                                        .shapeOf(sql.text().text())));
    }

    Screen.Prospect inMemory(Phrase statement) {
        return read(statement)
                .flatMap(this::queryOf)
                .map(own -> Objects.requireNonNull(query).inMemory(own.text().text()))
                .orElse(Screen.Prospect.UNKNOWN);
    }

    /** Whether a valid answer is shown to leave the same rows on every valid database. */
    boolean proves(Phrase statement) {
        if (statement.spelling().equals(text.spelling())) {
            return true;
        }
        Change answer = read(statement).filter(this::isPlain).orElse(null);
        if (answer == null
                || change == null
                || query == null
                || !isPlain(change)
                || !answer.options().equals(change.options())
                || !change.columnNames().containsAll(answer.columnNames())
                || (answer.verb() == Change.Verb.INSERT
                        && !Lists.sameElements(answer.columnNames(), change.columnNames()))) {
            return false;
        }
        List<String> forms =
                queryOf(answer).map(own -> own.forms(change.columnNames())).orElse(List.of());
        return !forms.isEmpty()
                && areStoredAlike(change, forms.get(0))
                && (forms.stream().anyMatch(query::isProvedByRules)
                        || forms.stream().anyMatch(query::isProvedBySolver));
    }

    /**
     * Whether both insert constants and nothing else, so that one run in which they leave the same rows is a proof. A
     * counter or the clock must fill the same columns of both.
     */
    boolean insertsConstantsLike(Phrase statement) {
        return change != null
                && change.insertsConstants()
                && isPlain(change)
                && read(statement)
                        .filter(Change::insertsConstants)
                        .filter(answer -> Lists.sameElements(computed(answer), computed(change)))
                        .isPresent();
    }

    private List<String> computed(Change insert) {
        return runner.definition(insert.table().name()).stream()
                .flatMap(table -> Stream.concat(
                        table.counters().stream(),
                        table.defaults().keySet().stream()
                                .filter(column ->
                                        Volatility.varies(table.defaults().getOrDefault(column, "")))))
                .distinct()
                .filter(column -> !GeneratedValues.gives(insert, column))
                .toList();
    }

    /**
     * A trigger sees which rows are touched, and in what order. So does ON CONFLICT, a LIMIT, and in some systems a new
     * value that reads the table which is being updated. RETURNING may fail.
     */
    private boolean isPlain(Change statement) {
        String table = statement.table().name().name();
        Set<String> readers = Stream.concat(
                        Stream.of(table),
                        runner.schema().views().stream().map(view -> view.name().name()))
                .collect(Collectors.toSet());
        boolean seesOwnChanges = Syntax.of(runner.schema()).updatesInPlace()
                && statement.values().stream()
                        .anyMatch(value -> value.names().contains("select")
                                && (!statement.with().isEmpty()
                                        || IntStream.range(0, value.size())
                                                .anyMatch(i -> readers.contains(
                                                                value.token(i).value())
                                                        && !value.has(i + 1, "."))));
        Phrase returning = statement.statement().from(statement.statement().find(0, "returning") + 1);
        return !seesOwnChanges
                && statement.options().isEmpty()
                && returning.items().stream().allMatch(item -> item.size() == 1)
                && runner.definition(statement.table().name())
                        .filter(own -> !own.reacts())
                        .isPresent();
    }

    /** Results count 2 and 2.0 as the same, but a column of text would not store them alike. */
    private boolean areStoredAlike(Change model, String answer) {
        Query own = TestedQuery.read(answer, runner.schema()).tree();
        Query wanted = Objects.requireNonNull(subject).tree();
        if (own == null
                || wanted == null
                || own.width() != wanted.width()
                || (model.verb() == Change.Verb.INSERT
                        && own.width() != model.columnNames().size())) {
            return false;
        }
        int first = own.width() - model.columnNames().size();
        return IntStream.range(first, own.width()).allMatch(i -> {
            SqlType one = own.columnTypes().get(i);
            SqlType other = wanted.columnTypes().get(i);
            SqlType stored =
                    model.table().column(model.columnNames().get(i - first)).type();
            if (one.isNumber() && other.isNumber()) {
                return stored.isNumber()
                        ? (one.kind() == SqlType.Kind.FLOAT) == (other.kind() == SqlType.Kind.FLOAT)
                                || !stored.isWholeNumber()
                        : one.equals(other);
            }
            return one.kind() == other.kind()
                    || one.kind() == SqlType.Kind.UNTYPED
                    || other.kind() == SqlType.Kind.UNTYPED
                    || (one.isString() && other.isString());
        });
    }
}
