package org.querymark.statement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.querymark.sandbox.Rows;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/**
 * The rows that statements took out of a table, and those that they put in. An updated row is in both.
 *
 * @param before the rows that are no longer there
 * @param after the rows that were not there before
 */
public record TableChange(TableName table, Rows before, Rows after) {
    public static TableChange between(TableName table, Rows before, Rows after) {
        return new TableChange(table, only(before, after), only(after, before));
    }

    private static Rows only(Rows rows, Rows other) {
        return new Rows(rows.columns(), Lists.map(notIn(rows, other), rows.values()::get));
    }

    /** The positions of the rows that the other lacks, counting repeats. */
    public static List<Integer> notIn(Rows rows, Rows other) {
        Map<List<@Nullable String>, Integer> left = new HashMap<>();
        other.values().forEach(row -> left.merge(row, 1, Integer::sum));
        List<Integer> positions = new ArrayList<>();
        for (int i = 0; i < rows.values().size(); i++) {
            if (left.merge(rows.values().get(i), -1, Integer::sum) < 0) {
                positions.add(i);
            }
        }
        return positions;
    }
}
