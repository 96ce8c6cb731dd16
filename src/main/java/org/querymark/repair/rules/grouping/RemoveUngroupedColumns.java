package org.querymark.repair.rules.grouping;

import static org.querymark.mistake.MistakeKind.ILLEGAL_GROUPING;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;

/** {@code EXISTS (SELECT * ... GROUP BY a)}: columns that a grouped subquery cannot return, and that nothing needs. */
final class RemoveUngroupedColumns implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        GroupedBlock grouping = GroupedBlock.atFault(site).orElse(null);
        if (grouping == null) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        Block block = grouping.block();
        List<Block.Item> items = block.items(tokens);
        List<Range> loose = items.stream()
                .map(Block.Item::range)
                .filter(item -> grouping.loose().stream()
                        .anyMatch(column -> item.contains(column.place().from())
                                || tokens.normal(item).equals(tokens.normal(column.place()))))
                .toList();
        if (loose.stream().noneMatch(item -> item.contains(site.at()))) {
            return sortKey(site, grouping);
        }

        boolean outermost = tokens.opener(block.range().from()) < 0;

        if (tokens.is(site.reference().last(), "*") && !grouping.keys().isEmpty()) {
            return List.of(withoutStar(site, grouping).doubted(outermost ? Change.GUESS : -0.2));
        }
        List<Range> kept = items.stream()
                .map(Block.Item::range)
                .filter(item -> !loose.contains(item))
                .toList();
        // Without a column that is read around the subquery, its name might pass for one of an outer query.
        Set<String> read = namesAround(site, block);
        if (kept.isEmpty() || grouping.loose().stream().anyMatch(column -> read.contains(column.name()))) {
            return List.of();
        }
        String list = kept.stream().map(tokens::text).collect(Collectors.joining(", "));
        String names = loose.stream().map(tokens::text).collect(Collectors.joining(", "));
        Change removal = site.editor()
                .replace(block.selectList(tokens), list, GroupedBlock.LOOSE)
                .saying("Remove " + Editor.quote(names) + " from the SELECT list.");
        // Columns of a subquery that are not read are the one mistake of a forgotten rule, as they are behind a star.
        return List.of(
                outermost || grouping.keys().isEmpty()
                        ? removal.as(ILLEGAL_GROUPING, "", Component.PROJECTION, loose.size())
                                .doubted(0.1)
                        : removal.as(ILLEGAL_GROUPING, "", Component.PROJECTION, 1)
                                .doubted(-0.2));
    }

    /** A query that aggregates without GROUP BY gives one row, so it has nothing to sort. */
    private static List<Change> sortKey(ErrorSite site, GroupedBlock grouping) {
        return grouping
                .block()
                .clause(Clause.Kind.ORDER_BY)
                .filter(order -> order.range().contains(site.at())
                        && grouping.keys().isEmpty()
                        && site.expressions().aggregates(order.range()).isEmpty())
                .map(order -> site.editor()
                        .remove(order.range(), GroupedBlock.LOOSE)
                        .as(ILLEGAL_GROUPING, "", Component.ORDER_BY, 1)
                        .doubted(-0.1))
                .stream()
                .toList();
    }

    /** The keys take the star's place. Its other columns stay, as further keys, only if the query around reads them. */
    private static Change withoutStar(ErrorSite site, GroupedBlock grouping) {
        Tokens tokens = site.tokens();
        Set<String> read = namesAround(site, grouping.block());
        grouping.keys().forEach(key -> read.remove(tokens.value(key.last())));
        StringBuilder further = new StringBuilder();
        for (GroupedBlock.Loose column : grouping.loose()) {
            if (column.place().equals(site.reference()) && read.remove(column.name())) {
                further.append(", ").append(column.sql());
            }
        }
        String columns = grouping.keys().stream().map(tokens::text).collect(Collectors.joining(", ")) + further;
        Change change = site.editor()
                .replace(site.reference(), columns, "`*` stands for columns that are not grouped, too.")
                .as(ILLEGAL_GROUPING, "", Component.PROJECTION, 1);
        return further.isEmpty()
                ? change
                : change.and(site.editor()
                                .after(
                                        grouping.keys()
                                                .get(grouping.keys().size() - 1)
                                                .last(),
                                        further.toString()))
                        .saying("Change " + site.editor().quote(site.reference()) + " to " + Editor.quote(columns)
                                + ", and group by all of them.");
    }

    /** The names that the query around may mean as columns of this block, if it has the block in its FROM. */
    private static Set<String> namesAround(ErrorSite site, Block block) {
        int start = block.range().from();
        Tokens tokens = site.tokens();
        Set<String> names = new HashSet<>();
        for (Block outer : site.scopes().around(start).stream().limit(1).toList()) {
            List<FromItem> items = site.scopes().sources(outer);
            for (int i = outer.range().from(); i < outer.range().to(); i++) {
                if (!block.range().contains(i) && tokens.isName(i)) {
                    List<FromItem> owners =
                            site.scopes().owners(new Range(tokens.is(i - 1, ".") ? i - 2 : i, i + 1), items);
                    if (owners.size() == 1 && owners.get(0).range().contains(start)) {
                        names.add(tokens.value(i));
                    }
                }
            }
        }
        return names;
    }
}
