package org.querymark.query;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.querymark.schema.Column;

/** The names under which one tree's sources, common tables and columns are printed, so that none hides another. */
final class PrintedNames {
    private final Map<Integer, String> aliases = new HashMap<>();
    private final Map<Integer, Source> sources = new HashMap<>();
    private final Map<Integer, CommonTable> commonTables = new HashMap<>();
    private final Map<Integer, String> tableNames = new HashMap<>();
    private final Map<Integer, List<String>> columns = new HashMap<>();

    PrintedNames(Node root) {
        Set<String> taken = new HashSet<>();
        Trees.walk(root, node -> {
            if (node instanceof TableScan scan) {
                taken.add(scan.table().name().name());
            } else if (node instanceof ViewScan scan) {
                taken.add(scan.view().name().name());
            }
        });
        Trees.walk(root, node -> {
            if (node instanceof CommonTable table && commonTables.putIfAbsent(table.id(), table) == null) {
                tableNames.put(table.id(), unique(table.name(), taken));
            } else if (node instanceof Select select) {
                nameSources(select);
            } else if (node instanceof Source source) {
                sources.put(source.id(), source);
            }
        });
    }

    /** A source keeps its alias unless a sibling has it, or an outer source that the block reads. */
    private void nameSources(Select select) {
        Set<String> taken = new HashSet<>();
        if (!aliases.isEmpty()) {
            Trees.freeColumns(select).forEach(column -> taken.add(aliases.getOrDefault(column.source(), "")));
        }
        for (Source source : Trees.sources(select.from())) {
            aliases.put(source.id(), unique(source.alias().isEmpty() ? "t" : source.alias(), taken));
        }
    }

    private static String unique(String wanted, Set<String> taken) {
        // PostgreSQL cuts names at 63 bytes, which must not take the number off.
        String stem = wanted.substring(
                0, wanted.offsetByCodePoints(0, Math.min(14, wanted.codePointCount(0, wanted.length()))));
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = stem + "_" + number;
        }
        return name;
    }

    boolean hasOneSource() {
        return sources.size() == 1;
    }

    boolean knows(int source) {
        return sources.containsKey(source);
    }

    String alias(int source) {
        Source known = sources.get(source);
        return aliases.getOrDefault(source, known == null ? "outer_" + source : known.alias());
    }

    String alias(Source source) {
        return aliases.getOrDefault(source.id(), source.alias());
    }

    String commonTable(int id, String otherwise) {
        return tableNames.getOrDefault(id, otherwise);
    }

    String column(ColumnRef column) {
        Source source = sources.get(column.source());
        List<String> names =
                source == null ? List.of() : columns.computeIfAbsent(source.id(), unused -> columns(source));
        return column.index() < names.size() ? names.get(column.index()) : "column" + (column.index() + 1);
    }

    private List<String> columns(Source source) {
        if (source instanceof TableScan scan) {
            return scan.table().columns().stream().map(Column::name).toList();
        }
        if (source instanceof ViewScan scan) {
            return scan.view().columns().stream().map(Column::name).toList();
        }
        if (source instanceof DerivedTable derived) {
            return columns(derived.query(), derived.columnAliases());
        }
        if (source instanceof CommonTableScan scan) {
            CommonTable table = commonTables.get(scan.table());
            return table == null ? List.of() : columns(table.query(), table.columnAliases());
        }
        return ((FunctionScan) source).columnNames();
    }

    /** A name of its own for each column of a subquery. */
    static List<String> columns(Query query, List<String> columnAliases) {
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (String own : query.columnNames()) {
            int index = names.size();
            String wanted = index < columnAliases.size() ? columnAliases.get(index) : own;
            names.add(unique(wanted.equals(Output.UNNAMED) ? "column" + (index + 1) : wanted, taken));
        }
        return names;
    }
}
