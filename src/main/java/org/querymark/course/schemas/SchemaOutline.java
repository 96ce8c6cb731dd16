package org.querymark.course.schemas;

import java.util.List;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Rows;
import org.querymark.schema.Schema;

/**
 * What students are shown of a schema.
 *
 * @param sample the first rows of each table
 */
public record SchemaOutline(Schema schema, Dataset sample) {
    private static final int ROWS_OF_A_TABLE = 50;

    static SchemaOutline of(Schema schema, Dataset rows) {
        List<Dataset.TableRows> tables = rows.tables().stream()
                .map(table -> new Dataset.TableRows(
                        table.table(),
                        new Rows(
                                table.rows().columns(),
                                table.rows().values().stream()
                                        .limit(ROWS_OF_A_TABLE)
                                        .toList())))
                .toList();
        return new SchemaOutline(schema, new Dataset(tables));
    }
}
