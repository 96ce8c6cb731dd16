package org.querymark.statement.change;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.edit.Edit;
import org.querymark.mistake.Mistake;
import org.querymark.mistake.MistakeKind;
import org.querymark.parse.Syntax;
import org.querymark.schema.Identifiers;
import org.querymark.schema.TableDefinition;
import org.querymark.statement.fix.Edits;
import org.querymark.statement.text.Change;
import org.querymark.statement.text.Phrase;
import org.querymark.statement.text.Splice;
import org.querymark.support.Lists;

/** The patches that give an INSERT ... VALUES the rows of a model's: value by value, whatever the order of the columns. */
final class RowPatches {
    private final Change wanted;
    private final Change given;
    private final TableDefinition table;
    private final Syntax syntax;

    /** The answer's columns, with each that stands in the place of one of the model's under that name. */
    private final List<String> columns;

    private final List<Patch> patches = new ArrayList<>();

    private RowPatches(Change wanted, Change given, TableDefinition table, Map<String, String> renamed, Syntax syntax) {
        this.syntax = syntax;
        this.wanted = wanted;
        this.given = given;
        this.table = table;
        columns = new ArrayList<>(given.columnNames());
        List<String> listed = wanted.columnNames();
        if (given.columns().isEmpty()
                && !wanted.columns().isEmpty()
                && columns.size() == listed.size()
                && (!columns.equals(listed)
                        || listed.size() < table.table().columns().size())) {
            int asTyped = differingValues();
            Collections.copy(columns, listed);
            if (differingValues() <= asTyped) {
                String list = String.join(", ", Lists.map(listed, Identifiers::quote));
                patches.add(Patch.of(
                        List.of(Splice.at(given.target().span().end(), " (" + list + ")")),
                        Edits.of(
                                Edit.Kind.INSERT,
                                new Mistake(MistakeKind.SQL_RULE, "list of columns"),
                                given.target().span(),
                                "which columns your values go into",
                                "List the columns `" + list + "` after the table's name")));
            } else {
                Collections.copy(columns, given.columnNames());
            }
        }
        for (String right : given.columns().isEmpty() ? List.<String>of() : wanted.columnNames()) {
            int index = columns.indexOf(renamed.getOrDefault(right, right));
            if (renamed.containsKey(right) && !table.counters().contains(columns.get(index))) {
                MistakeKind kind = table.table().indexOf(columns.get(index)) < 0
                        ? MistakeKind.WRONG_NAME
                        : MistakeKind.WRONG_COLUMN;
                patches.add(Patch.replacing(
                        given.columns().get(index), Identifiers.quote(right), new Mistake(kind, subject(right))));
                columns.set(index, right);
            }
        }
    }

    private int differingValues() {
        return given.rows().stream()
                .mapToInt(own -> wanted.rows().stream()
                        .mapToInt(right -> differing(own, right).size())
                        .min()
                        .orElse(0))
                .sum();
    }

    /** Nothing if a row does not have a value for each of its columns. */
    static Optional<List<Patch>> of(
            Change wanted, Change given, TableDefinition table, Map<String, String> renamed, Syntax syntax) {
        if (given.rows().stream()
                .anyMatch(row -> values(row).size() != given.columnNames().size()
                        || values(row).stream().anyMatch(Phrase::isEmpty))) {
            return Optional.empty();
        }
        return Optional.of(new RowPatches(wanted, given, table, renamed, syntax).all());
    }

    private static List<Phrase> values(Phrase row) {
        return row.inside(0).items();
    }

    private String subject(String column) {
        return table.name().name() + "." + column;
    }

