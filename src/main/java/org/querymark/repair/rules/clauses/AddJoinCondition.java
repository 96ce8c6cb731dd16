package org.querymark.repair.rules.clauses;

import static org.querymark.mistake.MistakeKind.MISSING_JOIN_CONDITION;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Charge;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.support.Spelling;

/** {@code a JOIN b} with no condition anywhere, where just one foreign key says what it would be. */
final class AddJoinCondition implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Block block = site.block().orElse(null);
        List<FromItem> sources = site.sources();
        if (block == null || !site.fault().isGrammar() || sources.size() != 2) {
            return List.of();
        }
        Range joined = sources.get(1).range();
        boolean bare = joined.to() == site.at()
                && tokens.is(joined.from() - 1, "join")
                && new Range(sources.get(0).range().to(), joined.from())
                        .indexes()
                        .noneMatch(i -> tokens.is(i, "natural", "cross"))
                && (site.at() == block.range().to() || Clause.Kind.at(tokens, site.at()) != null);
        List<String> links = links(site, sources.get(0), sources.get(1));
        // A misspelt NATURAL or CROSS passes for an alias.
        boolean misspelt = !Spelling.near(sources.get(0).name(), List.of("natural", "cross"))
                .isEmpty();
        if (!bare || misspelt || links.size() != 1 || comparesColumns(site, block)) {
            return List.of();
        }
        List<FromItem> tables = sources.stream()
                .map(FromItem::withoutAlias)
                .sorted(Comparator.comparing(FromItem::table))
                .toList();
        String subject = links(site, tables.get(0), tables.get(1)).get(0);
        return List.of(site.editor()
                .insertAfter(joined.last(), tokens.keyword("on ") + links.get(0), CompleteJoin.UNMATCHED)
                .as(MISSING_JOIN_CONDITION, subject, Component.JOIN, Charge.CONDITION)
                // Ahead of a cross join, which would need the same condition afterwards.
                .doubted(Charge.SLIGHT - Charge.CONDITION - 0.1));
    }

    private static List<String> links(ErrorSite site, FromItem left, FromItem right) {
        List<String> links = new ArrayList<>();
        for (Column ours : left.columns()) {
            for (Column theirs : right.columns()) {
                if (site.schema().links(left, ours.name(), right, theirs.name())) {
                    links.add(left.qualify(ours.name()) + " = " + right.qualify(theirs.name()));
                }
            }
        }
        return links;
    }

    /** Then the condition may stand in WHERE. */
    private static boolean comparesColumns(ErrorSite site, Block block) {
        Tokens tokens = site.tokens();
        return block.range()
                .indexes()
                .anyMatch(i -> site.expressions().isComparison(i) && tokens.isName(i - 1) && tokens.isName(i + 1));
    }
}
