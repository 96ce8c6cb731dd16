package org.querymark.sqlite.reader;

import java.util.List;
import java.util.Set;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.SortKey;
import org.querymark.query.Trees;
import org.querymark.query.WindowCall;
import org.querymark.sqlite.text.Keywords;
import org.querymark.support.Lists;

/** Reads calls of functions, aggregates and window functions. */
final class CallParser {
    private static final Set<String> FRAME_STARTS = Set.of("rows", "range", "groups");

    private record Window(List<Expression> partitionBy, List<SortKey> orderBy, String frame) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Names names;
    private final ExpressionParser expressions;

    CallParser(Reading reading, Names names, ExpressionParser expressions) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
        this.expressions = expressions;
    }

    Value read() {
        String name = reading.name();
        if (!name.matches("\\w+")) {
            throw cursor.unexpected();
        }
        cursor.expect("(");
        boolean distinct = !cursor.accept("all") && cursor.accept("distinct");
        List<Value> arguments = cursor.accept("*") || cursor.at(")")
                ? List.of()
                : Lists.map(reading.separated(expressions::any), new Coercions(reading)::value);
        List<SortKey> orderBy = orderBy();
        cursor.expect(")");
        Expression filter = null;
        if (cursor.accept("filter", "(", "where")) {
            filter = expressions.condition();
            cursor.expect(")");
        }
        SqliteFunctions functions = new SqliteFunctions(reading, name, arguments);
        if (cursor.at("over") && (cursor.peek(1).is("(") || Keywords.isName(cursor.peek(1)))) {
            cursor.next();
            Storage storage = functions
                    .overWindow()
                    .orElseThrow(() -> cursor.refusal("`" + name + "` cannot be analysed over a window."));
            Window window = window(List.of());
            return new Value(
                    new WindowCall(
                            name, Value.nodes(arguments), filter, window.partitionBy, window.orderBy, window.frame),
                    storage);
        }
        if (!functions.isAggregate()) {
            return functions.scalar();
        }
        Value aggregate = functions.aggregate(distinct, orderBy, filter);
        Set<ColumnRef> columns = Trees.freeColumns(aggregate.node());
        if (!columns.isEmpty() && columns.stream().noneMatch(names::declares)) {
            throw cursor.refusal("An aggregate of an outer query's columns cannot be analysed.");
        }
        return aggregate;
    }

    private List<SortKey> orderBy() {
        return cursor.accept("order", "by")
                ? reading.separated(
                        () -> expressions.sortKey(() -> expressions.value().node()))
                : List.of();
    }

    /** {@code seen} are the named windows that led here. */
    private Window window(List<String> seen) {
        if (!cursor.accept("(")) {
            return named(seen);
        }
        boolean based = Keywords.isName(cursor.peek())
                && !cursor.at("partition", "by")
                && !FRAME_STARTS.contains(cursor.peek().value());
        Window base = based ? named(seen) : new Window(List.of(), List.of(), "");
        List<Expression> partitionBy = cursor.accept("partition", "by")
                ? Value.nodes(reading.separated(expressions::value))
                : base.partitionBy;
        List<SortKey> orderBy = cursor.at("order") ? orderBy() : base.orderBy;
        int frame = cursor.index();
        while (cursor.peek().kind() == Token.Kind.WORD || cursor.peek().kind() == Token.Kind.NUMBER) {
            cursor.next();
        }
        Window window = new Window(partitionBy, orderBy, cursor.textSince(frame));
        cursor.expect(")");
        return window;
    }

    private Window named(List<String> seen) {
        String name = reading.name();
        Integer open = names.windows().get(name);
        if (open == null || seen.contains(name)) {
            throw cursor.refusal("There is no window `" + name + "`.");
        }
        return reading.at(open, () -> window(Lists.plus(seen, name)));
    }
}
