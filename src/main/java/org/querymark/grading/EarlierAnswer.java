package org.querymark.grading;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.querymark.schema.Schema;

/**
 * A student's answer to an earlier question, whose views a later answer may read.
 *
 * @param grade asked for only if an answer that reads one of its views is not right
 */
public record EarlierAnswer(String question, String sql, Supplier<Grade> grade) {
    /** An answer with the views that it reads put before it, so that it stands alone. */
    public static String withViews(String sql, List<EarlierAnswer> earlier, Schema schema) {
        return EarlierViews.of(sql, earlier, schema).text();
    }

    /** Whether a text may define a view. One that does not is of no use to a later answer. */
    public static boolean mayDefineView(String sql) {
        return sql.toLowerCase(Locale.ROOT).contains("view");
    }
}
