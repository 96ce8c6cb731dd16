package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.facts.NullableValues;
import org.querymark.edit.Component;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Exists;
import org.querymark.query.Expression;
import org.querymark.query.FunctionScan;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.ViewScan;
import org.querymark.schema.Column;
import org.querymark.support.Lists;

/** The blocks and sources of one query, and what each column comes from. */
public final class Outline {
    private final Query root;
    private final Map<Integer, Source> sources = new LinkedHashMap<>();
    private final Map<Integer, CommonTable> tables = new HashMap<>();
    private final Set<Integer> tablesRead = new HashSet<>();

    private final List<Block> blocks = new ArrayList<>();
    private final IdentityHashMap<Select, Block> blocksBySelect = new IdentityHashMap<>();
    private final Set<ColumnRef> columnsRead = new HashSet<>();
    private @Nullable Set<Output> outputsRead;
    private final List<Query> tested = new ArrayList<>();
    private @Nullable NullableValues nullable;
    private boolean consistent = true;
    private int size;

    public Outline(Query query) {
        root = query;
        visit(query, List.of(), Component.OUTER_QUERY);
    }

    private void visit(Node node, List<Source> visible, Component level) {
        size++;
        if (node instanceof ColumnRef column) {
            columnsRead.add(column);
            consistent &= isInSight(column, visible);
        } else if (node instanceof Select select) {
            visitBlock(select, visible, level);
        } else if (node instanceof CommonTable table) {
            consistent &= tables.put(table.id(), table) == null;
            visit(table.query(), visible, Component.FROM_SUBQUERY);
        } else {
            if (node instanceof Exists test) {
                tested.add(test.query());
            }
            Component inner = node instanceof Expression ? Component.WHERE_SUBQUERY : level;
            node.forEachChild(child -> visit(child, visible, inner));
        }
    }

    private static boolean isInSight(ColumnRef column, List<Source> visible) {
        for (Source source : visible) {
            if (source.id() == column.source()) {
                return column.index() < width(source);
            }
        }
        return false;
    }

    private static int width(Source source) {
        if (source instanceof TableScan scan) {
            return scan.table().columns().size();
        }
        return source instanceof DerivedTable table
                ? table.query().width()
                : source.columnTypes().size();
    }

    private void visitBlock(Select select, List<Source> outer, Component level) {
        Block block = new Block(
                select, Lists.concat(Trees.sources(select.from()), outer), level, Origins.indexOf(tested, select) >= 0);
        blocks.add(block);
        blocksBySelect.put(select, block);
        List<Source> earlier = new ArrayList<>();
        select.from().forEach(item -> visitItem(item, outer, earlier));
        select.forEachChild(child -> {
            if (!(child instanceof Relation)) {
                Node key = child instanceof SortKey sort ? sort.expression() : child;
                consistent &= !(key instanceof OutputColumn column) || column.index() < select.width();
                visit(child, block.visible(), level);
            }
        });
    }

    private void visitItem(Relation item, List<Source> outer, List<Source> earlier) {
        if (item instanceof Source source) {
            consistent &= sources.put(source.id(), source) == null;
            if (source instanceof CommonTableScan scan) {
                tablesRead.add(scan.table());
                consistent &= tables.containsKey(scan.table());
            }
            boolean lateral = !(source instanceof DerivedTable table) || table.lateral();
            source.forEachChild(
                    child -> visit(child, lateral ? Lists.concat(earlier, outer) : outer, Component.FROM_SUBQUERY));
            earlier.add(source);
        } else {

            Joins.inputs(item).forEach(input -> visitItem(input, outer, earlier));
            List<Source> visible = Lists.concat(item.sources(), outer);
            Joins.conditions(item).forEach(condition -> visit(condition, visible, Component.WHERE_SUBQUERY));
        }
    }

    /** Whether every column and WITH table is in sight where it is used. */
    boolean isConsistent() {
        return consistent;
    }

    public Query root() {
        return root;
    }

    /** About the number of nodes. */
    public int size() {
        return size;
    }

    /** Outer blocks come before those within them. */
    public List<Block> blocks() {
        return blocks;
    }

    public Block block(Select select) {
        return Objects.requireNonNull(blocksBySelect.get(select));
    }

    public Collection<Source> sources() {
        return sources.values();
    }

