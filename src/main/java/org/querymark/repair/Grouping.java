package org.querymark.repair;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.querymark.schema.Identifiers;

/** What a SELECT groups by, and which of its columns are neither grouped nor aggregated. */
final class Grouping {
    /**
     * A column that has no single value in a group.
     *
     * @param place the name, or the {@code *} that stands for it
     */
    record Loose(Range place, String sql) {}

    private final Site site;
    private final Tokens tokens;
    private final Block block;
    private final List<FromItem> sources;

    private Grouping(Site site, Block block) {
        this.site = site;
        this.tokens = site.tokens();
        this.block = block;
        this.sources = site.outline().sources(block);
    }

    /** The grouping that an ungrouped column offends, if that is the fault. It may be that of an outer query. */
    static Optional<Grouping> atFault(Site site) {
        if (!site.fault().isUngroupedColumn()) {
            return Optional.empty();
        }
        return site.outline().around(site.at()).stream()
                .skip(site.fault().says("outer query") ? 1 : 0)
                .findFirst()
                .map(block -> new Grouping(site, block));
    }

    Block block() {
        return block;
    }

    List<Range> keys() {
        return block.clause(Clause.Kind.GROUP_BY)
                .map(clause -> tokens.items(clause.body()))
                .orElse(List.of());
    }

    List<Range> aggregates() {
        return site.expressions().aggregates(block.range());
    }

    /** The loose columns of the SELECT list, and the one that PostgreSQL named wherever it stands. */
    List<Loose> loose() {
        Map<String, Loose> loose = new LinkedHashMap<>();
        for (Block.Item item : block.items(tokens)) {
            if (!isKey(item)) {
                looseIn(item.expression())
                        .forEach(column -> loose.putIfAbsent(column.sql().toLowerCase(Locale.ROOT), column));
            }
        }
        Range named = site.reference();
        if (!tokens.is(named.last(), "*")
                && loose.values().stream()
                        .noneMatch(column -> tokens.normal(column.place()).equals(tokens.normal(named)))) {
            loose.put("", new Loose(named, tokens.text(named)));
        }
        return List.copyOf(loose.values());
    }

    private boolean isKey(Block.Item item) {
        String position = String.valueOf(block.items(tokens).indexOf(item) + 1);
        return keys().stream()
                .map(tokens::normal)
                .anyMatch(key -> key.equals(tokens.normal(item.expression()))
                        || key.equals(position)
                        || (item.hasAlias() && key.equals(item.name())));
    }

    private Stream<Loose> looseIn(Range expression) {
        if (tokens.is(expression.last(), "*")) {
            return site.outline().owners(expression, sources).stream()
                    .flatMap(owner -> owner.columns().stream()
                            .filter(column -> !column.name().isEmpty() && !isGrouped(owner, column.name()))
                            .map(column -> new Loose(
                                    expression,
                                    sources.size() == 1
                                            ? Identifiers.quote(column.name())
                                            : owner.qualify(column.name()))));
        }
        return site.expressions().plainNames(expression).stream()
                .filter(name -> site.outline().owners(name, sources).stream()
                        .limit(1)
                        .anyMatch(owner -> !isGrouped(owner, tokens.value(name.last()))))
                .map(name -> new Loose(name, tokens.text(name)));
    }

    /** PostgreSQL takes all of a table's columns as grouped once its primary key is. */
    private boolean isGrouped(FromItem owner, String column) {
        List<String> key = site.catalog().primaryKey(owner.table());
        return isListed(owner, column) || (!key.isEmpty() && key.stream().allMatch(part -> isListed(owner, part)));
    }

    private boolean isListed(FromItem owner, String column) {
        return keys().stream()
                .map(key -> tokens.is(key.from(), "(") ? key.inside() : key)
                .filter(key -> site.expressions().isReference(key)
                        && tokens.value(key.last()).equals(column))
                .anyMatch(key ->
                        site.outline().owners(key, sources).stream().limit(1).anyMatch(owner::equals));
    }
}
