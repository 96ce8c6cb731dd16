package org.querymark.repair;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import org.querymark.edit.Component;

/** {@code SELECT DISTINCT a FROM t ORDER BY b}: the rows that DISTINCT leaves have no one value to be sorted by. */
final class RemoveDistinct implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        if (block == null
                || !site.fault().says("for SELECT DISTINCT, ORDER BY")
                // A later key only breaks ties, and is likelier to be the surplus.
                || !tokens.is(site.at() - 1, "by")
                || !tokens.is(block.range().from() + 1, "distinct")) {
            return List.of();
        }
        return List.of(site.editor()
                .remove(
                        Range.of(block.range().from() + 1),
                        "With DISTINCT, rows can be sorted only by columns of the result.")
                .as(SQL_RULE, "DISTINCT sorted by another column", Component.DISTINCT, 1)
                .leaving(Component.DISTINCT));
    }
}
