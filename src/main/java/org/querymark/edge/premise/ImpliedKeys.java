package org.querymark.edge.premise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.querymark.dataset.constraint.Constraints;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.domain.Vocabulary;
import org.querymark.dataset.generate.GeneratorContext;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.schema.Key;
import org.querymark.schema.NameHints;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** The keys and foreign keys that a schema leaves unsaid, by the names of its columns and by the sample rows. */
final class ImpliedKeys {
    private static final int MIN_ROWS = 5;

    private final Schema schema;
    private final Constraints constraints;
    private final MemoryDatabase sample;
    private final Vocabulary model;
    private final List<ColumnId> ids;

    ImpliedKeys(GeneratorContext context, Vocabulary model) {
        this.schema = context.schema();
        this.constraints = context.constraints();
        this.sample = context.sample();
        this.model = model;
        this.ids = IntStream.range(0, schema.tables().size())
                .mapToObj(this::findId)
                .flatMap(Optional::stream)
                .toList();
    }

    /** The one column that tells the table's rows apart, declared or not. */
    Optional<ColumnId> id(int table) {
        return ids.stream().filter(id -> id.table() == table).findFirst();
    }

    private Optional<ColumnId> findId(int position) {
        Table table = schema.tables().get(position);
        Optional<Key> declared = table.primaryKey();
        if (declared.isPresent()) {
            return declared.filter(key -> key.columns().size() == 1)
                    .map(key ->
                            new ColumnId(position, table.indexOf(key.columns().get(0))));
        }
        return ColumnId.all(schema, position).stream()
                .filter(column -> !constraints.isForeign(position, column.column()))
                .filter(column -> seemsOwnId(column, table))
                .filter(column -> new UniqueRule(position, List.of(column.column()), true).holdsIn(sample))
                .findFirst();
    }

    /** In a table of several ids, {@code rid} may as well stand for a reviewer as for a rating. */
    private boolean seemsOwnId(ColumnId column, Table table) {
        String name = column.in(schema).name();
        if (NameHints.plain(name).equals("id") || (NameHints.isIdOf(name, table) && !name.matches(".*\\d.*"))) {
            return true;
        }
        boolean alone = table.columns().stream()
                        .filter(each -> NameHints.isId(each.name()))
                        .count()
                == 1;
        boolean shown = sample.rows(column.table()).size() >= MIN_ROWS;
        return NameHints.isShortIdOf(name, table)
                ? alone || shown
                : NameHints.isId(name) && alone && shown && column.column() == 0;
    }

    /** The foreign keys that the table seems to have besides those that it declares. */
    List<ForeignKeyLink> linksFrom(int table) {
        List<ForeignKeyLink> links = new ArrayList<>();
        for (ColumnId column : ColumnId.all(schema, table)) {
            if (!constraints.isForeign(table, column.column())
                    && !column.in(schema).generated()) {
                parentOf(column)
                        .ifPresent(id -> links.add(new ForeignKeyLink(
                                "", table, List.of(column.column()), id.table(), List.of(id.column()))));
            }
        }
        return links;
    }

    private Optional<ColumnId> parentOf(ColumnId column) {
        List<ColumnId> parents = Lists.filter(
                ids,
                id -> !id.equals(column)
                        && Domains.areComparable(
                                column.in(schema).type(), id.in(schema).type())
                        && seemsToRefer(column, id)
                        && new ReferenceRule(column, id, true).holdsIn(sample));
        List<ColumnId> likely =
                parents.size() > 1 ? Lists.filter(parents, id -> model.tables().contains(id.table())) : parents;
        return likely.size() == 1 ? Optional.of(likely.get(0)) : Optional.empty();
    }

    private boolean seemsToRefer(ColumnId column, ColumnId id) {
        String name = column.in(schema).name();
        String key = id.in(schema).name();
        Table parent = schema.tables().get(id.table());
        if (NameHints.isIdOf(name, parent) || NameHints.isNamedAfter(name, parent)) {
            return true;
        }
        if (ids.contains(column) || NameHints.plain(name).equals("id")) {
            return false;
        }
        return NameHints.withoutDigits(name).equals(NameHints.plain(key))
                || (model.tables().containsAll(List.of(column.table(), id.table()))
                        && (model.comparedColumns().contains(List.of(name, key))
                                || model.comparedColumns().contains(List.of(key, name))));
    }
}
