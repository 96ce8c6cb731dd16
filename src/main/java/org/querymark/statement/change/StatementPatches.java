package org.querymark.statement.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.edit.Hint;
import org.querymark.edit.SearchMode;
import org.querymark.edit.search.Fix;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.mistake.Severity;
import org.querymark.parse.Syntax;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.run.StatementRunner;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.ChangeQuery;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/** The patches that make one statement say what a model's does. Some may prove needless. */
final class StatementPatches {
    /** More differing words than this are no slip. */
    private static final int MAX_WORDS = 8;

    private final ModelStatement model;
    private final Change wanted;
    private final Change given;
    private final List<Patch> patches = new ArrayList<>();

    private StatementPatches(ModelStatement model, Change given) {
        this.model = model;
        this.wanted = Objects.requireNonNull(model.change());
        this.given = given;
    }

    /** By its clauses and its query; nothing if they give no way. {@code share} is the statement's of the marks. */
    static Optional<List<Patch>> byClauses(
            ModelStatement model, Phrase answer, StatementRunner runner, Script script, SearchMode mode, double share) {
        Change given = model.read(answer).orElse(null);
        if (given == null) {
            return Optional.empty();
        }
        StatementPatches found = new StatementPatches(model, given);
        found.conflicts();
        if (!given.rows().isEmpty() && !found.wanted.rows().isEmpty()) {
            return runner.definition(given.table().name())
                    .flatMap(table ->
                            RowPatches.of(found.wanted, given, table, model.renamed(given), Syntax.of(runner.schema())))
                    .map(rows -> Lists.concat(found.patches, rows));
        }
        found.columns();
        return found.query(script, mode, share) ? Optional.of(found.patches) : Optional.empty();
    }

    /** For {@code SET a = 1 AND b = 2}, which some systems take for one assignment. */
    static Optional<List<Patch>> byCommas(ModelStatement model, Phrase answer) {
        Change wanted = model.change();
        List<Patch> patches = new ArrayList<>();
        for (Phrase value : model.read(answer).map(Change::values).orElse(List.of())) {
            for (int at = value.find(0, "and"); wanted != null && at < value.size(); at = value.find(at + 1, "and")) {
                if (value.has(at + 2, "=")
                        && wanted.columnNames().contains(value.token(at + 1).value())) {
                    patches.add(Patch.replacing(
                            value.part(at, at + 1), ",", new Mistake(MistakeKind.SQL_RULE, "and between assignments")));
                }
            }
        }
        return patches.isEmpty() ? Optional.empty() : Optional.of(patches);
    }

    /** By the words in which the two differ, if those are few and stand together. */
    static Optional<List<Patch>> byWords(ModelStatement model, Phrase answer) {
        Phrase wanted = model.text();
        int most = Math.min(wanted.size(), answer.size());
        int head = (int) IntStream.range(0, most)
                .takeWhile(i -> same(wanted, i, answer, i))
                .count();
        int tail = (int) IntStream.range(1, most - head + 1)
                .takeWhile(i -> same(wanted, wanted.size() - i, answer, answer.size() - i))
                .count();
        Phrase old = answer.part(head, answer.size() - tail);
        Phrase right = wanted.part(head, wanted.size() - tail);
        if (head == 0
                || Math.max(old.size(), right.size()) > MAX_WORDS
                || 3 * right.size() > wanted.size()
                || old.size() + right.size() == 0) {
            return Optional.empty();
        }
        Phrase before = answer.part(head - 1, head);
        if (old.isEmpty()) {
            Mistake mistake = new Mistake(
                    right.token(0).isAny("and", "where") ? MistakeKind.MISSING_CONDITION : MistakeKind.WRONG_FORMULA,
                    right.spelling());
            return Optional.of(List.of(Patch.of(
                    List.of(Splice.at(before.span().end(), " " + right.sql())),
                    Edits.of(
                            Edit.Kind.INSERT,
                            mistake,
                            before.span(),
                            "what follows " + before.shortened(),
                            "Add " + right.quoted() + " after " + before.shortened()))));
        } else if (right.isEmpty()) {
            Mistake mistake = new Mistake(
                    old.token(0).isAny("and", "where") ? MistakeKind.SURPLUS_CONDITION : MistakeKind.WRONG_FORMULA,
                    old.spelling());
            return Optional.of(List.of(Patch.of(
                    List.of(new Splice(new Span(before.span().end(), old.span().end()), "")),
                    Edits.of(Edit.Kind.REMOVE, mistake, old.span(), old.shortened(), "Remove " + old.shortened()))));
        }
        MistakeKind kind = old.size() + right.size() > 2
                ? MistakeKind.WRONG_FORMULA
                : switch (right.token(0).kind()) {
                    case NUMBER, STRING -> MistakeKind.WRONG_CONSTANT;
                    case SYMBOL -> MistakeKind.WRONG_OPERATOR;
                    default -> MistakeKind.WRONG_COLUMN;
                };
        return Optional.of(List.of(Patch.replacing(old, right.sql(), new Mistake(kind, right.spelling()))));
    }

