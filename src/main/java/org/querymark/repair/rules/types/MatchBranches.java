package org.querymark.repair.rules.types;

import static org.querymark.mistake.MistakeKind.SQL_RULE;
import static org.querymark.mistake.MistakeKind.WRONG_NAME;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Identifiers;

/** The sides of UNION, INTERSECT or EXCEPT with different numbers of columns, or sorted by a table's column. */
final class MatchBranches implements RepairRule {
    @Override
    public List<Change> propose(ErrorSite site) {
        Tokens tokens = site.tokens();
        Range reference = site.reference();
        if (site.fault().says("FROM-clause") && site.isIn(Clause.Kind.ORDER_BY) && combines(site)) {
            String what = "A combined result is sorted by the names of its own columns, without a table.";
            return List.of(site.editor()
                    .replace(reference, tokens.text(reference.last()), what)
                    .as(WRONG_NAME, "table in the ORDER BY of a set operation"));
        }
        Block right = site.block().orElse(null);
        if (right == null || !site.fault().says("same number of columns")) {
            return List.of();
        }
        return site.scopes().blocks().stream()
                .filter(block ->
                        block.range().to() < right.range().from() && depth(tokens, block) <= depth(tokens, right) + 1)
                .filter(block -> tokens.is(
                        tokens.is(block.range().to(), ")")
                                ? block.range().to() + 1
                                : block.range().to(),
                        "union",
                        "intersect",
                        "except"))
                .reduce((earlier, later) -> later)
                .stream()
                .flatMap(left ->
                        Stream.concat(copyList(site, left, right).stream(), copyList(site, right, left).stream()))
                .toList();
    }

    private static boolean combines(ErrorSite site) {
        return site.nearby(site.at())
                .anyMatch(i -> site.tokens().is(i, "union", "intersect", "except")
                        && site.tokens().opener(i) == site.tokens().opener(site.at()));
    }

    private static int depth(Tokens tokens, Block block) {
        return (int) IntStream.iterate(tokens.opener(block.range().from()), open -> open >= 0, tokens::opener)
                .count();
    }

    /** Gives one side the other's columns if its tables have them, and otherwise cuts it down to as many. */
    private static Optional<Change> copyList(ErrorSite site, Block model, Block changed) {
        Tokens tokens = site.tokens();
        List<Block.Item> wanted = model.items(tokens);
        List<Block.Item> items = changed.items(tokens);
        List<FromItem> sources = site.scopes().sources(changed);
        boolean available =
                wanted.stream().allMatch(item -> sources.stream().anyMatch(source -> source.has(item.name())));
        if (!available && wanted.size() >= items.size()) {
            return Optional.empty();
        }
        Stream<String> columns = available
                ? wanted.stream().map(item -> Identifiers.quote(item.name()))
                : items.stream().limit(wanted.size()).map(item -> tokens.text(item.range()));
        return Optional.of(site.editor()
                .replace(
                        changed.selectList(tokens),
                        columns.collect(Collectors.joining(", ")),
                        "The queries that are combined must return the same number of columns.")
                .as(
                        SQL_RULE,
                        "branches with different numbers of columns",
                        Component.PROJECTION,
                        Math.max(1, Math.abs(wanted.size() - items.size())))
                .leaving(Component.PROJECTION)
                .doubted(available ? 0 : 0.2));
    }
}
