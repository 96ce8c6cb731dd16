package org.querymark.canonical;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.query.Query;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.TableName;
import org.querymark.support.Lists;

/** The parts of a schema that change what plain SQL means, so that the rules must hold back. */
final class SchemaOddities {
    private static final Set<String> COMPARING = Set.of("=", "<>", "<", "<=", ">", ">=", "~~", "!~~", "~~*", "!~~*");
    private static final List<SqlType> BUILT_IN = Lists.map(
            List.of(
                    "int2",
                    "int",
                    "int8",
                    "numeric",
                    "real",
                    "float8",
                    "text",
                    "varchar",
                    "char",
                    "bool",
                    "date",
                    "time",
                    "timestamp",
                    "timestamptz",
                    "interval",
                    "uuid"),
            SqlType::named);

    private final Set<TableName> collated;
    private final boolean redefinesComparisons;

    SchemaOddities(Schema schema) {
        collated = schema.collated();
        Set<SqlType> known = new HashSet<>(BUILT_IN);
        schema.tables().forEach(table -> table.columns().forEach(column -> known.add(column.type())));
        known.removeIf(type -> type.kind() == SqlType.Kind.OTHER);
        redefinesComparisons = schema.routines().stream()
                .filter(routine -> COMPARING.contains(routine.name()))
                .anyMatch(operator -> known.stream()
                        .anyMatch(left -> known.stream().anyMatch(right -> operator.accepts(List.of(left, right)))));
    }

    /** With an {@code =} of its own between integer and text, say, even {@code NOT a = b} need not be {@code a <> b}. */
    boolean redefinesComparisons() {
        return redefinesComparisons;
    }

    /** Two equal texts sort differently if their columns have different collations. */
    boolean mixesCollations(Query query) {
        return !collated.isEmpty()
                && Trees.anyMatch(
                        query,
                        node -> (node instanceof TableScan scan
                                        && collated.contains(scan.table().name()))
                                || (node instanceof ViewScan view && mixesCollations(view.definition())));
    }
}
