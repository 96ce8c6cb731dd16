package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.mistake.MistakeKind;
import org.querymark.schema.Assumptions;
import org.querymark.schema.Assumptions.Assumption;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** The tables that a model answer reads and their parents, with all that is known of them before any answer is seen. */
final class Tables {
    private final GeneratorContext context;
    private final Vocabulary model;
    private final ImpliedKeys keys;
    private final Set<Integer> positions = new TreeSet<>();
    private final List<ForeignKeyLink> impliedLinks = new ArrayList<>();

    Tables(GeneratorContext context, Vocabulary model) {
        this.context = context;
        this.model = model;
        this.keys = new ImpliedKeys(context, model);
        model.tables().forEach(this::reach);
    }

    private void reach(int table) {
        if (positions.add(table)) {
            List<ForeignKeyLink> implied = keys.linksFrom(table);
            impliedLinks.addAll(implied);
            Lists.concat(constraints().linksFrom(table), implied).forEach(link -> reach(link.parent()));
        }
    }

    Schema schema() {
        return context.schema();
    }

    Constraints constraints() {
        return context.constraints();
    }

    MemoryDatabase sample() {
        return context.sample();
    }

    /** What the model answer speaks of. */
    Vocabulary model() {
        return model;
    }

    List<Integer> positions() {
        return List.copyOf(positions);
    }

    Table table(int position) {
        return schema().tables().get(position);
    }

    /** Those of a type that is looked into, which a row can be given a value for. */
    List<ColumnId> columns(int table) {
        return Lists.filter(
                ColumnId.all(schema(), table),
                id -> !column(id).generated() && column(id).type().kind() != SqlType.Kind.OTHER);
    }

    Column column(ColumnId id) {
        return id.in(schema());
    }

    Optional<ColumnId> id(int table) {
        return keys.id(table);
    }

    List<ForeignKeyLink> impliedLinks() {
        return impliedLinks;
    }

    /** Both the declared and the implied ones. */
    List<ForeignKeyLink> linksFrom(int table) {
        return Lists.concat(constraints().linksFrom(table), Lists.filter(impliedLinks, link -> link.child() == table));
    }

    boolean isReference(ColumnId column) {
        return linksFrom(column.table()).stream()
                .anyMatch(link -> link.columns().contains(column.column()));
    }

    boolean isIdOrReference(ColumnId column) {
        return isReference(column) || id(column.table()).equals(Optional.of(column));
    }

    /** Whether a declared key makes these columns unique. */
    boolean isKey(int table, List<Integer> columns) {
        return constraints().keys(table).stream().anyMatch(columns::containsAll);
    }

    /** The column's values in the sample data, without the NULLs. */
    List<Datum> sampleOf(ColumnId column) {
        return sample().rows(column.table()).stream()
                .map(row -> row.get(column.column()))
                .filter(value -> !value.isNull())
                .toList();
    }

    boolean isRead(ColumnId column, Vocabulary queries) {
        return queries.mentions(name(column.table()).name())
                && (queries.mentions(column(column).name()) || queries.readsUnnamedColumns());
    }

    TableName name(int table) {
        return table(table).name();
    }

    /** Without its table. */
    String sql(ColumnId column) {
        return Identifiers.quote(column(column).name());
    }

    String fullName(ColumnId column) {
        return name(column.table()).sql() + "." + sql(column);
    }

    /** Such as {@code customer.name} or {@code customer(fname, lname)}. */
    String fullName(List<ColumnId> columns) {
        return columns.size() == 1
                ? fullName(columns.get(0))
                : name(columns.get(0).table()).sql() + "(" + String.join(", ", Lists.map(columns, this::sql)) + ")";
    }

    /** A premise on some columns of one table, for queries that read any of them. */
    Premise premise(MistakeKind kind, List<ColumnId> columns, String when, Rule rule) {
        return Premise.of(kind, fullName(columns), when, rule)
                .onlyFor(queries -> columns.stream().anyMatch(column -> isRead(column, queries)));
    }

    /** The premise, stated by a CHECK unless the sample data would break that. */
    Premise checked(Premise premise, int table, String condition) {
        return premise.rule().holdsIn(sample())
                ? premise.statedBy(List.of(new Assumption(name(table).sql(), Assumptions.Kind.CHECK, condition)))
                : premise;
    }

    /** A UNIQUE or NOT NULL constraint on columns of one table. */
    Assumption constraint(Assumptions.Kind kind, List<ColumnId> columns) {
        return new Assumption(
                name(columns.get(0).table()).sql(), kind, String.join(", ", Lists.map(columns, this::sql)));
    }

    boolean hasNullInSample(ColumnId column) {
        return sample().rows(column.table()).stream()
                .anyMatch(row -> row.get(column.column()).isNull());
    }
}
