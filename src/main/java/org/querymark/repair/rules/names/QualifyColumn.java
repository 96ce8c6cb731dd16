package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** A column that more than one table of the query has. */
final class QualifyColumn implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        if (!site.fault().is(Fault.AMBIGUOUS_COLUMN) || reference.size() != 1) {
            return List.of();
        }
        String column = tokens.value(site.at());
        String what = "More than one table here has a column " + site.editor().quote(reference)
                + ", and the query does not say which is meant.";
        Range part = site.expressions().partAround(site.at());
        List<Change> changes = new ArrayList<>();
        for (FromItem item : site.scopes()
                .owners(
                        reference,
                        site.sources().stream().anyMatch(item -> item.has(column)) ? site.sources() : site.visible())) {
            // `a = a` is a join: its sides belong to different tables.
            boolean taken = tokens.normal(part).replace(" ", "").contains(item.qualify(column));
            if (!item.name().isEmpty()) {
                changes.add(site.editor()
                        .wrap(reference, site.spelt(item.name(), item.range().last()) + ".", "", what)
                        .as(WRONG_NAME, "ambiguous column")
                        .doubted(taken ? 1 : 0));
            }
        }
        return changes;
    }
}
