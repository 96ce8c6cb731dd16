package org.querymark.repair.rules.names;

import static org.querymark.mistake.MistakeKind.MISSING_TABLE;
import static org.querymark.mistake.MistakeKind.SQL_RULE;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.querymark.edit.Component;
import org.querymark.edit.Edit;
import org.querymark.repair.core.Change;
import org.querymark.repair.core.Editor;
import org.querymark.repair.core.ErrorSite;
import org.querymark.repair.core.Fault;
import org.querymark.repair.core.RepairRule;
import org.querymark.repair.text.Block;
import org.querymark.repair.text.Clause;
import org.querymark.repair.text.FromItem;
import org.querymark.repair.text.Range;
import org.querymark.repair.text.Scopes;
import org.querymark.repair.text.Splice;
import org.querymark.repair.text.Tokens;
import org.querymark.schema.Column;
import org.querymark.schema.Identifiers;

/** A table whose columns the query uses, though FROM does not list it; or no FROM at all. */
final class AddTable implements RepairRule {
    private static final String WHAT = "The query uses a table that its FROM clause does not list.";

    private static final int MAX_TABLES = 40;

    @Override
    public List<Change> propose(ErrorSite site) {
        Block block = site.block().orElse(null);
        if (block == null) {
            return List.of();
        }
        Tokens tokens = site.tokens();
        OptionalInt gap = IntStream.of(site.at() - 1, site.at() - 2)
                .filter(i -> site.fault().isGrammar() && lacksTableAfter(site, i))
                .findFirst();
        if (gap.isPresent()) {
            boolean readsTable = site.scopes().blocks().stream()
                    .anyMatch(each -> !site.scopes().sources(each).isEmpty());
            return site.scopes().tableNames().stream()
                    .limit(MAX_TABLES)
                    .map(table -> fill(site, gap.getAsInt(), table))
                    .filter(change -> readsTable || !change.isGuess())
                    .toList();
        }
        if (site.fault().says("with no tables")) {
            return site.scopes().tableNames().stream()
                    .filter(table -> wantedColumns(site, table) > 0)
                    .map(table -> add(site, block, table, table))
                    .toList();
        }
        Range reference = site.reference();
        String column = tokens.value(reference.last());
        boolean qualified = reference.size() > 1;
        if (qualified
                && site.fault().is(Fault.UNDEFINED_COLUMN)
                && site.visible().stream().noneMatch(item -> item.has(column))) {
            return owners(site, column)
                    .map(table -> requalified(site, add(site, block, table, table), table))
                    .toList();
        }
        if (!(qualified
                ? site.fault().says("missing FROM-clause")
                : site.fault().is(Fault.UNDEFINED_COLUMN))) {
            return List.of();
        }
        String qualifier = tokens.value(reference.last() - 2);
        if (qualified && site.scopes().tableNames().contains(qualifier)) {
            return List.of(add(site, block, qualifier, qualifier));
        }
        return owners(site, column)
                .map(table -> add(site, block, table, qualified ? qualifier : table)
                        .doubted(qualified && !table.startsWith(qualifier.substring(0, 1)) ? 0.2 : 0))
                .toList();
    }

    /** {@code FROM WHERE}, {@code a JOIN ON}, {@code (JOIN b}. */
    private static boolean lacksTableAfter(ErrorSite site, int index) {
        Tokens tokens = site.tokens();
        int next = index + 1;
        boolean joins = tokens.is(next, "join", "natural", "inner", "cross")
                || (tokens.is(next, "left", "right", "full") && !tokens.is(next + 1, "("));
        boolean ends = next == tokens.size()
                || tokens.is(next, ")", ";", ",", "on", "using")
                || (Clause.Kind.at(tokens, next) != null && !tokens.is(next, "select"));
        return tokens.is(index, "(") ? joins : tokens.is(index, "from", "join") && (joins || ends);
    }

