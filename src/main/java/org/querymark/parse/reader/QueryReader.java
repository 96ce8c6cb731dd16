package org.querymark.parse.reader;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.statement.select.ParenthesedSelect;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.Select;
import net.sf.jsqlparser.statement.select.SetOperationList;
import net.sf.jsqlparser.statement.select.WithItem;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.CommonTable;
import org.querymark.query.Expression;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.SetOperation;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.Values;
import org.querymark.query.With;

/** Reads a whole query: WITH, set operations, parentheses and VALUES. */
final class QueryReader {
    /** A query with the scope in which an ORDER BY after it is read. */
    record Block(Query query, Scope scope) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;

    /** The table that this query defines under WITH RECURSIVE, which takes its columns from the first branch. */
    private final Scope.@Nullable WithTable defining;

    QueryReader(Reading reading, Scope scope) {
        this(reading, scope, null);
    }

    QueryReader(Reading reading, Scope scope, Scope.@Nullable WithTable defining) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.defining = defining;
    }

    Query read(Select select) {
        return block(select).query();
    }

    /** A query in parentheses of its own, as a value or a FROM item has them. */
    Query parenthesised(ParenthesedSelect select) {
        return term(select).query();
    }

    private Block block(Select select) {
        return cursor.at("with") ? with(select) : body(select);
    }

    private Block with(Select select) {
        int start = cursor.index();
        cursor.expect("with");
        boolean recursive = cursor.accept("recursive");
        List<WithItem<?>> items = select.getWithItemsList() == null && select instanceof SetOperationList list
                ? list.getSelect(0).getWithItemsList()
                : select.getWithItemsList();
        WithReader clause = new WithReader(reading, scope, recursive);
        List<CommonTable> tables = clause.read(cursor.found(items));
        Block body = new QueryReader(reading, clause.scope(), defining).body(select);
        return new Block(reading.placed(new With(tables, body.query()), start), body.scope());
    }

    private Block body(Select select) {
        int start = cursor.index();
        if (!(select instanceof SetOperationList list)) {
            return new OrderReader(reading, term(select)).tail(List.of(select), start);
        }
        // JSqlParser leaves ORDER BY and LIMIT with the list or with its last branch.
        List<Select> holders = List.of(list, list.getSelect(list.getSelects().size() - 1));
        Query query = setOperation(list.getSelects().iterator(), false);
        return new OrderReader(reading, new Block(query, scope)).tail(holders, start);
    }

    /** JSqlParser gives the branches as a flat list, but INTERSECT binds more tightly than the others. */
    private Query setOperation(Iterator<Select> branches, boolean intersections) {
        int start = cursor.index();
        Query left = intersections ? term(branches.next()).query() : setOperation(branches, true);
        while (branches.hasNext()
                && (intersections ? cursor.at("intersect") : cursor.peek().isAny("union", "except"))) {
            if (defining != null && defining.shape == null) {
                defining.shape = left;
            }
            int operatorStart = cursor.index();
            SetOperation.Operator operator =
                    SetOperation.Operator.valueOf(cursor.next().value().toUpperCase(Locale.ROOT));
            boolean all = !cursor.accept("distinct") && cursor.accept("all");
            Span words = cursor.since(operatorStart);
            Query right = intersections ? term(branches.next()).query() : setOperation(branches, true);
            if (left.width() != right.width()) {
                throw new UnreadableQueryException(
                        new Problem("The two sides of " + operator + " have different numbers of columns.", words));
            }
            left = reading.placed(new SetOperation(operator, all, List.of(left, right)), start);
            reading.places.put(left, SourceMap.Part.OPERATOR, words);
        }
        return left;
    }

    private Block term(Select select) {
        int start = cursor.index();
        if (select instanceof PlainSelect plain) {
            return new SelectReader(reading, scope).read(plain);
        }
        if (select instanceof ParenthesedSelect parenthesed) {
            cursor.expect("(");
            Block block = block(parenthesed.getSelect());
            cursor.expect(")");
            reading.places.put(block.query(), SourceMap.Part.PARENTHESES, cursor.since(start));
            return block;
        }
        if (select instanceof net.sf.jsqlparser.statement.select.Values values) {
            cursor.expect("values");
            List<Row> rows = cursor.separated(Reading.items(values.getExpressions()), this::row);
            if (rows.stream().map(row -> row.fields().size()).distinct().count() != 1) {
                throw cursor.refusal("The rows of VALUES have different lengths.");
            }
            return new Block(reading.placed(new Values(rows), start), scope);
        }
        throw cursor.unexpected();
    }

    private Row row(net.sf.jsqlparser.expression.Expression row) {
        int start = cursor.index();
        cursor.expect("(");
        ExpressionReader expressions = new ExpressionReader(reading, scope.inner(Namespace.EMPTY));
        List<Expression> fields =
                expressions.list(row instanceof ParenthesedExpressionList<?> list ? list : List.of(row));
        cursor.expect(")");
        return reading.placed(new Row(fields), start);
    }
}
