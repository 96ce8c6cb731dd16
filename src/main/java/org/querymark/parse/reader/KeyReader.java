package org.querymark.parse.reader;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.sf.jsqlparser.expression.LongValue;
import net.sf.jsqlparser.expression.operators.relational.ParenthesedExpressionList;
import net.sf.jsqlparser.schema.Column;
import net.sf.jsqlparser.statement.select.GroupByElement;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.OutputColumn;
import org.querymark.query.Row;
import org.querymark.query.SourceMap;
import org.querymark.query.Typing;

/** Reads keys of ORDER BY, DISTINCT ON and GROUP BY, where a bare number or name can mean a result column. */
final class KeyReader {
    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;
    private final List<Output> outputs;

    KeyReader(Reading reading, Scope scope, List<Output> outputs) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
        this.outputs = outputs;
    }

    /** In ORDER BY and DISTINCT ON, a result column's name comes before a table's. */
    Expression sortExpression(net.sf.jsqlparser.expression.Expression key) {
        return output(key, name -> true).orElseGet(() -> new ExpressionReader(reading, scope).read(key));
    }

    List<Expression> groupBy(GroupByElement clause) {
        return groupKeys(Reading.items(clause.getGroupByExpressionList()));
    }

    private List<Expression> groupKeys(List<? extends net.sf.jsqlparser.expression.Expression> keys) {
        return cursor.separated(keys, this::groupKey).stream()
                .flatMap(List::stream)
                .toList();
    }

    private List<Expression> groupKey(net.sf.jsqlparser.expression.Expression key) {
        // Here parentheses around several keys make no row.
        if (key instanceof ParenthesedExpressionList<?> list && list.size() != 1) {
            cursor.expect("(");
            List<Expression> keys = groupKeys(list);
            cursor.expect(")");
            return keys;
        }
        if (cursor.peek().isAny("rollup", "cube", "grouping") && cursor.peek(1).isAny("(", "sets")) {
            return List.of(new ExpressionReader(reading, withOutputNames()).read(key));
        }
        Expression read = output(
                        key,
                        name -> Namespace.find(scope.names().fields(), name, cursor)
                                .isEmpty())
                .orElseGet(() -> new ExpressionReader(reading, scope).read(key));
        if (read instanceof Row) {
            throw cursor.refusal("A row cannot be analysed as a key of GROUP BY.");
        }
        return List.of(read);
    }

    /** Within grouping sets too, a name that no table has may be a result column's. */
    private Scope withOutputNames() {
        List<Namespace.Field> named = outputs.stream()
                .map(output -> new Namespace.Field(output.name(), output.expression()))
                .toList();
        return Objects.requireNonNullElse(scope.outer(), Scope.NONE)
                .inner(new Namespace(List.of(), named))
                .inner(scope.names());
    }

    private Optional<Expression> output(net.sf.jsqlparser.expression.Expression key, Predicate<String> mayNameOutput) {
        int depth = 0;
        net.sf.jsqlparser.expression.Expression inner = key;
        for (; inner instanceof ParenthesedExpressionList<?> list && list.size() == 1; depth++) {
            inner = list.get(0);
        }
        Token token = cursor.peek(depth);
        boolean bare = (inner instanceof Column || inner instanceof LongValue)
                && IntStream.rangeClosed(depth + 1, 2 * depth)
                        .allMatch(ahead -> cursor.peek(ahead).is(")"))
                && !cursor.peek(2 * depth + 1).isAny(".", "::", "is", "isnull", "notnull");
        int index = -1;
        if (bare && token.kind() == Token.Kind.NUMBER) {
            index = token.value().matches("\\d{1,4}") ? Integer.parseInt(token.value()) - 1 : -1;
            if (index < 0 || index >= outputs.size()) {
                throw cursor.refusal("The result has no column number " + token.value() + ".");
            }
        } else if (bare && inner instanceof Column && mayNameOutput.test(token.value())) {
            index = named(token.value());
        }
        if (index < 0) {
            return Optional.empty();
        }
        int start = cursor.index();
        cursor.moveTo(start + 2 * depth + 1);
        Expression meant = reading.places.put(meaning(index, token), token.span());
        if (depth > 0) {
            reading.places.put(meant, SourceMap.Part.PARENTHESES, cursor.since(start));
        }
        return Optional.of(meant);
    }

    private int named(String name) {
        List<Integer> found = IntStream.range(0, outputs.size())
                .filter(i -> outputs.get(i).name().equals(name))
                .boxed()
                .toList();
        if (found.stream().map(i -> outputs.get(i).expression()).distinct().count() > 1) {
            throw cursor.refusal("`" + name + "` is the name of several result columns.");
        }
        return found.isEmpty() ? -1 : found.get(0);
    }

    /** A column that is selected under its own name is read as that column, so the key outlives edits of the list. */
    private Expression meaning(int index, Token written) {
        Output output = outputs.get(index);
        boolean ownName = written.kind() != Token.Kind.NUMBER
                && reading.places.span(output, SourceMap.Part.ALIAS).isEmpty();
        return ownName && output.expression() instanceof ColumnRef
                ? new Namespace.Field(output.name(), output.expression()).use()
                : new OutputColumn(index, Typing.settled(output.expression().type()));
    }
}
