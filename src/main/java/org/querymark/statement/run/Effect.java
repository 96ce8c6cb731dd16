package org.querymark.statement.run;

import java.time.Instant;
import java.util.Map;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;
import org.querymark.sandbox.Scratch;
import org.querymark.schema.TableName;
import org.querymark.statement.TableChange;

/**
 * What a script did to a database.
 *
 * @param changed the tables whose rows are not what they were, as it left them; none if it failed
 * @param run what its statements gave
 */
public record Effect(Map<TableName, Outcome.Result> changed, Scratch.Run run, Instant began, Instant ended) {
    public boolean failed() {
        return run.failure() != null;
    }

    public Outcome.Result after(TableName table, StartingRows start) {
        Outcome.Result rows = changed.get(table);
        return rows != null ? rows : start.of(table);
    }

    static boolean sameRows(Rows one, Rows other) {
        return one.values().size() == other.values().size()
                && TableChange.notIn(one, other).isEmpty();
    }
}
