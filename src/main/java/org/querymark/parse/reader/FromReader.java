package org.querymark.parse.reader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import net.sf.jsqlparser.statement.select.FromItem;
import net.sf.jsqlparser.statement.select.Join;
import net.sf.jsqlparser.statement.select.ParenthesedFromItem;
import net.sf.jsqlparser.statement.select.PlainSelect;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.Token;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.SourceMap.Part;
import org.querymark.query.Span;

/**
 * Reads a FROM clause. JSqlParser gives its joins as a flat list, in which {@code a JOIN b JOIN c ON p ON q} has both
 * conditions on {@code c}; here each ON goes to the nearest join that has none.
 */
final class FromReader {
    /** A FROM item with the names that it brings. */
    record Item(Relation relation, Namespace names) {}

    /**
     * A join whose right side is still being read.
     *
     * @param outer null for an inner join
     */
    private record Pending(Item left, int start, OuterJoin.@Nullable Kind outer, Span words) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;
    private Namespace names = Namespace.EMPTY;

    FromReader(Reading reading, Scope scope) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
    }

    Namespace names() {
        return names;
    }

    List<Relation> read(PlainSelect select) {
        Chain chain = new Chain(cursor.found(select.getFromItem()), select.getJoins());
        List<Relation> relations = new ArrayList<>();
        do {
            Item item = chain.read(names);
            relations.add(item.relation());
            names = names.plus(item.names());
        } while (cursor.accept(","));
        Set<String> seen = new HashSet<>();
        for (Namespace.Range range : names.ranges()) {
            if (!range.name().isEmpty() && !seen.add(range.name())) {
                throw cursor.refusal("Two tables of the FROM clause are called `" + range.name() + "`.");
            }
        }
        return relations;
    }

    /** {@code before} holds the names that a lateral item may read. */
    private Item operand(FromItem item, Namespace before) {
        if (!(item instanceof ParenthesedFromItem group) || SourceReader.isSubquery(item)) {
            return new SourceReader(reading, scope, before).read(item);
        }
        int start = cursor.index();
        cursor.expect("(");
        Item joined = new Chain(group.getFromItem(), group.getJoins()).read(before);
        cursor.expect(")");
        reading.places.put(joined.relation(), Part.PARENTHESES, cursor.since(start));
        int aliasStart = cursor.index();
        if (!cursor.accept("as") && !cursor.peek().isName()) {
            return joined;
        }
        String alias = cursor.label();
        List<Namespace.Field> fields = SourceReader.renamed(joined.names().fields(), cursor.labels(), cursor);
        reading.places.put(joined.relation(), Part.ALIAS, cursor.since(aliasStart));
        return new Item(joined.relation(), Namespace.of(new Namespace.Range(null, alias, fields)));
    }

    /** The operands and the ON conditions of one flat list, in the order in which they are written. */
    private final class Chain {
        private final Deque<FromItem> operands = new ArrayDeque<>();
        private final Deque<net.sf.jsqlparser.expression.Expression> conditions = new ArrayDeque<>();

        Chain(FromItem first, @Nullable List<Join> joins) {
            operands.add(first);
            for (Join join : joins == null ? List.<Join>of() : joins) {
                operands.add(join.getFromItem());
                conditions.addAll(join.getOnExpressions());
            }
        }

        /** Reads up to the next comma or to the end, or to an ON that belongs to a join further left. */
        Item read(Namespace before) {
            int start = cursor.index();
            Item left = operand(cursor.found(operands.poll()), before);
            while (cursor.peek().isAny("natural", "cross", "inner", "left", "right", "full", "join")) {
                int wordsStart = cursor.index();
                Token first = cursor.peek();
                boolean unconditional = cursor.accept("natural") || cursor.accept("cross");
                OuterJoin.Kind outer = kind();
                Pending join = new Pending(left, start, outer, cursor.since(wordsStart));
                Namespace visible = before.plus(left.names());
                if (!unconditional) {
                    left = conditional(join, read(visible));
                } else {
                    Item right = operand(cursor.found(operands.poll()), visible);
                    left = first.is("cross")
                            ? joined(join, right, List.of(), left.names().plus(right.names()))
                            : using(
                                    join,
                                    right,
                                    CommonColumns.namesInBoth(left.names(), right.names()),
                                    Part.NATURAL,
                                    first.span());
                }
            }
            return left;
        }

        private OuterJoin.@Nullable Kind kind() {
            OuterJoin.Kind outer = null;
            if (cursor.peek().isAny("left", "right", "full")) {
                outer = OuterJoin.Kind.valueOf(cursor.next().value().toUpperCase(Locale.ROOT));
            }
            cursor.accept(outer == null ? "inner" : "outer");
            cursor.expect("join");
            return outer;
        }

        private Item conditional(Pending join, Item right) {
            int start = cursor.index();
            if (cursor.at("using", "(")) {
                cursor.next();
                List<String> columns = cursor.labels();
                return using(join, right, columns, Part.USING, cursor.since(start));
            }
            if (!cursor.accept("on")) {
                throw new UnreadableQueryException(new Problem("This join has no ON or USING.", join.words()));
            }
            Namespace both = join.left().names().plus(right.names());
            Expression on = new ExpressionReader(reading, scope.inner(both)).read(conditions.poll());
            Item item = joined(join, right, reading.conjuncts(on), both);
            reading.places.put(item.relation(), Part.ON, cursor.since(start));
            return item;
        }

        private Item using(Pending join, Item right, List<String> columns, Part part, Span words) {
            CommonColumns common = CommonColumns.of(join.left().names(), right.names(), columns, join.outer(), cursor);
            common.conditions().forEach(condition -> reading.places.put(condition, words));
            Item item = joined(join, right, common.conditions(), common.names());
            reading.places.put(item.relation(), part, words);
            return item;
        }

        private Item joined(Pending join, Item right, List<Expression> on, Namespace visible) {
            Relation left = join.left().relation();
            Relation relation = join.outer() == null
                    ? new InnerJoin(List.of(left, right.relation()), on)
                    : new OuterJoin(join.outer(), left, right.relation(), on);
            reading.places.put(reading.placed(relation, join.start()), Part.OPERATOR, join.words());
            return new Item(relation, visible);
        }
    }
}
