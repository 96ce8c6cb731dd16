package org.querymark.parse.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.sf.jsqlparser.expression.WindowDefinition;
import net.sf.jsqlparser.expression.operators.relational.ExpressionList;
import net.sf.jsqlparser.statement.select.OrderByElement;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.SortKey;

/** Reads what follows OVER, and spells out named windows. */
final class WindowReader {
    private static final Set<String> FRAME_WORDS = Set.of(
            "rows",
            "range",
            "groups",
            "between",
            "and",
            "unbounded",
            "preceding",
            "following",
            "current",
            "row",
            "exclude",
            "group",
            "ties",
            "no",
            "others",
            "interval",
            "year",
            "month",
            "day",
            "hour",
            "minute",
            "second");

    /** What JSqlParser found in a window's parentheses. */
    record Parts(
            @Nullable ExpressionList<?> partitionBy,
            @Nullable List<OrderByElement> orderBy) {
        static Parts of(WindowDefinition definition) {
            return new Parts(definition.getPartitionExpressionList(), definition.getOrderByElements());
        }
    }

    record Window(List<Expression> partitionBy, List<SortKey> orderBy, String frame) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Scope scope;

    WindowReader(Reading reading, Scope scope) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.scope = scope;
    }

    Window read(Parts parts) {
        if (!cursor.accept("(")) {
            return named();
        }
        boolean based = cursor.peek().isName() && !cursor.peek().isAny("partition", "rows", "range", "groups");
        Window base = based ? named() : new Window(List.of(), List.of(), "");
        ExpressionReader expressions = new ExpressionReader(reading, scope);
        List<Expression> partitionBy =
                cursor.accept("partition", "by") ? expressions.list(keys(parts)) : base.partitionBy();
        List<SortKey> orderBy = cursor.accept("order", "by")
                ? OrderReader.sortKeys(reading, parts.orderBy(), expressions::read)
                : base.orderBy();
        int frameStart = cursor.index();
        if (Outline.atFrame(cursor)) {
            while (isPartOfFrame(cursor.peek())) {
                cursor.next();
            }
        }
        String frame = cursor.textSince(frameStart);
        cursor.expect(")");
        return new Window(partitionBy, orderBy, frame);
    }

    /** The outline puts a constant first, or JSqlParser would take a key's parentheses for the list's. */
    private static List<net.sf.jsqlparser.expression.Expression> keys(Parts parts) {
        return Reading.items(parts.partitionBy()).stream().skip(1).toList();
    }

    private static boolean isPartOfFrame(Token token) {
        return token.kind() == Token.Kind.NUMBER
                || token.kind() == Token.Kind.STRING
                || (token.kind() == Token.Kind.WORD && FRAME_WORDS.contains(token.value()));
    }

    private Window named() {
        Map<String, Scope.NamedWindow> others = new HashMap<>(scope.windows());
        Scope.NamedWindow definition = others.remove(cursor.peek().value());
        if (definition == null) {
            throw cursor.refusal("There is no window `" + cursor.peek().value() + "`.");
        }
        int end = cursor.index() + 1;
        cursor.moveTo(definition.start());
        // Without itself in scope, a window that names itself is an error and no endless loop.
        Window window = new WindowReader(reading, new Scope(scope.outer(), scope.names(), null, others))
                .read(definition.parts());
        cursor.moveTo(end);
        return window;
    }
}
