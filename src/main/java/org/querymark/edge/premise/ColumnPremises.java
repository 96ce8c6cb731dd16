package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Identifiers;
import org.querymark.schema.SqlType;
import org.querymark.support.Lists;

/** No value is NULL, and two columns that go together in the sample rows always do. */
final class ColumnPremises {
    private static final int MIN_ROWS = 10;

    /** Fewer rows, or fewer different values, go together by chance too often. */
    private static final int MIN_SUPPORT = 3;

    private static final int MAX_CATEGORIES = 8;

    private final Tables tables;
    private final int table;
    private final List<List<Datum>> sample;

    private ColumnPremises(Tables tables, int table) {
        this.tables = tables;
        this.table = table;
        this.sample = tables.sample().rows(table);
    }

    static List<Premise> of(Tables tables, int table) {
        ColumnPremises premises = new ColumnPremises(tables, table);
        List<Premise> found = new ArrayList<>();
        for (ColumnId column : ColumnId.all(tables.schema(), table)) {
            List<ColumnId> others = premises.partners(column);
            // Where another column says when this one is NULL, the NULL is no accident.
            others.stream()
                    .flatMap(other -> premises.presence(column, other).stream())
                    .findFirst()
                    .or(() -> premises.notNull(column))
                    .ifPresent(found::add);
            for (ColumnId other : others) {
                premises.dependency(column, other)
                        .or(() -> premises.order(column, other))
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private List<ColumnId> partners(ColumnId column) {
        List<ColumnId> all = tables.columns(table);
        return sample.size() < MIN_ROWS || !all.contains(column)
                ? List.of()
                : Lists.filter(
                        all,
                        other -> !other.equals(column)
                                && (tables.isRead(column, tables.model()) || tables.isRead(other, tables.model())));
    }

    private Optional<Premise> notNull(ColumnId column) {
        boolean partOfReference = tables.impliedLinks().stream()
                .anyMatch(link -> link.child() == table
                        && link.columns().contains(column.column())
                        && !LinkPremises.isOptional(link, tables));
        if (!tables.column(column).nullable() || tables.column(column).generated() || partOfReference) {
            return Optional.empty();
        }
        List<ColumnId> alone = List.of(column);
        Premise premise = tables.premise(
                tables.id(table).equals(Optional.of(column)) ? MistakeKind.REPEATED_IDS : MistakeKind.NULLS,
                alone,
                tables.fullName(column) + " is NULL",
                new ValueRule(column, value -> !value.isNull(), List.of()));
        return Optional.of(
                tables.hasNullInSample(column)
                        ? premise
                        : premise.statedBy(List.of(tables.constraint(Assumptions.Kind.NOT_NULL, alone))));
    }

    /** As an account has a closing date just if its status is 'closed'. */
    private Optional<Premise> presence(ColumnId column, ColumnId status) {
        SqlType type = tables.column(status).type();
        int present = tables.sampleOf(column).size();
        if (!(type.isString() || type.kind() == SqlType.Kind.ENUM || type.kind() == SqlType.Kind.BOOLEAN)
                || Math.min(present, sample.size() - present) < MIN_SUPPORT
                || tables.hasNullInSample(status)
                || distinct(status) > Math.min(MAX_CATEGORIES, sample.size() / MIN_SUPPORT)) {
            return Optional.empty();
        }
        List<Datum> states = sample.stream()
                .filter(row -> !row.get(column.column()).isNull())
                .map(row -> row.get(status.column()))
                .distinct()
                .sorted()
                .toList();
        String listed = String.join(", ", Lists.map(states, state -> Identifiers.quoteText(state.text())));
        String check = "coalesce(" + tables.sql(status) + " IN (" + listed + "), false) = (" + tables.sql(column)
                + " IS NOT NULL)";
        return together(
                        column,
                        status,
                        tables.fullName(column) + " and " + tables.sql(status) + " contradict each other",
                        row -> row.get(column.column()).isNull() != states.contains(row.get(status.column())))
                .map(premise -> tables.checked(premise, table, check));
    }

    /** As a thing starts before it ends. */
    private Optional<Premise> order(ColumnId start, ColumnId end) {
        SqlType type = tables.column(start).type();
        boolean times = type.kind() == SqlType.Kind.DATE || type.kind() == SqlType.Kind.TIMESTAMP;
        Predicate<List<Datum>> isBefore = row ->
                !row.get(end.column()).isNull() && row.get(start.column()).compareTo(row.get(end.column())) < 0;
        if (!times
                || !type.equals(tables.column(end).type())
                || sample.stream().filter(isBefore).count() < MIN_SUPPORT) {
            return Optional.empty();
        }
        return together(
                        start,
                        end,
                        tables.fullName(end) + " is before " + tables.sql(start),
                        row -> row.get(start.column()).isNull()
                                || row.get(start.column()).compareTo(row.get(end.column())) <= 0)
                .map(premise -> tables.checked(premise, table, tables.sql(start) + " <= " + tables.sql(end)));
    }

    private Optional<Premise> together(ColumnId first, ColumnId second, String when, Predicate<List<Datum>> isUsual) {
        return ifShown(first, second, when, new RowRule(table, List.of(first.column(), second.column()), isUsual));
    }

    /** As a postcode gives the city. Half of the sample rows at least must put it to the test. */
    private Optional<Premise> dependency(ColumnId from, ColumnId to) {
        String when = "rows of " + tables.name(table).sql() + " with the same " + tables.sql(from) + " differ in "
                + tables.sql(to);
        return ifShown(from, to, when, new DependencyRule(table, from.column(), to.column()))
                .filter(premise -> !tables.hasNullInSample(from) && !tables.hasNullInSample(to))
                .filter(premise -> 2 * distinct(from) <= sample.size() && distinct(to) >= MIN_SUPPORT);
    }

    private Optional<Premise> ifShown(ColumnId first, ColumnId second, String when, Rule rule) {
        return rule.holdsIn(tables.sample())
                ? Optional.of(tables.premise(MistakeKind.DISAGREEING_COLUMNS, List.of(first, second), when, rule))
                : Optional.empty();
    }

    private int distinct(ColumnId column) {
        return new HashSet<>(tables.sampleOf(column)).size();
    }
}
