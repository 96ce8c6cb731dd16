package org.querymark.edge.premise;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;
import org.querymark.schema.NameHints;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** Names and ids are unique, and no row is stored twice. */
final class KeyPremises {
    /** So many different values in the sample data are no accident. */
    private static final int MIN_ROWS = 6;

    /** A column with fewer different values than this share of its rows holds categories, not names. */
    private static final double MIN_DISTINCT = 0.7;

    private final Tables tables;
    private final int table;
    private final Table definition;

    private KeyPremises(Tables tables, int table) {
        this.tables = tables;
        this.table = table;
        this.definition = tables.table(table);
    }

    static List<Premise> of(Tables tables, int table) {
        KeyPremises keys = new KeyPremises(tables, table);
        return Stream.of(keys.ids(), keys.rows(), keys.references(), keys.names())
                .flatMap(premises -> premises)
                .toList();
    }

    private Stream<Premise> ids() {
        return tables.id(table).stream()
                .map(List::of)
                .filter(this::isUndeclared)
                .map(id -> unique(MistakeKind.REPEATED_IDS, id, true));
    }

    private Stream<Premise> rows() {
        List<ColumnId> all = ColumnId.all(tables.schema(), table);
        if (all.isEmpty() || !definition.keys().isEmpty()) {
            return Stream.empty();
        }
        String name = definition.name().sql();
        UniqueRule rule = new UniqueRule(table, positions(all), false);
        return Stream.of(Premise.of(MistakeKind.REPEATED_ROWS, name, name + " holds the same row twice", rule)
                .onlyFor(queries -> queries.mentions(definition.name().name()))
                .statedBy(all.equals(tables.columns(table)) ? constraints(all, rule) : List.of()));
    }

    /** A table that links others, and has more columns, often links each pair once. Only the sample rows can tell. */
    private Stream<Premise> references() {
        List<ColumnId> references = Lists.filter(tables.columns(table), tables::isReference);
        boolean likely = references.size() > 1
                && references.size() < definition.columns().size()
                && isUndeclared(references)
                && isUniqueInSample(references);
        if (!likely) {
            return Stream.empty();
        }
        Premise once = unique(MistakeKind.REPEATED_IDS, references, false);
        // A key with further columns says plainly that a pair may come again.
        List<String> names =
                Lists.map(references, column -> tables.column(column).name());
        return Stream.of(
                definition.keys().stream().anyMatch(key -> key.columns().containsAll(names))
                        ? Premise.of(MistakeKind.MISSED_CASE, "repeated pairs", once.when(), once.rule())
                                .onlyFor(once::concerns)
                        : once);
    }

    private Stream<Premise> names() {
        List<ColumnId> texts = Lists.filter(
                tables.columns(table),
                column -> tables.column(column).type().isString() && !tables.isIdOrReference(column));
        List<ColumnId> fullName = Stream.<Predicate<String>>of(NameHints::isFirstName, NameHints::isLastName)
                .flatMap(part -> texts.stream()
                        .filter(column -> part.test(tables.column(column).name()))
                        .limit(1))
                .toList();
        // Where the model answer knows people by one of their names, that name stands for them.
        List<ColumnId> read = Lists.filter(fullName, part -> tables.isRead(part, tables.model()));
        Stream<List<ColumnId>> single = texts.stream()
                .filter(column -> fullName.contains(column) ? read.equals(List.of(column)) : isName(column))
                .flatMap(name ->
                        Stream.of(List.of(name), withWhatTellsApart(name)).distinct());
        return Stream.concat(Stream.of(fullName).filter(parts -> parts.size() == 2), single)
                .filter(this::isUndeclared)
                .map(columns -> unique(MistakeKind.NAMESAKES, columns, true));
    }

    /** Where the sample rows have namesakes that the model answer tells apart, as by a year of birth, the two. */
    private List<ColumnId> withWhatTellsApart(ColumnId name) {
        List<ColumnId> read = Lists.filter(
                tables.columns(table),
                column -> column.equals(name)
                        || (!tables.isIdOrReference(column) && tables.isRead(column, tables.model())));
        return read.size() == 2 && !isUniqueInSample(List.of(name)) && isUniqueInSample(read) ? read : List.of(name);
    }

    private boolean isName(ColumnId column) {
        List<Datum> values = tables.sampleOf(column);
        return NameHints.isLabelOf(tables.column(column).name(), definition)
                ? new HashSet<>(values).size() >= MIN_DISTINCT * values.size()
                : isUniqueInSample(List.of(column)) || (values.isEmpty() && isAllButTheId(column));
    }

    /** As in a table of codes and their meanings. */
    private boolean isAllButTheId(ColumnId column) {
        return definition.columns().size() == 2
                && tables.id(table).filter(id -> !id.equals(column)).isPresent();
    }

    private boolean isUniqueInSample(List<ColumnId> columns) {
        return tables.sample().rows(table).size() >= MIN_ROWS
                && new UniqueRule(table, positions(columns), false).holdsIn(tables.sample());
    }

    private boolean isUndeclared(List<ColumnId> columns) {
        return !tables.isKey(table, positions(columns));
    }

    private Premise unique(MistakeKind kind, List<ColumnId> columns, boolean keepsRows) {
        String names = String.join(" and ", Lists.map(columns, tables::sql));
        String when = kind == MistakeKind.NAMESAKES
                ? "two " + NameHints.plural(definition)
                        + (names.matches("name|title") ? " share a " : " have the same ")
                : "two rows of " + definition.name().sql() + " have the same ";
        UniqueRule rule = new UniqueRule(table, positions(columns), keepsRows);
        return tables.premise(kind, columns, when + names, rule).statedBy(constraints(columns, rule));
    }

    /** UNIQUE lets NULLs repeat, so it needs NOT NULL beside it. */
    private List<Assumption> constraints(List<ColumnId> columns, UniqueRule rule) {
        if (!rule.holdsIn(tables.sample()) || columns.stream().anyMatch(tables::hasNullInSample)) {
            return List.of();
        }
        List<ColumnId> nullable =
                Lists.filter(columns, column -> tables.column(column).nullable());
        Assumption unique = tables.constraint(Assumptions.Kind.UNIQUE, columns);
        return nullable.isEmpty()
                ? List.of(unique)
                : List.of(unique, tables.constraint(Assumptions.Kind.NOT_NULL, nullable));
    }

    private static List<Integer> positions(List<ColumnId> columns) {
        return Lists.map(columns, ColumnId::column);
    }
}
