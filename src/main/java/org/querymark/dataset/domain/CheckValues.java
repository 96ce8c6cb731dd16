package org.querymark.dataset.domain;

import java.util.List;
import java.util.stream.Stream;
import org.querymark.dataset.rows.Datum;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.support.Lists;

/** The values at which a column's CHECK constraints may change their minds, whether they admit them or not. */
public final class CheckValues {
    private CheckValues() {}

    /** Those that meet the conditions' constants come first. They need not fit the column. */
    public static List<Datum> of(Schema schema, Column column, List<String> conditions) {
        List<Neighbours> all = Lists.map(
                new Vocabulary(schema, conditions).constants(column.name()),
                constant -> Neighbours.of(constant, column.type(), InventedValues.nth(column, 0)));
        return Stream.concat(all.stream().map(Neighbours::hits), all.stream().map(Neighbours::near))
                .flatMap(List::stream)
                .filter(value -> !value.isNull())
                .distinct()
                .toList();
    }
}
