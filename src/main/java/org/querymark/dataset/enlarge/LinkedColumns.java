package org.querymark.dataset.enlarge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.query.Between;
import org.querymark.query.Comparison;
import org.querymark.query.InSubquery;
import org.querymark.query.Quantified;
import org.querymark.query.Trees;

/**
 * Sets of columns whose values must move together for a copy of some rows to join as they do: those that a foreign
 * key, a CHECK or a comparison of the query links. Sets go by number.
 */
final class LinkedColumns {
    private final Domains domains;
    private final Map<ColumnId, Integer> sets = new LinkedHashMap<>();

    /** Without a lineage, the names of the columns are the only sign of a link. */
    LinkedColumns(Domains domains, @Nullable Lineage lineage) {
        this.domains = domains;
        domains.tables()
                .forEach(table ->
                        ColumnId.all(domains.schema(), table).forEach(column -> sets.put(column, sets.size())));
        for (int table : domains.tables()) {
            for (ForeignKeyLink key : domains.constraints().linksFrom(table)) {
                for (int i = 0; i < key.columns().size(); i++) {
                    link(List.of(
                            new ColumnId(table, key.columns().get(i)),
                            new ColumnId(key.parent(), key.parentColumns().get(i))));
                }
            }
            domains.constraints()
                    .checks(table)
                    .forEach(check -> link(check.columns().stream()
                            .map(column -> new ColumnId(table, column))
                            .toList()));
        }
        if (lineage == null) {
            domains.groups().forEach(group -> link(group.members()));
        } else {
            Trees.walk(lineage.query(), node -> {
                if (node instanceof Comparison
                        || node instanceof Between
                        || node instanceof InSubquery
                        || node instanceof Quantified) {
                    link(lineage.origins(node));
                }
            });
        }
    }

    private void link(Collection<ColumnId> columns) {
        for (ColumnId one : columns) {
            for (ColumnId other : columns) {
                Integer kept = sets.get(one);
                Integer merged = sets.get(other);
                if (kept != null
                        && merged != null
                        && Domains.areComparable(
                                one.in(domains.schema()).type(),
                                other.in(domains.schema()).type())) {
                    sets.replaceAll((column, set) -> set.equals(merged) ? kept : set);
                }
            }
        }
    }

    /** The column must be in one of the domains' tables. */
    int setOf(ColumnId column) {
        return Objects.requireNonNull(sets.get(column));
    }

    Set<Integer> setsOf(Collection<ColumnId> columns) {
        return columns.stream()
                .filter(sets::containsKey)
                .map(this::setOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Set<Integer> all() {
        return new TreeSet<>(sets.values());
    }

    List<ColumnId> members(int set) {
        return sets.keySet().stream().filter(column -> setOf(column) == set).toList();
    }

    /** These sets, and all that they determine: rows that agree in a key are the same row. */
    Set<Integer> closure(Set<Integer> start) {
        Set<Integer> closed = new TreeSet<>(start);
        for (int size = -1; size < closed.size(); ) {
            size = closed.size();
            for (int table : domains.tables()) {
                if (domains.constraints().keys(table).stream()
                        .anyMatch(key ->
                                key.stream().allMatch(column -> closed.contains(setOf(new ColumnId(table, column)))))) {
                    closed.addAll(setsOf(ColumnId.all(domains.schema(), table)));
                }
            }
        }
        return closed;
    }
}
