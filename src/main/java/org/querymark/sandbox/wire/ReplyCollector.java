package org.querymark.sandbox.wire;

import java.nio.charset.StandardCharsets;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.postgresql.core.Field;
import org.postgresql.core.Oid;
import org.postgresql.core.Query;
import org.postgresql.core.ResultCursor;
import org.postgresql.core.ResultHandlerBase;
import org.postgresql.core.Tuple;
import org.querymark.sandbox.Limits;
import org.querymark.sandbox.Outcome;
import org.querymark.sandbox.Rows;

/** Gathers what the statements of one round trip return, one outcome for each, until the first error. */
final class ReplyCollector extends ResultHandlerBase {
    private static final Outcome.Result NO_ROWS = new Outcome.Result(new Rows(List.of(), List.of()), List.of());

    /** What is kept of a result with too many rows. */
    private static final int FIRST_ROWS = 1000;

    final List<Outcome> outcomes = new ArrayList<>();
    private final @Nullable Limits limits;

    /** @param limits null if the rows are not counted */
    ReplyCollector(@Nullable Limits limits) {
        this.limits = limits;
    }

    @Override
    public void handleResultRows(Query query, Field[] fields, List<Tuple> tuples, @Nullable ResultCursor cursor) {
        if (getException() != null) {
            return;
        }
        if (limits != null && tuples.size() > limits.rows()) {
            List<Tuple> first = tuples.subList(0, Math.min(FIRST_ROWS, limits.rows()));
            outcomes.add(Faults.stopped(Outcome.Limit.ROWS, limits, result(fields, first)));
        } else {
            outcomes.add(result(fields, tuples));
        }
    }

    @Override
    public void handleCommandStatus(String status, long updateCount, long insertOid) {
        if (getException() == null) {
            outcomes.add(NO_ROWS);
        }
    }

    @Override
    public void handleWarning(SQLWarning warning) {
        // Notices are of no use, and a function can raise them without end.
    }

    private static Outcome.Result result(Field[] fields, List<Tuple> tuples) {
        List<String> names = new ArrayList<>(fields.length);
        List<Outcome.Family> families = new ArrayList<>(fields.length);
        Set<Integer> dates = new HashSet<>();
        for (Field field : fields) {
            if (field.getOID() == Oid.DATE || field.getOID() == Oid.TIMESTAMP || field.getOID() == Oid.TIMESTAMPTZ) {
                dates.add(names.size());
            }
            names.add(field.getColumnLabel());
            families.add(family(field.getOID()));
        }
        List<List<@Nullable String>> values = new ArrayList<>(tuples.size());
        for (Tuple tuple : tuples) {
            @Nullable String[] row = new String[fields.length];
            for (int i = 0; i < row.length; i++) {
                byte[] bytes = tuple.get(i);
                row[i] = bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
            }
            values.add(Arrays.asList(row));
        }
        return new Outcome.Result(new Rows(names, values), families, dates);
    }

    private static Outcome.Family family(int type) {
        return switch (type) {
            case Oid.INT2, Oid.INT4, Oid.INT8, Oid.NUMERIC, Oid.FLOAT4, Oid.FLOAT8 -> Outcome.Family.NUMBER;
            case Oid.BPCHAR -> Outcome.Family.PADDED;
            default -> Outcome.Family.OTHER;
        };
    }
}
