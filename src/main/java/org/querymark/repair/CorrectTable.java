package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;
import static org.querymark.mistake.MistakeKind.WRONG_TABLE;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.schema.Identifiers;
import org.querymark.support.Spelling;

/** A table in FROM that does not exist: misspelt, in another schema, or one whose columns give the right one away. */
final class CorrectTable implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        if (!site.fault().is(Fault.UNDEFINED_TABLE) || !site.fault().message().startsWith("relation")) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        String typed = tokens.value(reference.last());
        String what = "There is no table " + site.editor().quote(reference) + ".";
        List<String> tables = site.outline().tableNames();
        List<String> near = tables.contains(typed) ? List.of(typed) : Spelling.near(typed, tables);
        List<Change> changes = new ArrayList<>();
        for (String table : tables) {
            String sql = site.catalog().sql(table);
            if (reference.size() == 1 && table.equals(typed) && sql.equals(Identifiers.quote(table))) {
                // A WITH query that is out of sight: its name is spelt right.
                continue;
            }
            String subject = site.catalog().knows(table) ? typed + " for " + table : "misspelt WITH query";
            Change change = site.editor()
                    .replace(reference, sql.equals(table) ? site.spelt(table, reference.last()) : sql, what)
                    .as(WRONG_NAME, subject);
            if (near.contains(table)) {
                changes.add(change.doubted(0.1 * Math.max(0, Spelling.distance(typed, table) - 1)));
            } else if (Spelling.related(typed, table)) {
                changes.add(change.doubted(0.3));
            } else if (AddTable.wantedColumns(site, table) > 0
                    || (site.catalog().knows(typed) && hasColumn(site, table, typed))) {
                changes.add(change.as(WRONG_TABLE, subject, Component.RELATION, 1)
                        .guessed()
                        .doubted(0.2 / (1 + AddTable.wantedColumns(site, table))));
            }
        }
        return changes;
    }

    private static boolean hasColumn(Site site, String table, String name) {
        return site.sources().size() == 1
                && site.outline().columnsOf(table).stream()
                        .anyMatch(column -> column.name().equals(name));
    }
}