    private static boolean same(Phrase one, int at, Phrase other, int otherAt) {
        return one.part(at, at + 1)
                .spelling()
                .equals(other.part(otherAt, otherAt + 1).spelling());
    }

    /** OR IGNORE and ON CONFLICT are two ways to say one thing, so they change together. */
    private void conflicts() {
        if (given.verb() != Change.Verb.INSERT || given.options().equals(wanted.options())) {
            return;
        }
        Phrase statement = given.statement();
        Phrase head = statement.part(statement.verbAt(), statement.find(statement.verbAt(), "into"));
        Phrase right = wanted.statement()
                .part(
                        wanted.statement().verbAt(),
                        wanted.statement().find(wanted.statement().verbAt(), "into"));
        int end = given.source().span().end();
        List<Splice> splices = new ArrayList<>(List.of(new Splice(
                new Span(end, given.tail().isEmpty() ? end : given.tail().span().end()),
                wanted.tail().isEmpty() ? "" : " " + wanted.tail().sql())));
        List<String> how = new ArrayList<>();
        if (!head.spelling().equals(right.spelling())) {
            splices.add(new Splice(head.span(), right.sql()));
            how.add("Change " + head.quoted() + " to " + right.quoted());
        }
        if (!given.tail().spelling().equals(wanted.tail().spelling())) {
            how.add(
                    given.tail().isEmpty()
                            ? "Add " + wanted.tail().quoted() + " at the end"
                            : wanted.tail().isEmpty()
                                    ? "Remove " + given.tail().shortened()
                                    : "Change " + given.tail().shortened() + " to "
                                            + wanted.tail().quoted());
        }
        Phrase place = given.tail().isEmpty() ? head : given.tail();
        patches.add(Patch.of(
                splices,
                Edits.of(
                        Edit.Kind.REPLACE,
                        new Mistake(
                                MistakeKind.CONFLICT_HANDLING,
                                given.table().name().name()),
                        place.span(),
                        given.tail().isEmpty() ? "what your statement does if a key is taken" : place.shortened(),
                        String.join(". ", how))));
    }

    private void columns() {
        List<String> names = wanted.columnNames();
        if (given.verb() == Change.Verb.INSERT && !Lists.sameElements(names, given.columnNames())) {
            String list = String.join(", ", Lists.map(names, Identifiers::quote));
            Span place = given.columns().isEmpty()
                    ? given.target().span()
                    : given.columns()
                            .get(0)
                            .span()
                            .cover(given.columns()
                                    .get(given.columns().size() - 1)
                                    .span());
            Splice splice =
                    given.columns().isEmpty() ? Splice.at(place.end(), " (" + list + ")") : new Splice(place, list);
            patches.add(Patch.of(
                    List.of(splice),
                    Edits.of(
                            Edit.Kind.REPLACE,
                            new Mistake(
                                    MistakeKind.WRONG_COLUMN,
                                    given.table().name().name() + " (" + list + ")"),
                            place,
                            "the columns that your statement fills",
                            "List the columns `" + list + "` after the table's name")));
        } else if (given.verb() == Change.Verb.UPDATE) {
            assignments(names);
        }
    }

    private void assignments(List<String> names) {
        Map<String, String> meant = model.renamed(given).entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
        Phrase statement = given.statement();
        int set = statement.find(statement.verbAt(), "set");
        List<Phrase> items = statement
                .part(set + 1, statement.find(set, "from", "where", "order", "limit", "returning"))
                .items();
        boolean followsOne = false;
        for (int i = 0; i < items.size(); i++) {
            String column = given.columnNames().get(i);
            String right = meant.get(column);
            if (right != null) {
                patches.add(Patch.replacing(
                        given.columns().get(i),
                        Identifiers.quote(right),
                        new Mistake(
                                given.table().indexOf(column) < 0 ? MistakeKind.WRONG_NAME : MistakeKind.WRONG_COLUMN,
                                subject(right))));
            } else if (!names.contains(column)) {
                Phrase item = items.get(i);
                patches.add(Patch.of(
                        List.of(Splice.removing(items, i, followsOne)),
                        Edits.of(
                                Edit.Kind.REMOVE,
                                new Mistake(MistakeKind.SURPLUS_ASSIGNMENT, subject(column)),
                                item.span(),
                                item.shortened() + " in the SET clause",
                                "Remove " + item.shortened())));
            }
            followsOne |= right != null || names.contains(column);
        }
    }

