package org.querymark.dataset.domain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.querymark.dataset.rows.Datum;

/**
 * Two columns of one table that lead from a thing to another of its kind, such as an employee and a manager. A
 * recursive query that is sound on the instructor's trees would never end on a cycle of them.
 *
 * @param mayLoop whether a row may lead to itself, as the root of a tree must if neither column can be NULL
 */
public record Hierarchy(int from, int to, boolean mayLoop) {
    boolean formsCycle(List<List<Datum>> rows) {
        return rows.stream().anyMatch(row -> closesCycle(row, rows));
    }

    public boolean closesCycle(List<Datum> row, List<List<Datum>> others) {
        if (row.get(from).isNull()
                || row.get(to).isNull()
                || (mayLoop && row.get(from).equals(row.get(to)))) {
            return false;
        }
        Set<Datum> reached = new HashSet<>(List.of(row.get(to)));
        for (int size = 0; size < reached.size(); ) {
            size = reached.size();
            for (List<Datum> other : others) {
                if (reached.contains(other.get(from)) && !other.get(to).isNull()) {
                    reached.add(other.get(to));
                }
            }
        }
        return reached.contains(row.get(from));
    }
}
