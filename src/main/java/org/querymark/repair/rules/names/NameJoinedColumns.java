package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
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

/** {@code (a JOIN b ON a.x = b.x) AS j}: the alias hides the tables, and with them the way to tell their columns apart. */
final class NameJoinedColumns implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        if (!site.fault().is(Fault.AMBIGUOUS_COLUMN)) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        String column = tokens.value(site.reference().last());
        List<Change> changes = new ArrayList<>();
        for (FromItem item : site.scopes().owners(site.reference(), site.sources())) {
            if (item.columns().stream()
                                    .filter(each -> each.name().equals(column))
                                    .count()
                            < 2
                    || !tokens.is(item.range().from(), "(")) {
                continue;
            }
            String what = "Two columns in these brackets are called " + Editor.quote(column)
                    + ", and from outside they cannot be told apart.";
            Block inner = tokens.opensQuery(item.range().from())
                    ? site.scopes().blockFrom(item.range().from()).orElse(null)
                    : null;
            if (inner == null) {
                Range join =
                        new Range(item.range().from(), tokens.skip(item.range().from())).inside();
                String list = usedColumns(site, item, site.scopes().read(join));
                changes.add(site.editor()
                        .wrap(join, tokens.keyword("select ") + list + tokens.keyword(" from "), "", what)
                        .as(WRONG_NAME, "two columns of one name in brackets", Component.SYNTAX, 1)
                        .saying("Make the join a subquery that returns " + Editor.quote(list) + "."));
            } else if (tokens.normal(inner.selectList(tokens)).equals("*")) {
                changes.add(site.editor()
                        .replace(
                                inner.selectList(tokens),
                                usedColumns(site, item, site.scopes().sources(inner)),
                                what)
                        .as(WRONG_NAME, "two columns of one name in brackets", Component.SYNTAX, 1));
            }
        }
        return changes;
    }

    /** The item's columns that are named outside it, each from the first table that has it. */
    private static String usedColumns(ErrorSite site, FromItem item, List<FromItem> joined) {
        Tokens tokens = site.tokens();
        return tokens.all()
                .indexes()
                .filter(i -> !item.range().contains(i) && tokens.isName(i))
                .mapToObj(tokens::value)
                .distinct()
                .flatMap(name -> joined.stream()
                        .filter(table -> table.has(name))
                        .limit(1)
                        .map(table -> table.qualify(name)))
                .collect(Collectors.joining(", "));
    }
}