    private String subject(String column) {
        return given.table().name().name() + "." + column;
    }

    /** Says whether the query is right, or has a fix that the statement can be given. */
    private boolean query(Script script, SearchMode mode, double share) {
        ChangeQuery query = model.queryOf(given).orElse(null);
        QueryEngine.Opinion opinion = model.opinionOf(given, mode).orElse(null);
        if (query == null || opinion == null || opinion.fix() == null) {
            return opinion != null;
        }
        Fix fix = opinion.fix();
        Phrase edited = script.phrase(fix.fixedSql());
        List<Splice> splices = query.splicesFor(edited).orElse(null);
        if (splices == null) {
            return false;
        }
        double scale = fix.modelSize() == 0 ? 0 : share * Edits.MODEL_SIZE / fix.modelSize();
        boolean listChanges =
                given.verb() == Change.Verb.INSERT && !Lists.sameElements(wanted.columnNames(), given.columnNames());
        List<Edit> edits = new ArrayList<>();
        for (Edit edit : fix.edits()) {
            String unset = query.unsetAt(edit.span()).orElse(null);
            Span span = query.text().back(edit.span());
            if (unset != null) {
                edits.add(Edits.of(
                        Edit.Kind.INSERT,
                        new Mistake(MistakeKind.MISSING_ASSIGNMENT, subject(unset)),
                        span,
                        "the SET clause of your statement",
                        "Add `" + Identifiers.quote(unset) + " = " + query.valueIn(edited, unset)
                                + "` to the SET clause"));
            } else if (listChanges && edit.component() == Component.PROJECTION && edit.kind() != Edit.Kind.REPLACE) {
                // A column of the query comes and goes with one of the list.
                edits.add(new Edit(
                        edit.kind(),
                        edit.component(),
                        0,
                        span,
                        edit.hint(),
                        patches.get(patches.size() - 1).edits().get(0).mistake()));
            } else {
                edits.add(reworded(new Edit(
                        edit.kind(),
                        edit.component(),
                        edit.cost() * scale,
                        span,
                        edit.hint(),
                        share < 1 ? ofPart(edit.mistake()) : edit.mistake())));
            }
        }
        patches.add(new Patch(splices, edits.stream().distinct().toList(), fix.edgeCases()));
        return true;
    }

    /** One statement of several is not the core of the answer. */
    private static @Nullable Mistake ofPart(@Nullable Mistake mistake) {
        return mistake != null && mistake.kind().severity() == Severity.CORE
                ? new Mistake(MistakeKind.OTHER_APPROACH, mistake.subject())
                : mistake;
    }

    /** The outermost block of the query is the statement itself. */
    private Edit reworded(Edit edit) {
        if (given.verb() == Change.Verb.INSERT) {
            return edit;
        }
        boolean updates = given.verb() == Change.Verb.UPDATE;
        UnaryOperator<String> words = text -> text.replace("select list of your query", "SET clause of your query")
                .replace("select list.", "SET clause.")
                .replace(
                        "which rows are kept in your query",
                        "which rows your statement " + (updates ? "changes" : "deletes"))
                .replace(
                        "FROM clause of your query",
                        updates ? "FROM clause of your query" : "USING clause of your query")
                .replace("your query", "your statement")
                .replace("a right query", "a right statement");
        Mistake mistake = edit.mistake();
        boolean shows = mistake != null && mistake.kind() == MistakeKind.WRONG_RESULT_COLUMN;
        Hint hint = new Hint(
                words.apply(edit.hint().where()),
                shows ? MistakeKind.WRONG_COLUMN.label() + "." : edit.hint().what(),
                words.apply(edit.hint().how()));
        return new Edit(
                edit.kind(),
                edit.component(),
                edit.cost(),
                edit.span(),
                hint,
                mistake != null && shows
                        ? new Mistake(MistakeKind.WRONG_COLUMN, mistake.subject(), mistake.block())
                        : mistake);
    }
}
