package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;
import static org.querymark.mistake.MistakeKind.WRONG_TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;
import org.querymark.support.Spelling;

/** A table in FROM that does not exist: misspelt, in another schema, or one whose columns give the right one away. */
final class CorrectTable implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.UNDEFINED_TABLE) || !site.fault().message().startsWith("relation")) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        String typed = tokens.value(reference.last());
        String what = "There is no table " + site.editor().quote(reference) + ".";
        List<String> tables = site.scopes().tableNames();
        List<String> near = tables.contains(typed) ? List.of(typed) : Spelling.near(typed, tables);
        List<Change> changes = new ArrayList<>();
        for (String table : tables) {
            String sql = site.schema().sql(table);
            if (reference.size() == 1 && table.equals(typed) && sql.equals(Identifiers.quote(table))) {
                // A WITH query that is out of sight: its name is spelt right.
                continue;
            }
            String subject = !site.schema().knows(table)
                    ? "misspelt WITH query"
                    : typed.equals(table) ? table + " in the wrong schema" : typed + " for " + table;
            String spelt = site.spelt(table, reference.last());
            Change change = site.editor()
                    .replace(reference, sql.equals(table) ? spelt : sql, what)
                    .as(WRONG_NAME, subject);
            change = withQualifiers(site, change, typed, spelt);
            if (near.contains(table)) {
                changes.add(change.doubted(0.1 * Math.max(0, Spelling.distance(typed, table) - 1)));
            } else if (Spelling.related(typed, table)) {
                changes.add(change.doubted(0.3));
            } else if (AddTable.wantedColumns(site, table) > 0
                    || table.startsWith(typed)
                    || hasQualifiedColumns(site, table, typed)
                    || (site.schema().knows(typed) && hasColumn(site, table, typed))) {
                changes.add(change.as(WRONG_TABLE, subject, Component.RELATION, 1)
                        .guessed()
                        .doubted((table.startsWith(typed) ? 0.05 : 0.2) / (1 + AddTable.wantedColumns(site, table))));
            }
        }
        return changes;
    }

    /** Whether the table has all the columns that are written after the wrong name, and there are some. */
    private static boolean hasQualifiedColumns(ErrorSite site, String table, String typed) {
        Tokens tokens = site.tokens();
        List<String> columns =
                site.scopes().columnsOf(table).stream().map(Column::name).toList();
        return tokens.isQualifier(typed)
                && site.sources().stream().noneMatch(item -> item.name().equals(table))
                && tokens.all()
                        .indexes()
                        .filter(i -> tokens.is(i + 1, ".") && tokens.value(i).equals(typed))
                        .allMatch(i -> columns.contains(tokens.value(i + 2)));
    }

    /** The wrong name goes before the table's columns too. */
    private static Change withQualifiers(ErrorSite site, Change change, String typed, String spelt) {
        Tokens tokens = site.tokens();
        Stream<Change> qualifiers = site.block().stream()
                .flatMapToInt(block -> block.range().indexes())
                .filter(i -> tokens.is(i + 1, ".")
                        && tokens.value(i).equals(typed)
                        && !site.reference().contains(i))
                .mapToObj(i -> site.editor().replace(i, spelt, change.what()));
        boolean aliased = site.sources().stream()
                .anyMatch(item -> item.name().equals(typed) && !item.hidden().isEmpty());
        return aliased
                ? change
                : Change.everywhere(Stream.concat(Stream.of(change), qualifiers).toList())
                        .get(0);
    }

    private static boolean hasColumn(ErrorSite site, String table, String name) {
        return site.sources().size() == 1
                && site.scopes().columnsOf(table).stream()
                        .anyMatch(column -> column.name().equals(name));
    }
}