    @Nullable
    public Source findSource(int id) {
        return sources.get(id);
    }

    @Nullable
    CommonTable findTable(int id) {
        return tables.get(id);
    }

    public boolean isRead(CommonTable table) {
        return tablesRead.contains(table.id());
    }

    /** The query of a subquery in FROM or of a WITH table; null for any other source. */
    @Nullable
    public Query queryOf(@Nullable Source source) {
        if (source instanceof CommonTableScan scan) {
            CommonTable table = tables.get(scan.table());
            return table == null ? null : table.query();
        }
        return source instanceof DerivedTable table ? table.query() : null;
    }

    /** The blocks that compute the column: one for each branch of its subquery. None if it is stored, or recursive. */
    public List<Select> definingBlocks(ColumnRef column) {
        Source source = sources.get(column.source());
        CommonTable table = source instanceof CommonTableScan scan ? tables.get(scan.table()) : null;
        Query query = table != null && table.recursive() ? null : queryOf(source);
        List<Select> blocks = query == null ? List.of() : Queries.blocks(query);
        for (Select block : blocks) {
            if (column.index() >= block.width()) {
                return List.of();
            }
        }
        return blocks;
    }

    /** What the column is computed from; null unless one block does that. */
    @Nullable
    public Expression definition(ColumnRef column) {
        Query query = queryOf(sources.get(column.source()));
        List<Select> blocks =
                query != null && Queries.body(query) instanceof Select ? definingBlocks(column) : List.of();
        return blocks.isEmpty()
                ? null
                : blocks.get(0).outputs().get(column.index()).expression();
    }

    public List<String> columnNames(Source source) {
        if (source instanceof TableScan scan) {
            return scan.table().columns().stream().map(Column::name).toList();
        } else if (source instanceof ViewScan scan) {
            return scan.view().columns().stream().map(Column::name).toList();
        } else if (source instanceof FunctionScan scan) {
            return scan.columnNames();
        }
        List<String> aliases = source instanceof CommonTableScan scan
                ? Objects.requireNonNull(tables.get(scan.table())).columnAliases()
                : ((DerivedTable) source).columnAliases();
        List<String> names = Objects.requireNonNull(queryOf(source)).columnNames();
        return Lists.concat(aliases, names.subList(Math.min(aliases.size(), names.size()), names.size()));
    }

    /** The names of the stored tables and views that a node reads, through WITH tables too. */
    public Set<String> storedTables(Node node) {
        Set<String> names = new TreeSet<>();
        collectTables(node, names, new HashSet<>());
        return names;
    }

    private void collectTables(Node root, Set<String> names, Set<Integer> seen) {
        Trees.walk(root, node -> {
            if (node instanceof TableScan scan) {
                names.add(scan.table().name().name());
            } else if (node instanceof ViewScan scan) {
                names.add(scan.view().name().name());
            } else if (node instanceof CommonTableScan scan && seen.add(scan.table())) {
                Query query = queryOf(scan);
                if (query != null) {
                    collectTables(query, names, seen);
                }
            }
        });
    }

    /** Whether anything reads this result column of a subquery in FROM or of a WITH table. */
    public boolean isRead(Output output) {
        if (outputsRead == null) {
            outputsRead = Collections.newSetFromMap(new IdentityHashMap<>());
            for (ColumnRef column : columnsRead) {
                for (Select block : definingBlocks(column)) {
                    outputsRead.add(block.outputs().get(column.index()));
                }
            }
        }
        return outputsRead.contains(output);
    }

    public boolean isRead(ColumnRef column) {
        return columnsRead.contains(column);
    }

    /** Whether a result column of that block can bear on the whole query's result. */
    public boolean matters(Output output, Block block) {
        boolean unread = block.level() == Component.FROM_SUBQUERY
                && !block.select().distinct()
                && !isRead(output)
                && block.select().outputs().stream().anyMatch(this::isRead)
                && !Trees.anyMatch(root, SetOperation.class::isInstance)
                && !Trees.anyMatchInBlock(block.select(), OutputColumn.class::isInstance);
        return !block.onlyTested() && !unread;
    }

    public boolean mayBeNull(Expression value) {
        if (nullable == null) {
            nullable = new NullableValues(root);
        }
        return nullable.mayBeNull(value);
    }
}
