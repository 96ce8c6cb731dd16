package org.querymark.parse.reader;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.sf.jsqlparser.statement.select.OrderByElement;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.With;
import org.querymark.schema.SqlType;

/** Reads the ORDER BY, LIMIT and OFFSET after a query. Like PostgreSQL, it merges them into a parenthesised one. */
final class OrderReader {
    private final Reading reading;
    private final Cursor cursor;
    private final QueryReader.Block block;

    OrderReader(Reading reading, QueryReader.Block block) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.block = block;
    }

    /** The keys after the words ORDER BY. */
    static List<SortKey> sortKeys(
            Reading reading,
            @Nullable List<OrderByElement> elements,
            Function<net.sf.jsqlparser.expression.Expression, Expression> read) {
        Cursor cursor = reading.cursor;
        return cursor.separated(cursor.found(elements), element -> {
            int start = cursor.index();
            Expression key = read.apply(element.getExpression());
            boolean descending = !cursor.accept("asc") && cursor.accept("desc");
            boolean nullsFirst = cursor.accept("nulls", "first") || (!cursor.accept("nulls", "last") && descending);
            return reading.placed(new SortKey(key, descending, nullsFirst), start);
        });
    }

    /** {@code holders} are the nodes of which JSqlParser may have made the clauses a part. */
    QueryReader.Block tail(List<net.sf.jsqlparser.statement.select.Select> holders, int start) {
        if (!cursor.peek().isAny("order", "limit", "offset", "fetch")) {
            return block;
        }
        return new QueryReader.Block(extend(block.query(), holders, start), block.scope());
    }

    private Query extend(Query query, List<net.sf.jsqlparser.statement.select.Select> holders, int start) {
        if (query instanceof With with) {
            return reading.placed(new With(with.tables(), extend(with.body(), holders, start)), start);
        }
        int orderStart = cursor.index();
        List<SortKey> orderBy = cursor.accept("order", "by")
                ? orderBy(query, part(holders, holder -> holder.getOrderByElements()))
                : List.of();
        Span order = cursor.since(orderStart);
        Query extended;
        if (query instanceof Select select) {
            Select sorted =
                    select.withOrderBy(either(select.orderBy(), orderBy)).withLimit(limit(select.limit(), holders));
            extended = sorted.grouped() ? sorted : sorted.regrouped();
        } else if (query instanceof SetOperation set) {
            extended = new SetOperation(
                    set.operator(),
                    set.all(),
                    set.branches(),
                    either(set.orderBy(), orderBy),
                    limit(set.limit(), holders));
        } else {
            throw cursor.refusal("VALUES cannot be analysed with ORDER BY or LIMIT.");
        }
        reading.placed(reading.places.inherit(extended, query), start);
        if (reading.isParenthesised(query)) {
            reading.places.put(extended, SourceMap.Part.PARENTHESES, cursor.since(start));
        }
        if (!orderBy.isEmpty()) {
            reading.places.put(extended, SourceMap.Part.ORDER_BY, order);
        }
        return extended;
    }

    private List<SortKey> either(List<SortKey> inner, List<SortKey> outer) {
        if (!inner.isEmpty() && !outer.isEmpty()) {
            throw cursor.refusal("A query can have only one ORDER BY.");
        }
        return inner.isEmpty() ? outer : inner;
    }

    private List<SortKey> orderBy(Query query, List<OrderByElement> elements) {
        if (query instanceof Select select) {
            return sortKeys(reading, elements, new KeyReader(reading, block.scope(), select.outputs())::sortExpression);
        }
        List<String> names = query.columnNames();
        List<SqlType> types = query.columnTypes();
        List<Output> outputs = IntStream.range(0, names.size())
                .mapToObj(i -> new Output(new OutputColumn(i, types.get(i)), names.get(i)))
                .toList();
        List<SortKey> keys = sortKeys(reading, elements, new KeyReader(reading, Scope.NONE, outputs)::sortExpression);
        if (!keys.stream().allMatch(key -> key.expression() instanceof OutputColumn)) {
            throw cursor.refusal("After a set operation, ORDER BY can name only result columns.");
        }
        return keys;
    }

    private @Nullable Limit limit(@Nullable Limit inner, List<net.sf.jsqlparser.statement.select.Select> holders) {
        int start = cursor.index();
        ExpressionReader expressions = new ExpressionReader(reading, block.scope());
        Expression count = inner == null ? null : inner.count();
        Expression offset = inner == null ? null : inner.offset();
        boolean withTies = inner != null && inner.withTies();
        while (true) {
            if (offset == null && cursor.accept("offset")) {
                offset = expressions.read(
                        part(holders, holder -> holder.getOffset()).getOffset());
                acceptRows();
            } else if (count == null && cursor.accept("limit")) {
                count = cursor.accept("all")
                        ? null
                        : expressions.read(
                                part(holders, holder -> holder.getLimit()).getRowCount());
            } else if (count == null && (cursor.accept("fetch", "first") || cursor.accept("fetch", "next"))) {
                count = cursor.peek().isAny("row", "rows")
                        ? Literal.of(1)
                        : expressions.read(
                                part(holders, holder -> holder.getLimit()).getRowCount());
                acceptRows();
                withTies = !cursor.accept("only") && cursor.accept("with", "ties");
            } else {
                break;
            }
        }
        return cursor.index() == start ? inner : reading.placed(new Limit(count, offset, withTies), start);
    }

    private void acceptRows() {
        if (cursor.peek().isAny("row", "rows")) {
            cursor.next();
        }
    }

    private <T> T part(
            List<net.sf.jsqlparser.statement.select.Select> holders,
            Function<net.sf.jsqlparser.statement.select.Select, @Nullable T> part) {
        return holders.stream().map(part).filter(Objects::nonNull).findFirst().orElseThrow(cursor::unexpected);
    }
}
