package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code SELECT DISTINCT a FROM t ORDER BY b}: DISTINCT, with a sort key that is not in the result. */
final class SortWithoutDistinct implements RepairRule {
    private static final String WHAT = "With DISTINCT, rows can be sorted only by columns of the result.";

    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        if (block == null
                || !site.fault().says("for SELECT DISTINCT, ORDER BY")
                || !tokens.is(block.range().from() + 1, "distinct")) {
            return List.of();
        }
        Change removal = site.editor().remove(Range.of(block.range().from() + 1), WHAT);
        List<Change> changes = new ArrayList<>();
        List<Range> results =
                block.items(tokens).stream().map(Block.Item::expression).toList();
        if (!block.has(Clause.Kind.GROUP_BY)
                && site.expressions().aggregates(block.range()).isEmpty()
                && results.stream().allMatch(site.expressions()::isReference)) {
            Stream<Range> keys = tokens.items(block.clauseAt(site.at()).body()).stream()
                    .map(key -> site.expressions().operandFrom(key.from()))
                    .filter(key -> !tokens.isConstant(key.from()));
            String groupBy = tokens.keyword("group by ")
                    + Stream.concat(results.stream(), keys)
                            .map(tokens::text)
                            .distinct()
                            .collect(Collectors.joining(", "));
            changes.add(removal.and(site.editor().after(block.placeFor(Clause.Kind.GROUP_BY), groupBy))
                    .saying("Instead of DISTINCT, write " + Editor.quote(groupBy) + "."));
        }
        changes.add(removal.leaving(Component.DISTINCT));
        // A later key only breaks ties, so it may be what is surplus.
        if (!tokens.is(site.at() - 1, "by")) {
            changes.add(site.editor().removeItem(site.expressions().partAround(site.at()), WHAT));
        }
        return changes.stream()
                .map(change -> change.as(SQL_RULE, "DISTINCT sorted by another column", Component.DISTINCT, 1))
                .toList();
    }
}
