package org.querymark.repair;

import java.util.List;
import java.util.stream.Collectors;
import org.querymark.edit.Component;

/** {@code EXISTS (SELECT * ... GROUP BY a)}: columns that a grouped subquery cannot return, and that nothing needs. */
final class RemoveUngroupedColumns implements RepairRule {
    @Override
    public List<Change> propose(Site site) {
        Grouping grouping = Grouping.atFault(site).orElse(null);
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
            return List.of();
        }

        Charge charge = Charge.parts(Component.PROJECTION, 1);
        if (tokens.is(site.reference().last(), "*") && !grouping.keys().isEmpty()) {
            String keys = grouping.keys().stream().map(tokens::text).collect(Collectors.joining(", "));
            boolean outermost = tokens.opener(block.range().from()) < 0;
            return List.of(site.editor()
                    .replace(site.reference(), keys, "`*` stands for columns that are not grouped, too.")
                    .costing(charge)
                    .once("ungrouped")
                    .doubted(outermost ? Change.GUESS : -0.2));
        }
        List<Range> kept = items.stream()
                .map(Block.Item::range)
                .filter(item -> !loose.contains(item))
                .toList();
        if (kept.isEmpty()) {
            return List.of();
        }
        String list = kept.stream().map(tokens::text).collect(Collectors.joining(", "));
        String names = loose.stream().map(tokens::text).collect(Collectors.joining(", "));
        return List.of(site.editor()
                .replace(block.selectList(tokens), list, Grouping.LOOSE)
                .saying("Remove " + Editor.quote(names) + " from the SELECT list.")
                .costing(Charge.parts(Component.PROJECTION, loose.size()))
                .doubted(0.1));
    }
}
