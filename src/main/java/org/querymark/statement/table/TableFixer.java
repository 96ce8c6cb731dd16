package org.querymark.statement.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.query.Span;
import org.querymark.schema.Identifiers;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.fix.Revision;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Script;
import org.querymark.statement.text.Splice;

/**
 * Fixes a wrong answer towards one model answer, in rounds: its names first, then its columns, then its constraints.
 * Where the text cannot be changed any further, the mistakes found so far are charged, and the fixed text is the model
 * answer. For one thread.
 */
final class TableFixer {
    private static final int MAX_ROUNDS = 30;

    private final ModelTables model;
    private final Script answer;

    private final List<Edit> edits = new ArrayList<>();

    /** What is added to a table or a column that was missing belongs to that mistake. */
    private final List<Mismatch> supplied = new ArrayList<>();

    private Revision revision;

    TableFixer(ModelTables model, Script answer) {
        this.model = model;
        this.answer = answer;

        revision = Revision.of(answer);
    }

    /**
     * The edits, and the text that has the model answer's tables if one was reached.
     *
     * @param fixed null if none was
     */
    record Result(List<Edit> edits, @Nullable Script fixed) {}

    Result fix(List<TableDefinition> given, ModelTables.Comparison first) {
        List<TableDefinition> tables = given;
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < MAX_ROUNDS && seen.add(revision.script().text()); round++) {
            Optional<List<TableDefinition>> renamed =
                    Renaming.first(model.tables(), tables, model.before()).flatMap(this::rename);
            if (renamed.isPresent()) {
                tables = renamed.get();
                continue;
            }
            List<ModelTables.Shown> mistakes =
                    (round == 0 ? first : model.compare(revision.script(), tables)).mistakes();
            if (mistakes.isEmpty()) {
                return new Result(edits, revision.script());
            }
            mistakes.forEach(each -> take(each.mismatch()));
            tables = model.tablesOf(revision.script()).orElse(null);
            if (tables == null) {
                break;
            }
        }
        return new Result(edits, null);
    }

    /** The tables after it; nothing if the text does not take it. */
    private Optional<List<TableDefinition>> rename(Renaming renaming) {
        List<Splice> splices = renaming.splices(revision.script());
        Revision renamed = revision.then(splices);
        Optional<List<TableDefinition>> tables =
                splices.isEmpty() ? Optional.empty() : model.tablesOf(renamed.script());
        if (tables.isPresent()) {
            Mistake mistake = new Mistake(
                    MistakeKind.WRONG_NAME,
                    (renaming.column() == null ? "" : renaming.table().name() + ".") + renaming.name());
            charge(
                    Edit.Kind.REPLACE,
                    mistake,
                    splices.get(0).span(),
                    false,
                    "Change the name `" + Identifiers.quote(renaming.old()) + "` to `" + renaming.name() + "`");
            revision = renamed;
        }
        return tables;
    }

    private void take(Mismatch found) {
        TableEdits.Change change = TableEdits.of(found, revision.script(), model);
        Optional<Mismatch> cause = supplied.stream()
                .filter(each -> each.table().equals(found.table())
                        && (each.aspect() == Aspect.TABLE
                                || (found.columns().stream().anyMatch(each.columns()::contains)
                                        && (each.aspect() == Aspect.COLUMN
                                                || found.aspect() == Aspect.NOT_NULL
                                                || found.aspect() == Aspect.DEFAULT))))
                .findFirst();
        if (cause.isEmpty()
                || (cause.get().aspect() == Aspect.KEY && cause.get().wanted().isEmpty())) {
            charge(
                    found.wanted().isEmpty()
                            ? Edit.Kind.REMOVE
                            : found.given().isEmpty() ? Edit.Kind.INSERT : Edit.Kind.REPLACE,
                    cause.orElse(found).mistake(),
                    change.place(),
                    change.named(),
                    change.how());
        }
        boolean supplies = found.aspect() == Aspect.TABLE || found.aspect() == Aspect.COLUMN;
        if (supplies
                || (found.aspect() == Aspect.KEY
                        && found.wanted().isEmpty()
                        && found.given().get(0).sql().startsWith("PRIMARY"))) {
            supplied.add(found);
        }
        revision = revision.then(change.splices());
    }

    /** The first level of a hint quotes the submitted text alone. */
    private void charge(Edit.Kind kind, Mistake mistake, @Nullable Span place, boolean named, String how) {
        Span span = revision.back(place);
        Phrase words = answer.phrase(span == null ? "" : span.of(answer.text()));
        Edit edit = Edits.of(
                kind,
                mistake,
                words.isEmpty() ? null : span,
                words.isEmpty()
                        ? "which tables your answer leaves"
                        : named ? "the definition of " + words.shortened() : words.shortened(),
                how);
        if (edits.stream()
                .noneMatch(each -> each.hint().how().equals(edit.hint().how()) && mistake.equals(each.mistake()))) {
            edits.add(edit);
        }
    }
}
