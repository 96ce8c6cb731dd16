package org.querymark.repair.rules.grouping;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;

/** What a SELECT groups by, and which of its columns are neither grouped nor aggregated. */
final class GroupedBlock {
    /**
     * A column that has no single value in a group.
     *
     * @param place the name, or the {@code *} that stands for it
     */
    record Loose(Range place, String name, String sql) {}

    static final String LOOSE =
            "A column is neither grouped nor inside an aggregate, so a group has no single value for it.";

    private final ErrorSite site;
    private final Tokens tokens;
    private final Block block;
    private final List<FromItem> sources;
    private final List<Range> keys;
    private final Set<String> groupedColumns = new HashSet<>();
    private final List<Loose> loose;

    private GroupedBlock(ErrorSite site, Block block) {
        this.site = site;
        this.tokens = site.tokens();
        this.block = block;
        this.sources = site.scopes().sources(block);
        this.keys = block.clause(Clause.Kind.GROUP_BY)
                .map(clause -> tokens.items(clause.body()))
                .orElse(List.of());
        for (Range written : keys) {
            Range key = tokens.is(written.from(), "(") ? written.inside() : written;
            if (site.expressions().isReference(key)) {
                ownerOf(key).ifPresent(owner -> groupedColumns.add(owner.qualify(tokens.value(key.last()))));
            }
        }
        this.loose = findLoose();
    }

    /** The grouping that an ungrouped column offends, if that is the fault. It may be that of an outer query. */
    static Optional<GroupedBlock> atFault(ErrorSite site) {
        if (!site.fault().isUngroupedColumn()) {
            return Optional.empty();
        }
        return site.scopes().around(site.at()).stream()
                .skip(site.fault().says("outer query") ? 1 : 0)
                .findFirst()
                .map(block -> new GroupedBlock(site, block));
    }

    Block block() {
        return block;
    }

    List<Range> keys() {
        return keys;
    }

    List<Range> aggregates() {
        return site.expressions().aggregates(block.range());
    }

    /** The loose columns of the SELECT list, and the one that PostgreSQL named wherever it stands. */
    List<Loose> loose() {
        return loose;
    }

    private List<Loose> findLoose() {
        Set<String> written = keys.stream().map(tokens::normal).collect(Collectors.toSet());
        Map<String, Loose> found = new LinkedHashMap<>();
        List<Block.Item> items = block.items(tokens);
        for (int i = 0; i < items.size(); i++) {
            Block.Item item = items.get(i);
            boolean isKey = written.contains(tokens.normal(item.expression()))
                    || written.contains(String.valueOf(i + 1))
                    || (item.hasAlias() && written.contains(item.name()));
            if (!isKey) {
                looseIn(item.expression())
                        .forEach(column -> found.putIfAbsent(column.sql().toLowerCase(Locale.ROOT), column));
            }
        }
        Range named = site.reference();
        if (!tokens.is(named.last(), "*")) {
            found.putIfAbsent(
                    tokens.text(named).toLowerCase(Locale.ROOT),
                    new Loose(named, tokens.value(named.last()), tokens.text(named)));
        }
        return List.copyOf(found.values());
    }

    private Stream<Loose> looseIn(Range expression) {
        if (tokens.is(expression.last(), "*")) {
            return site.scopes().owners(expression, sources).stream()
                    .flatMap(owner -> owner.columns().stream()
                            .map(Column::name)
                            .filter(column -> !column.isEmpty() && !isGrouped(owner, column))
                            .map(column -> new Loose(
                                    expression,
                                    column,
                                    sources.size() == 1 ? Identifiers.quote(column) : owner.qualify(column))));
        }
        return site.expressions().plainNames(expression).stream()
                .filter(name -> ownerOf(name)
                        .filter(owner -> !isGrouped(owner, tokens.value(name.last())))
                        .isPresent())
                .map(name -> new Loose(name, tokens.value(name.last()), tokens.text(name)));
    }

    private Optional<FromItem> ownerOf(Range reference) {
        return site.scopes().owners(reference, sources).stream().findFirst();
    }

    /** PostgreSQL takes all of a table's columns as grouped once its primary key is. */
    private boolean isGrouped(FromItem owner, String column) {
        List<String> key = site.schema().primaryKey(owner.table());
        return groupedColumns.contains(owner.qualify(column))
                || (!key.isEmpty() && key.stream().map(owner::qualify).allMatch(groupedColumns::contains));
    }
}