    private List<Patch> all() {
        // The likest rows pair up first.
        Map<Phrase, Phrase> pairs = new LinkedHashMap<>();
        for (int alike = columns.size(); alike >= 0; alike--) {
            for (Phrase own : given.rows()) {
                for (Phrase right : wanted.rows()) {
                    if (!pairs.containsKey(own)
                            && !pairs.containsValue(right)
                            && columns.size() - differing(own, right).size() == alike) {
                        pairs.put(own, right);
                    }
                }
            }
        }
        pairs.forEach(this::cells);
        List<String> missing = Lists.filter(wanted.columnNames(), column -> !columns.contains(column));
        if (!missing.isEmpty()) {
            addColumns(missing, pairs);
        }
        boolean followsOne = false;
        for (int i = 0; i < given.rows().size(); i++) {
            Phrase row = given.rows().get(i);
            if (!pairs.containsKey(row)) {
                patches.add(Patch.of(
                        List.of(Splice.removing(given.rows(), i, followsOne)),
                        Edits.of(
                                Edit.Kind.REMOVE,
                                new Mistake(
                                        MistakeKind.SURPLUS_ROW, table.name().name()),
                                row.span(),
                                row.shortened(),
                                "Remove the row " + row.shortened())));
            }
            followsOne |= pairs.containsKey(row);
        }
        for (Phrase right : Lists.filter(wanted.rows(), row -> !pairs.containsValue(row))) {
            String row = "("
                    + String.join(", ", Lists.map(Lists.concat(columns, missing), column -> valueFor(column, right)))
                    + ")";
            patches.add(Patch.of(
                    List.of(Splice.at(given.source().span().end(), ", " + row)),
                    Edits.of(
                            Edit.Kind.INSERT,
                            new Mistake(MistakeKind.MISSING_ROW, table.name().name() + " " + right.spelling()),
                            given.source().span(),
                            "the rows that your statement inserts",
                            "Add the row `" + row + "`")));
        }
        return patches;
    }

    /** What the model's row gives the column, or else what the column gets by itself. */
    private String valueFor(String column, Phrase right) {
        int index = wanted.columnNames().indexOf(column);
        return index >= 0
                ? values(right).get(index).sql()
                : table.counters().contains(column)
                        ? syntax.counted()
                        : table.defaults().getOrDefault(column, "NULL");
    }

    private List<Integer> differing(Phrase own, Phrase right) {
        return IntStream.range(0, columns.size())
                .filter(i -> !values(own).get(i).sql().equals(valueFor(columns.get(i), right)))
                .boxed()
                .toList();
    }

    private void cells(Phrase own, Phrase right) {
        List<Integer> differing = differing(own, right);
        List<String> typed = Lists.map(differing, i -> values(own).get(i).sql());
        List<String> meant = Lists.map(differing, i -> valueFor(columns.get(i), right));
        boolean swapped = differing.size() > 1 && Lists.sameElements(typed, meant);
        for (int i = 0; i < differing.size(); i++) {
            String column = columns.get(differing.get(i));
            Mistake mistake = swapped
                    ? new Mistake(MistakeKind.COLUMN_ORDER, "")
                    : new Mistake(kindOf(column, values(own).get(differing.get(i)), right), subject(column));
            patches.add(Patch.replacing(values(own).get(differing.get(i)), meant.get(i), mistake));
        }
    }

    private MistakeKind kindOf(String column, Phrase typed, Phrase right) {
        int index = wanted.columnNames().indexOf(column);
        if (index < 0) {
            return MistakeKind.SURPLUS_ASSIGNMENT;
        }
        return values(right).get(index).names().contains("select")
                        && !typed.names().contains("select")
                ? MistakeKind.MISSING_STEP
                : MistakeKind.WRONG_CONSTANT;
    }

    private void addColumns(List<String> missing, Map<Phrase, Phrase> pairs) {
        String list = String.join(", ", Lists.map(missing, Identifiers::quote));
        List<Splice> splices = new ArrayList<>(List.of(
                given.columns().isEmpty()
                        ? Splice.at(
                                given.target().span().end(),
                                " (" + String.join(", ", Lists.map(columns, Identifiers::quote)) + ", " + list + ")")
                        : Splice.at(
                                given.columns()
                                        .get(given.columns().size() - 1)
                                        .span()
                                        .end(),
                                ", " + list)));
        List<String> added = new ArrayList<>();
        pairs.forEach((own, right) -> {
            added.add(String.join(", ", Lists.map(missing, column -> valueFor(column, right))));
            splices.add(Splice.at(own.inside(0).span().end(), ", " + added.get(added.size() - 1)));
        });
        Edit edit = Edits.of(
                Edit.Kind.INSERT,
                new Mistake(MistakeKind.MISSING_ASSIGNMENT, subject(String.join(", ", missing))),
                given.target().span(),
                "the columns that your statement fills",
                "Also fill `" + list + "`, with `" + added.get(0) + "`"
                        + (added.size() > 1 ? " in the first row, and likewise in the others" : ""));
        patches.add(Patch.of(splices, edit));
    }
}
