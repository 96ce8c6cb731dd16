package org.querymark.schema;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A table as it was defined. A {@link Table} of a {@link Schema} has only what queries can rely on; this has every
 * constraint, and what bears on changes of rows.
 *
 * @param defaults by column, the expression as the database prints it, or {@link #COUNTER}
 * @param counters the columns that number the rows which are inserted without a value for them
 * @param actions by the name of each foreign key
 * @param indexes the columns of each plain index that is no key
 * @param oddities each further part in one standard spelling, such as a generated column or a partial index
 * @param reacts whether it has triggers or rules, or shares its rows with other tables
 */
public record TableDefinition(
        Table table,
        Map<String, String> defaults,
        Set<String> counters,
        Map<String, Actions> actions,
        List<List<String>> indexes,
        Set<String> oddities,
        boolean reacts) {
    /** The default of a column that was declared to number its rows. */
    public static final String COUNTER = "(counter)";

    /** Likewise, for one that refuses a number of the INSERT's own unless that overrides it. */
    public static final String STRICT_COUNTER = "(strict counter)";

    /** What a foreign key does when its parent row goes or gets another key, as SQL writes it. */
    public record Actions(String onDelete, String onUpdate) {
        public static final String REFUSE = "NO ACTION";

        /** RESTRICT differs from NO ACTION only in when it refuses. */
        public Actions {
            onDelete = onDelete.equals("RESTRICT") ? REFUSE : onDelete;
            onUpdate = onUpdate.equals("RESTRICT") ? REFUSE : onUpdate;
        }
    }

    public TableDefinition {
        defaults = Map.copyOf(defaults);
        counters = Set.copyOf(counters);
        actions = Map.copyOf(actions);
        indexes = List.copyOf(indexes);
        oddities = Set.copyOf(oddities);
    }

    public TableName name() {
        return table.name();
    }

    public Actions actionsOf(ForeignKey key) {
        return Objects.requireNonNull(actions.get(key.name()));
    }
}
