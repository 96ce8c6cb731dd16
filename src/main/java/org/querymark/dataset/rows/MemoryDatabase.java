package org.querymark.dataset.rows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;

/** A database in memory, which PostgreSQL has not seen yet. It can be changed, but its rows cannot, so copies share them. */
public final class MemoryDatabase {
    private final Schema schema;
    private final List<List<List<Datum>>> tables;

    public MemoryDatabase(Schema schema) {
        this.schema = schema;
        tables = new ArrayList<>(schema.tables().size());
        for (int table = 0; table < schema.tables().size(); table++) {
            tables.add(new ArrayList<>());
        }
    }

    /** A value in a form that is not known here, such as {@code infinity}, is kept as text. */
    public static MemoryDatabase of(Schema schema, Dataset dataset) {
        MemoryDatabase database = new MemoryDatabase(schema);
        for (Dataset.TableRows content : dataset.tables()) {
            Table table = schema.table(content.table())
                    .orElseThrow(() -> new IllegalArgumentException("The schema has no table " + content.table()));
            List<List<Datum>> rows = database.rows(ColumnId.positionOf(table, schema));
            for (List<@Nullable String> values : content.rows().values()) {
                List<Datum> row = new ArrayList<>();
                for (Column column : table.columns()) {
                    int position = content.rows().columns().indexOf(column.name());
                    String text = position < 0 ? null : values.get(position);
                    row.add(
                            text == null
                                    ? Datum.NULL
                                    : Conversions.read(text, column.type()).orElse(new Datum.Text(text)));
                }
                rows.add(List.copyOf(row));
            }
        }
        return database;
    }

    public Schema schema() {
        return schema;
    }

    public int tableCount() {
        return tables.size();
    }

    /** The rows of the schema's table at this position, to read or to change. */
    public List<List<Datum>> rows(int table) {
        return tables.get(table);
    }

    public int rowCount() {
        int count = 0;
        for (List<List<Datum>> rows : tables) {
            count += rows.size();
        }
        return count;
    }

    /** Whether there are rows with a type that is not looked into, such as {@code citext}, whose equality is its own. */
    public boolean holdsOtherTypes() {
        return IntStream.range(0, tables.size())
                .filter(table -> !rows(table).isEmpty())
                .mapToObj(schema.tables()::get)
                .flatMap(table -> table.columns().stream())
                .anyMatch(column -> column.type().kind() == SqlType.Kind.OTHER);
    }

    public MemoryDatabase copy() {
        MemoryDatabase copy = new MemoryDatabase(schema);
        for (int table = 0; table < tables.size(); table++) {
            if (!rows(table).isEmpty()) {
                copy.rows(table).addAll(rows(table));
            }
        }
        return copy;
    }

    /** A copy with another value in one row. */
    public MemoryDatabase with(ColumnId columnId, int row, Datum value) {
        MemoryDatabase copy = copy();
        copy.set(columnId, row, value);
        return copy;
    }

    public void set(ColumnId columnId, int row, Datum value) {
        List<Datum> changed = new ArrayList<>(rows(columnId.table()).get(row));
        changed.set(columnId.column(), value);
        rows(columnId.table()).set(row, changed);
    }

    /** The same rows, stored in the opposite order: where rows tie, PostgreSQL tends to keep that order. */
    public MemoryDatabase reversed() {
        MemoryDatabase copy = copy();
        copy.tables.forEach(Collections::reverse);
        return copy;
    }

    public Dataset toDataset() {
        List<Dataset.TableRows> content = new ArrayList<>();
        for (int position = 0; position < tables.size(); position++) {
            if (!rows(position).isEmpty()) {
                Table table = schema.tables().get(position);
                List<Column> stored = table.columns().stream()
                        .filter(column -> !column.generated())
                        .toList();
                content.add(new Dataset.TableRows(
                        table.name(),
                        new Rows(
                                stored.stream().map(Column::name).toList(),
                                rows(position).stream()
                                        .map(row -> texts(table, stored, row))
                                        .toList())));
            }
        }
        return new Dataset(content);
    }

    private static List<@Nullable String> texts(Table table, List<Column> columns, List<Datum> row) {
        List<@Nullable String> texts = new ArrayList<>();
        for (Column column : columns) {
            Datum value = row.get(table.indexOf(column.name()));
            texts.add(value.isNull() ? null : Conversions.print(value, column.type()));
        }
        return texts;
    }
}
