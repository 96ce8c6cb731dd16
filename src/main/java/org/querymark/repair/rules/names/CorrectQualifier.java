package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.TYPO;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.support.Spelling;

/** {@code t.a} where FROM has no {@code t}, hides it behind an alias, or has {@code a} in another of its tables. */
final class CorrectQualifier implements RepairRule {
    private static final String UNKNOWN = "unknown table or alias before a column";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        boolean noTable = site.fault().is(Fault.UNDEFINED_TABLE) && site.fault().says("FROM-clause");
        if (site.fault().is(Fault.UNDEFINED_COLUMN) && reference.size() == 1) {
            return withoutDot(site);
        }
        if (reference.size() < 3 || !(noTable || site.fault().is(Fault.UNDEFINED_COLUMN))) {
            return List.of();
        }
        Range qualifier = new Range(reference.from(), reference.last() - 1);
        String typed = tokens.value(qualifier.last());
        String column = tokens.value(reference.last());
        List<Change> changes = new ArrayList<>();
        for (FromItem item : site.visible()) {
            boolean hides = item.hidden().contains(typed)
                    && (item.has(column) || !item.table().isEmpty() || tokens.is(reference.last(), "*"));
            boolean misspelt = noTable
                    && !Spelling.near(typed, List.of(item.name(), item.table())).isEmpty();
            if ((item.name().equals(typed) && qualifier.size() == 1)
                    || !(hides || misspelt || item.has(column) || tokens.is(reference.last(), "*"))) {
                continue;
            }
            String what = hides
                    ? "Once a table has an alias, it is known by that alias alone."
                    : noTable
                            ? "FROM has nothing called " + site.editor().quote(qualifier) + "."
                            : site.editor().quote(qualifier) + " has no column "
                                    + site.editor().quote(reference.last()) + ".";
            String subject = hides
                    ? "table hidden by its alias"
                    : noTable ? UNKNOWN : site.schema().subject(column) + " of the wrong table";
            String meant = (item.name().isEmpty() ? "" : site.spelt(item.name(), qualifier.last()) + ".")
                    + tokens.text(reference.last());
            Change change = site.editor().replace(reference, meant, what).as(WRONG_NAME, subject);
            // The name of a real table more likely means that the table is missing from FROM.
            double doubt = hides || misspelt
                    ? 0
                    : noTable && site.scopes().tableNames().contains(typed) ? 3 : 0.15;
            changes.add(change.doubted(doubt + (comparesWithItself(site, reference, item) ? 2 : 0)));
        }
        site.sources().stream()
                .filter(item -> noTable
                        && item.name().equals(item.table())
                        && !item.name().isEmpty()
                        && item.has(column)
                        && !site.scopes().tableNames().contains(typed))
                .filter(item -> Spelling.near(typed, List.of(item.name())).isEmpty())
                .forEach(item -> changes.add(site.editor()
                        .insertAfter(
                                item.range().last(),
                                tokens.text(qualifier),
                                "The alias " + site.editor().quote(qualifier)
                                        + " is used, but FROM does not give it to any table.")
                        .as(WRONG_NAME, UNKNOWN)
                        .doubted(
                                tokens.isQualifier(item.name())
                                        ? 0.3
                                        : item.name().startsWith(typed) ? 0 : 0.1)));
        return changes;
    }

    private static boolean comparesWithItself(ErrorSite site, Range reference, FromItem item) {
        Range part = site.expressions().partAround(reference.from());
        String renamed = item.qualify(site.tokens().value(reference.last()));
        return site.expressions().plainNames(part).stream()
                .anyMatch(name -> site.tokens().normal(name).replace(" ", "").equals(renamed));
    }

    /** {@code student_name} or {@code sname} for {@code student.name} or {@code s.name}. */
    private static List<Change> withoutDot(ErrorSite site) {
        String typed = site.tokens().value(site.at());
        Stream<FromItem> tables = site.scopes().tableNames().stream()
                .map(table ->
                        new FromItem(table, table, List.of(), site.scopes().columnsOf(table), site.reference()));
        return Stream.concat(site.visible().stream(), tables)
                .filter(item -> !item.name().isEmpty() && typed.startsWith(item.name()))
                .flatMap(item -> item
                        .column(typed.substring(item.name().length()).replaceFirst("^_", ""))
                        .map(column -> item.qualify(column.name()))
                        .stream())
                .distinct()
                .map(sql -> site.editor()
                        .replace(site.at(), sql, "A table and its column are joined by a dot.")
                        .as(TYPO, "table and column without a dot"))
                .toList();
    }
}
