package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Types;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Schema;
import org.querymark.schema.Table;
import org.querymark.schema.TableName;

/** A schema's foreign keys and CHECK constraints, in the form that the rules ask for. Thread-safe. */
public final class Constraints {
    /**
     * A promise that a parent row exists: a foreign key, or a chain of them.
     *
     * @param columns for each column of a key of the parent, by position, the child's column that holds its value
     * @param needed the child's columns that must not be NULL for the promise to hold
     */
    public record Reference(Table parent, Map<Integer, Integer> columns, List<Integer> needed) {}

    private static final int MAX_CHAIN_LENGTH = 4;

    private final Schema schema;
    private final Function<Table, List<Expression>> checks;
    private final Map<TableName, List<Reference>> references = new ConcurrentHashMap<>();
    private final Map<TableName, List<ValueSet>> domains = new ConcurrentHashMap<>();

    /** {@code checks} gives the conditions that no row of a table makes false. */
    public Constraints(Schema schema, Function<Table, List<Expression>> checks) {
        this.schema = schema;
        this.checks = checks;
    }

    /** The table's references, each before those that continue it. */
    public List<Reference> referencesOf(Table table) {
        return references.computeIfAbsent(table.name(), unused -> {
            Map<Integer, Integer> own = new TreeMap<>();
            IntStream.range(0, table.columns().size()).forEach(column -> own.put(column, column));
            List<Reference> found = new ArrayList<>();
            follow(new Reference(table, own, List.of()), 0, found);
            return List.copyOf(found);
        });
    }

    private void follow(Reference from, int length, List<Reference> found) {
        Table child = from.parent();
        for (ForeignKey key : child.foreignKeys()) {
            Table parent = schema.table(key.parent()).orElse(null);
            if (parent == null) {
                continue;
            }
            Map<Integer, Integer> columns = new TreeMap<>();
            for (int i = 0; i < key.columns().size(); i++) {
                Integer origin = from.columns().get(child.indexOf(key.columns().get(i)));
                String target = key.parentColumns().get(i);
                if (origin != null
                        && Types.interchangeable(
                                child.column(key.columns().get(i)).type(),
                                parent.column(target).type())) {
                    columns.put(parent.indexOf(target), origin);
                }
            }
            Reference next =
                    new Reference(parent, columns, length == 0 ? List.copyOf(columns.values()) : from.needed());
            if (columns.size() == key.columns().size() && length < MAX_CHAIN_LENGTH && !found.contains(next)) {
                found.add(next);
                follow(next, length + 1, found);
            }
        }
    }

    /** The values that the column can hold, by its own checks and its parents'. NULL is always among them. */
    ValueSet domain(Table table, int column) {
        return domains.computeIfAbsent(table.name(), unused -> domainsOf(table)).get(column);
    }

    private List<ValueSet> domainsOf(Table table) {
        List<ValueSet> values = checkedValues(table);
        for (Reference reference : referencesOf(table)) {
            List<ValueSet> inherited = checkedValues(reference.parent());
            reference.columns().forEach((parent, child) -> {
                if (reference.needed().stream()
                        .allMatch(other -> other.equals(child)
                                || !table.columns().get(other).nullable())) {
                    values.set(child, values.get(child).intersection(inherited.get(parent)));
                }
            });
        }
        return values;
    }

    private List<ValueSet> checkedValues(Table table) {
        List<ValueSet> values =
                new ArrayList<>(Collections.nCopies(table.columns().size(), ValueSet.ANYTHING));
        for (Expression check : Conditions.conjuncts(checks.apply(table))) {
            Restriction.of(check).ifPresent(restriction -> {
                if (restriction.subject() instanceof ColumnRef column) {
                    ValueSet allowed = restriction.values().union(ValueSet.ONLY_NULL);
                    values.set(column.index(), values.get(column.index()).intersection(allowed));
                }
            });
        }
        return values;
    }
}