    private static Change fill(ErrorSite site, int after, String table) {
        Tokens tokens = site.tokens();
        boolean named =
                site.sources().stream().noneMatch(item -> item.name().equals(table)) && tokens.isQualifier(table);
        long wanted = wantedColumns(site, table) + (named ? 2 : 0);

        return site.editor()
                .insertAfter(after, site.schema().sql(table), "A table is missing here.")
                .as(MISSING_TABLE, site.schema().subject(table), Component.RELATION, 1)
                .doubted(wanted > 0 ? 0.3 / (1 + wanted) : Change.GUESS);
    }

    /** The tables that have the column and can be read here. */
    private static Stream<String> owners(ErrorSite site, String column) {
        Scopes scopes = site.scopes();
        return scopes.tableNames().stream()
                .filter(table -> scopes.columnsOf(table).stream()
                        .anyMatch(each -> each.name().equals(column)))
                .filter(table -> scopes.definitionOf(table)
                        .filter(definition -> definition.to() > site.at())
                        .isEmpty());
    }

    /** The column was taken for another table's. */
    private static Change requalified(ErrorSite site, Change addition, String table) {
        Range reference = site.reference();
        String column = Identifiers.quote(table) + "." + site.tokens().text(reference.last());
        return addition.and(Splice.replace(site.tokens().span(reference), column))
                .saying("Add " + Editor.quote(table) + " to FROM, and change "
                        + site.editor().quote(reference) + " to " + Editor.quote(column) + ".")
                .doubted(0.05);
    }

    /** How many of the names that the SELECT at fault cannot resolve are columns of this table. */
    static long wantedColumns(ErrorSite site, String table) {
        Tokens tokens = site.tokens();
        Set<String> columns =
                site.scopes().columnsOf(table).stream().map(Column::name).collect(Collectors.toSet());
        List<FromItem> visible = site.visible();
        return site.block().stream()
                .flatMapToInt(block -> block.range().indexes())
                .filter(i -> tokens.isName(i) && !tokens.is(i + 1, "(", "."))
                .mapToObj(tokens::value)
                .filter(name -> columns.contains(name) && visible.stream().noneMatch(item -> item.has(name)))
                .distinct()
                .count();
    }

    private static Change add(ErrorSite site, Block block, String table, String name) {
        Tokens tokens = site.tokens();
        String sql = site.schema().sql(table) + (name.equals(table) ? "" : " " + Identifiers.quote(name));
        Clause from = block.clause(Clause.Kind.FROM).orElse(null);
        int after =
                from == null ? block.placeFor(Clause.Kind.FROM) : from.range().last();
        String text = from == null ? tokens.keyword("from ") + sql : ", " + sql;
        String how = from == null ? "Add " + Editor.quote(text) + "." : "Add " + Editor.quote(sql) + " to FROM.";
        Range focus = from == null ? Range.of(after) : site.reference();
        FromItem added = new FromItem(name, table, List.of(), List.of(), focus);
        // In `a.x = b.y` the table is known and joined, and only its mention in FROM is forgotten.
        boolean named = name.equals(table) && table.equals(tokens.value(site.at())) && tokens.is(site.at() + 1, ".");
        boolean linked = site.sources().isEmpty()
                || name.equals(tokens.value(site.at()))
                || site.sources().stream().anyMatch(item -> site.schema().links(item, added));
        // The join condition is left to the edit search, which charges for it if the answer needs one.
        return Change.of(
                        Edit.Kind.INSERT,
                        focus,
                        from == null ? "The query does not say which table to read." : WHAT,
                        how,
                        site.editor().after(after, text))
                .as(
                        named ? SQL_RULE : MISSING_TABLE,
                        named ? "table named but not in FROM" : site.schema().subject(table),
                        Component.RELATION,
                        1)
                .leaving(Component.JOIN)
                .doubted(0.3 / (1 + wantedColumns(site, table)) + (linked ? 0 : 0.09));
    }
}
