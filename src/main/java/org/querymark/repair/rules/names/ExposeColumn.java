package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.ArrayList;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** A column of a subquery's table that the query outside uses, though the subquery does not return it. */
final class ExposeColumn implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.UNDEFINED_COLUMN)) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        String column = tokens.value(reference.last());
        List<Change> changes = new ArrayList<>();
        for (FromItem item : site.sources()) {
            int start = site.scopes()
                    .definitionOf(item.table())
                    .map(Range::from)
                    .orElse(item.range().from());
            boolean subquery = start != item.range().from() || tokens.opensQuery(start);
            Block inner = subquery ? site.scopes().blockFrom(start).orElse(null) : null;
            if (inner == null || (reference.size() > 1 && !item.name().equals(tokens.value(reference.last() - 2)))) {
                continue;
            }
            site.scopes().sources(inner).stream()
                    .filter(source -> source.has(column))
                    .limit(1)
                    .forEach(source -> changes.add(site.editor()
                            .insertAfter(
                                    inner.selectList(tokens).last(),
                                    ", " + source.qualify(column),
                                    "Outside a subquery, only the columns that it returns can be used.")
                            .as(SQL_RULE, "column that its subquery does not return", Component.PROJECTION, 1)
                            .saying("Add " + Editor.quote(source.qualify(column))
                                    + " to the subquery's SELECT list.")));
        }
        return changes;
    }
}
