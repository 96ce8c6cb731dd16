package org.querymark.canonical.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.FunctionScan;
import org.querymark.query.Node;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;

/** Numbers a query's sources and places its result columns by their colours, and names them by their numbers. */
final class Renaming {
    private final Declarations declarations;
    private final long[] colours;
    private final int firstId;
    private final Map<Integer, Integer> newIds = new HashMap<>();
    private final Map<Integer, List<Integer>> columnOrders = new HashMap<>();

    Renaming(Declarations declarations, long[] colours, int firstId) {
        this.declarations = declarations;
        this.colours = colours;
        this.firstId = firstId;
        List<Integer> ids = new ArrayList<>(declarations.ids());
        ids.sort(Comparator.comparing(declarations::name).thenComparingLong(id -> colours[declarations.item(id)]));
        ids.forEach(id -> newIds.put(id, firstId + newIds.size()));
    }

    Query apply(Query query) {
        return (Query) rename(query, Declarations.RESULT);
    }

    private Node rename(Node node, int result) {
        if (node instanceof ColumnRef column) {
            return new ColumnRef(newId(column.source()), newPlace(column.source(), column.index()), column.type());
        } else if (node instanceof OutputColumn column) {
            return new OutputColumn(newPlace(result, column.index()), column.type());
        } else if (node instanceof DerivedTable table) {
            Query query = (Query) rename(table.query(), table.id());
            return new DerivedTable(newId(table.id()), query, alias(table.id()), List.of(), table.lateral());
        }
        Node renamed = node.mapChildren(child ->
                rename(child, child instanceof Query && !(node instanceof Query) ? Declarations.FIXED : result));
        if (renamed instanceof Select select) {
            Output[] outputs = new Output[select.width()];
            for (int i = 0; i < outputs.length; i++) {
                int place = newPlace(result, i);
                outputs[place] = new Output(select.outputs().get(i).expression(), columnName(place));
            }
            return select.withOutputs(List.of(outputs));
        } else if (renamed instanceof CommonTable table) {
            return new CommonTable(newId(table.id()), alias(table.id()), List.of(), table.recursive(), table.query());
        } else if (renamed instanceof CommonTableScan scan) {
            return new CommonTableScan(newId(scan.id()), newId(scan.table()), scan.columnTypes(), alias(scan.id()));
        } else if (renamed instanceof FunctionScan scan) {
            List<String> names = IntStream.range(0, scan.columnNames().size())
                    .mapToObj(Renaming::columnName)
                    .toList();
            return new FunctionScan(newId(scan.id()), scan.call(), alias(scan.id()), names);
        }
        return renamed instanceof Source source ? source.renamed(newId(source.id()), alias(source.id())) : renamed;
    }

    private int newId(int id) {
        return newIds.getOrDefault(id, id);
    }

    private String alias(int id) {
        String name = declarations.name(id);
        char initial = !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z' ? name.charAt(0) : 't';
        return initial + Integer.toString(newId(id) - firstId + 1);
    }

    private static String columnName(int place) {
        return "c" + (place + 1);
    }

    private int newPlace(int result, int column) {
        if (declarations.item(result, column) < 0) {
            return column;
        }
        return columnOrders.computeIfAbsent(result, this::columnOrder).indexOf(column);
    }

    private List<Integer> columnOrder(int result) {
        return IntStream.range(0, declarations.movableColumns(result))
                .boxed()
                .sorted(Comparator.comparingLong(column -> colours[declarations.item(result, column)]))
                .toList();
    }
}
