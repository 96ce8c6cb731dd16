package org.querymark.edge.premise;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;

/** Every row of the parent table has a child. */
public record MatchRule(ForeignKeyLink link) implements Rule {
    @Override
    public boolean holdsIn(MemoryDatabase database) {
        Set<List<Datum>> used = new HashSet<>();
        database.rows(link.child()).stream()
                .filter(link::needsParent)
                .forEach(child -> used.add(ForeignKeyLink.project(child, link.columns())));
        return database.rows(link.parent()).stream()
                .allMatch(parent -> used.contains(ForeignKeyLink.project(parent, link.parentColumns())));
    }

    @Override
    public void bend(Bender bender) {
        bender.fixRows(
                link.parent(),
                row -> bender.rows(link.child()).stream()
                        .noneMatch(child -> link.needsParent(child)
                                && link.joins(child, bender.rows(link.parent()).get(row))),
                row -> addChild(bender, bender.rows(link.parent()).get(row)));
    }

    private boolean addChild(Bender bender, List<Datum> parent) {
        Map<Integer, Datum> given = new HashMap<>();
        for (int i = 0; i < link.columns().size(); i++) {
            given.put(link.columns().get(i), parent.get(link.parentColumns().get(i)));
        }
        return !given.containsValue(Datum.NULL) && bender.add(link.child(), given);
    }
}
