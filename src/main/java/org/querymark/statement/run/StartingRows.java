package org.querymark.statement.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Dataset;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** A database that scripts start from. It remembers its tables as the database system prints them. Thread-safe. */
public final class StartingRows {
    private final Dataset rows;
    private final Map<TableName, Outcome.Result> printed = new ConcurrentHashMap<>();

    public StartingRows(Dataset rows) {
        this.rows = rows;
    }

    public Dataset rows() {
        return rows;
    }

    boolean knows(TableName table) {
        return printed.containsKey(table);
    }

    void note(TableName table, Outcome.Result content) {
        printed.put(table, content);
    }

    /** For a table that some run from here might have changed. */
    public Outcome.Result of(TableName table) {
        return Objects.requireNonNull(printed.get(table));
    }

    /** The same rows, stored in the opposite order. */
    public StartingRows reversed() {
        return new StartingRows(new Dataset(Lists.map(rows.tables(), table -> {
            List<List<@Nullable String>> values = new ArrayList<>(table.rows().values());
            Collections.reverse(values);
            return new Dataset.TableRows(table.table(), new Rows(table.rows().columns(), values));
        })));
    }
}
