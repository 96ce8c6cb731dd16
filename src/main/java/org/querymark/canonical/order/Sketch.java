package org.querymark.canonical.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.querymark.canonical.order.Layout.Group;
import org.querymark.canonical.parts.EqualityClasses;
import org.querymark.query.ColumnRef;
import org.querymark.query.CommonTable;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.Node;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.Source;
import org.querymark.support.Lists;

/**
 * A query without its names and accidental orders: a tree of labels, some tied to the items of {@link Declarations}. A
 * column stands for its whole equality class, so that it does not matter which member was written.
 */
final class Sketch {
    private static final class Term {
        final long label;
        final int item;
        final boolean ordered;
        final List<Term> children;
        long hash;

        Term(long label, int item, boolean ordered, List<Term> children) {
            this.label = label;
            this.item = item;
            this.ordered = ordered;
            this.children = children;
        }
    }

    private record Given(List<Expression> conditions, EqualityClasses classes) {
        Given and(List<Expression> more) {
            if (more.isEmpty()) {
                return this;
            }
            List<Expression> all = Lists.concat(conditions, more);
            return new Given(all, new EqualityClasses(all));
        }
    }

    private final Declarations declarations;
    private final boolean keepsJoinOrder;
    private final Term root;
    private int size;

    Sketch(Query query, Declarations declarations, boolean keepsJoinOrder) {
        this.declarations = declarations;
        this.keepsJoinOrder = keepsJoinOrder;
        root = term(query, Declarations.RESULT, new Given(List.of(), new EqualityClasses(List.of())));
    }

    int size() {
        return size;
    }

    /** {@code result} is the id that the columns of the nearest query go under. */
    private Term term(Node node, int result, Given given) {
        size++;
        if (node instanceof ColumnRef column) {
            return new Term(1, -1, false, Lists.map(given.classes().equalTo(column), this::member));
        } else if (node instanceof OutputColumn column) {
            int item = declarations.item(result, column.index());
            return leaf(item < 0 ? column.index() : -1, item);
        } else if (node instanceof CommonTableScan scan) {
            int table = declarations.item(scan.table());
            return new Term(2, declarations.item(scan.id()), true, List.of(leaf(table < 0 ? scan.table() : 0, table)));
        }
        int item = node instanceof Source source
                ? declarations.item(source.id())
                : node instanceof CommonTable table ? declarations.item(table.id()) : -1;
        return new Term(Labels.of(node), item, true, groups(node, result, given));
    }

    private List<Term> groups(Node node, int result, Given given) {
        List<Term> groups = new ArrayList<>();
        List<Expression> lastAdded = List.of();
        Given extended = given;
        for (Group group : Layout.of(node, keepsJoinOrder).groups()) {
            if (!group.given().isEmpty() && !group.given().equals(lastAdded)) {
                lastAdded = group.given();
                extended = given.and(lastAdded);
            }
            boolean movable = node instanceof Select
                    && groups.size() == Layout.OUTPUTS
                    && declarations.movableColumns(result) > 0;
            List<Term> terms = new ArrayList<>();
            for (Node child : group.nodes()) {
                Term term =
                        term(child, resultOf(child, node, result), group.given().isEmpty() ? given : extended);
                terms.add(movable ? new Term(3, declarations.item(result, terms.size()), true, List.of(term)) : term);
            }
            groups.add(new Term(4, -1, group.ordered() && !movable, terms));
        }
        return groups;
    }

    private static int resultOf(Node child, Node parent, int result) {
        if (parent instanceof DerivedTable table) {
            return table.id();
        }
        return child instanceof Query && !(parent instanceof Query) ? Declarations.FIXED : result;
    }

    private Term member(ColumnRef column) {
        int movable = declarations.item(column.source(), column.index());
        if (movable >= 0) {
            return leaf(-1, movable);
        }
        int item = declarations.item(column.source());
        return leaf(item < 0 ? Labels.mix(column.source(), column.index()) : column.index(), item);
    }

    private static Term leaf(long label, int item) {
        return new Term(label, item, true, List.of());
    }

    /** A hash of the whole query when its items have these colours. */
    long hash(long[] colours) {
        return hash(root, colours);
    }

    private static long hash(Term term, long[] colours) {
        long children = 0;
        for (Term child : term.children) {
            long hash = hash(child, colours);
            children = term.ordered ? Labels.mix(children, hash) : children + hash;
        }
        term.hash = Labels.mix(Labels.mix(term.label, term.item < 0 ? 0 : colours[term.item]), children);
        return term.hash;
    }

    /** New colours, which also tell items apart by the places in which each appears. */
    long[] refine(long[] colours) {
        hash(colours);
        long[] places = new long[colours.length];
        addPlaces(root, 0, places);
        Arrays.setAll(places, item -> Labels.mix(colours[item], places[item]));
        return places;
    }

    private static void addPlaces(Term term, long path, long[] places) {
        long place = Labels.mix(path, term.hash);
        if (term.item >= 0) {
            places[term.item] += place;
        }
        for (int i = 0; i < term.children.size(); i++) {
            addPlaces(term.children.get(i), term.ordered ? place + i : place, places);
        }
    }
}
