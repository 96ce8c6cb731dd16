package org.querymark.canonical.facts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.querymark.canonical.facts.Constraints.Reference;
import org.querymark.canonical.order.Sameness;
import org.querymark.canonical.parts.Conditions;
import org.querymark.canonical.parts.Joins;
import org.querymark.canonical.parts.Reads;
import org.querymark.canonical.parts.Substitution;
import org.querymark.query.ColumnRef;
import org.querymark.query.Comparison;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/** How many rows of a table meet some conditions, by keys and foreign keys. */
public final class Matches {
    private Matches() {}

    /** For given values of all that the conditions read from elsewhere. */
    public static boolean atMostOne(Relation relation, List<Expression> conditions, Workspace workspace) {
        Facts matched = Facts.none(workspace).with(List.of(relation), conditions);
        return new Closure(Joins.of(List.of(relation), conditions), matched, List.of()).determinesAllRows();
    }

    /** Whether a foreign key of a row at hand promises a row of {@code parent} that meets the conditions. */
    public static boolean atLeastOne(TableScan parent, List<Expression> conditions, Facts facts) {
        for (Map<ColumnRef, ColumnRef> values : promised(parent, facts)) {
            List<Expression> promisedConditions = Substitution.ofColumns(values).in(conditions);
            if (!Reads.any(promisedConditions, Set.of(parent.id()))
                    && promisedConditions.stream().allMatch(facts::implies)) {
                return true;
            }
        }
        return false;
    }

    private static List<Map<ColumnRef, ColumnRef>> promised(TableScan parent, Facts facts) {
        return Lists.map(parentsOfRows(facts, parent), found -> found.keyOf(parent));
    }

    /** A parent row that is sure to exist, since a row at hand refers to it. */
    public record Parent(TableScan child, Reference reference) {
        /** For each column of the parent's key, read from {@code parent}, the child's column that equals it. */
        public Map<ColumnRef, ColumnRef> keyOf(TableScan parent) {
            Map<ColumnRef, ColumnRef> key = new LinkedHashMap<>();
            reference
                    .columns()
                    .forEach((parentColumn, childColumn) ->
                            key.put(parent.column(parentColumn), child.column(childColumn)));
            return key;
        }

        /** The child's columns that hold the parent's key. */
        public List<ColumnRef> columns() {
            return Lists.map(reference.columns().values(), child::column);
        }

        /** The child's columns that must not be NULL for the parent to exist. */
        public List<ColumnRef> needed() {
            return Lists.map(reference.needed(), child::column);
        }
    }

    /** The rows of the table of {@code parent} that the other rows at hand refer to. */
    public static List<Parent> parentsOfRows(Facts facts, TableScan parent) {
        List<Parent> parents = new ArrayList<>();
        for (Source row : facts.readableRows()) {
            if (row instanceof TableScan child && child.id() != parent.id()) {
                parents.addAll(parentsOf(
                        child, table -> table.name().equals(parent.table().name()), facts));
            }
        }
        return parents;
    }

    /** The rows that {@code child} refers to, in the wanted tables. */
    public static List<Parent> parentsOf(TableScan child, Predicate<Table> wanted, Facts facts) {
        List<Parent> parents = new ArrayList<>();
        for (Reference reference : facts.workspace().constraints().referencesOf(child.table())) {
            Parent parent = new Parent(child, reference);
            if (wanted.test(reference.parent()) && parent.needed().stream().allMatch(facts::isNotNull)) {
                parents.add(parent);
            }
        }
        return parents;
    }

    /** Whether two sources stand at one and the same row, because they agree on a key. */
    public static boolean sameRow(Source first, Source second, Facts facts) {
        if (!Sameness.holds(first, second)) {
            return false;
        }
        if (first instanceof TableScan scan && second instanceof TableScan other) {
            return scan.table().keys().stream()
                    .anyMatch(key -> key.columns().stream()
                            .allMatch(name -> facts.implies(Comparison.equal(scan.column(name), other.column(name)))));
        }
        Set<Integer> equal = new TreeSet<>();
        for (ColumnRef column : first.columns()) {
            if (facts.implies(Conditions.notDistinct(column, second.column(column.index())))) {
                equal.add(column.index());
            }
        }
        return first instanceof DerivedTable table && Keys.isUnique(table.query(), equal, facts.workspace());
    }
}
