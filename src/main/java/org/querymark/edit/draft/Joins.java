package org.querymark.edit.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Node;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.schema.TableName;

/** Reads and changes the joins of a FROM clause, inner and outer alike. */
public final class Joins {
    private Joins() {}

    /** The joins in these FROM items, the innermost first. */
    public static List<Relation> within(List<Relation> items) {
        List<Relation> joins = new ArrayList<>();
        for (Relation item : items) {
            if (!(item instanceof Source)) {
                joins.addAll(within(inputs(item)));
                joins.add(item);
            }
        }
        return joins;
    }

    public static List<Relation> inputs(Relation join) {
        if (join instanceof OuterJoin outer) {
            return List.of(outer.left(), outer.right());
        }
        return join instanceof InnerJoin inner ? inner.inputs() : List.of();
    }

    public static List<Expression> conditions(Relation join) {
        if (join instanceof OuterJoin outer) {
            return outer.on();
        }
        return join instanceof InnerJoin inner ? inner.on() : List.of();
    }

    /** Null for an inner join. */
    public static OuterJoin.@Nullable Kind kind(Relation join) {
        return join instanceof OuterJoin outer ? outer.kind() : null;
    }

    public static Relation of(OuterJoin.@Nullable Kind kind, List<Relation> inputs, List<Expression> conditions) {
        return kind == null
                ? new InnerJoin(inputs, conditions)
                : new OuterJoin(kind, inputs.get(0), inputs.get(1), conditions);
    }

    public static Relation withConditions(Relation join, List<Expression> conditions) {
        return of(kind(join), inputs(join), conditions);
    }

    public static String words(OuterJoin.@Nullable Kind kind) {
        return kind == null ? "JOIN" : kind + " JOIN";
    }

    /** The sources whose columns this join pads with NULL. */
    public static List<Source> paddedBy(Relation join) {
        if (!(join instanceof OuterJoin outer)) {
            return List.of();
        }
        return switch (outer.kind()) {
            case LEFT -> outer.right().sources();
            case RIGHT -> outer.left().sources();
            case FULL -> outer.sources();
        };
    }

    /** The ids of the sources that some join in these FROM items pads with NULL. */
    public static Set<Integer> padded(List<Relation> items) {
        Set<Integer> ids = new TreeSet<>();
        within(items).forEach(join -> ids.addAll(ids(paddedBy(join))));
        return ids;
    }

    public static Set<Integer> ids(List<Source> sources) {
        Set<Integer> ids = new TreeSet<>();
        sources.forEach(source -> ids.add(source.id()));
        return ids;
    }

    /** The ids of the sources outside {@code node} that it reads. */
    public static Set<Integer> sourcesRead(Node node) {
        Set<Integer> ids = new TreeSet<>();
        Trees.freeColumns(node).forEach(column -> ids.add(column.source()));
        return ids;
    }

    /** The stored tables that these sources are, leaving out subqueries. */
    public static Set<TableName> storedTables(List<Source> sources) {
        Set<TableName> tables = new TreeSet<>();
        for (Source source : sources) {
            if (source instanceof TableScan scan) {
                tables.add(scan.table().name());
            }
        }
        return tables;
    }
}
