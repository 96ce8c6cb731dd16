package org.querymark.repair.rules.types;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code a IN (SELECT * ...)}: a subquery with more columns than the one value that it is compared with. */
final class NarrowSubquery implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        if (!site.fault().says("subquery has too many columns") && !site.fault().says("only one column")) {
            return List.of();
        }
        int open = tokens.find(new Range(site.at(), tokens.size()), tokens::opensQuery);
        Block inner = site.scopes().blockFrom(open).orElse(null);
        if (inner == null) {
            return List.of();
        }
        String compared = tokens.value(site.at() - (open == site.at() ? 2 : 1));
        Range list = inner.selectList(tokens);
        Map<String, String> columns = new LinkedHashMap<>();
        for (Block.Item item : inner.items(tokens)) {
            if (tokens.is(item.range().last(), "*")) {
                site.scopes()
                        .sources(inner)
                        .forEach(source -> source.columns()
                                .forEach(column -> columns.putIfAbsent(source.qualify(column.name()), column.name())));
            } else {
                columns.put(tokens.text(item.range()), item.name());
            }
        }
        return columns.entrySet().stream()
                .map(column -> site.editor()
                        .replace(
                                list,
                                column.getKey(),
                                "The subquery stands for single values, but it returns several columns.")
                        .as(SQL_RULE, "subquery with too many columns", Component.PROJECTION, 1)
                        .doubted(column.getValue().equals(compared) ? 0 : Change.GUESS))
                .toList();
    }
}
