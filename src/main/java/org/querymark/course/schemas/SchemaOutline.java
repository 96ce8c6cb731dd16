package org.querymark.course.schemas;

import java.util.List;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Schema;

/**
 * What students are shown of a schema.
 *
 * @param sample the first rows of each table
 * @param notes for the instructor, on what the schema was taken without
 */
public record SchemaOutline(Schema schema, Dataset sample, List<String> notes) {
    private static final int ROWS_OF_A_TABLE = 50;

    public SchemaOutline {
        // The JSON of an earlier version lacks them.
        notes = notes == null ? List.of() : List.copyOf(notes);
    }

    public SchemaOutline(Schema schema, Dataset sample) {
        this(schema, sample, List.of());
    }

    static SchemaOutline of(Schema schema, Dataset rows, List<String> notes) {
        List<Dataset.TableRows> tables = rows.tables().stream()
                .map(table -> new Dataset.TableRows(
                        table.table(),
                        new Rows(
                                table.rows().columns(),
                                table.rows().values().stream()
                                        .limit(ROWS_OF_A_TABLE)
                                        .toList())))
                .toList();
        return new SchemaOutline(schema, new Dataset(tables), notes);
    }
}
