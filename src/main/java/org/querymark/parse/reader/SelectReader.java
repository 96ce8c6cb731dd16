package org.querymark.parse.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.sf.jsqlparser.expression.WindowDefinition;
import net.sf.jsqlparser.statement.select.PlainSelect;
import net.sf.jsqlparser.statement.select.SelectItem;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SourceMap.Part;
import org.querymark.query.Span;

/** Reads one block up to its ORDER BY. FROM and WINDOW are read first, since the select list needs their names. */
final class SelectReader {
    /** PostgreSQL's own limit. */
    private static final int MAX_OUTPUTS = 1664;

    private final Reading reading;
    private final Cursor cursor;
    private final Scope outer;
    private final Map<Part, Span> parts = new EnumMap<>(Part.class);

    SelectReader(Reading reading, Scope outer) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.outer = outer;
    }

    QueryReader.Block read(PlainSelect select) {
        int start = cursor.index();
        cursor.expect("select");
        boolean distinct = !cursor.accept("all") && cursor.accept("distinct");
        int distinctOn = distinct && cursor.accept("on") ? cursor.index() : -1;
        int list = distinctOn < 0 ? cursor.index() : cursor.partner(distinctOn) + 1;
        cursor.moveTo(list);
        parts.put(Part.SELECT, cursor.since(start));

        FromReader from = new FromReader(reading, outer);
        int fromStart = seek("from");
        List<Relation> relations = fromStart < 0 ? List.of() : clause(Part.FROM, () -> from.read(select), "from");
        int fromEnd = cursor.index();
        int windowStart = fromStart < 0 ? -1 : seek("window");
        Map<String, Scope.NamedWindow> windows = new HashMap<>();
        if (windowStart >= 0) {
            clause(
                    Part.WINDOW,
                    () -> cursor.separated(cursor.found(select.getWindowDefinitions()), each -> window(each, windows)),
                    "window");
        }
        int windowEnd = cursor.index();
        Scope scope = outer.inner(from.names(), windows);
        ExpressionReader expressions = new ExpressionReader(reading, scope);

        cursor.moveTo(list);
        List<Output> outputs = cursor.at("from") ? List.of() : outputs(select, scope);
        skip(fromStart, fromEnd);
        KeyReader keys = new KeyReader(reading, scope, outputs);
        List<Expression> where =
                clause(Part.WHERE, () -> reading.conjuncts(expressions.read(select.getWhere())), "where");
        boolean grouped = cursor.at("group", "by");
        List<Expression> groupBy =
                clause(Part.GROUP_BY, () -> keys.groupBy(cursor.found(select.getGroupBy())), "group", "by");
        List<Expression> having =
                clause(Part.HAVING, () -> reading.conjuncts(expressions.read(select.getHaving())), "having");
        skip(windowStart, windowEnd);
        List<Expression> on = distinctOn < 0 ? List.of() : distinctOn(select, distinctOn, keys);

        Select block = new Select(
                distinct && on.isEmpty(), on, outputs, relations, where, grouped, groupBy, having, List.of(), null);
        Select placed = reading.placed(grouped ? block : block.regrouped(), start);
        parts.forEach((part, span) -> reading.places.put(placed, part, span));
        return new QueryReader.Block(placed, scope);
    }

    /** Moves to this block's clause with that keyword and gives its index; stays and gives -1 if it has none. */
    private int seek(String keyword) {
        for (int i = cursor.index(); !cursor.token(i).is("") && !cursor.token(i).closes(); i++) {
            Token token = cursor.token(i);
            boolean label = cursor.token(i - 1).isAny("as", ".")
                    || (cursor.token(i - 1).is("distinct")
                            && cursor.token(i - 2).isAny("is", "not"));
            if (token.opens()) {
                i = cursor.partner(i);
            } else if (!label && token.is(keyword)) {
                cursor.moveTo(i);
                return i;
            } else if (!label && token.isAny("union", "intersect", "except")) {
                break;
            }
        }
        return -1;
    }

    /** Steps over a clause that has been read already, and which must come next. */
    private void skip(int start, int end) {
        if (start >= 0) {
            if (cursor.index() != start) {
                throw cursor.unexpected();
            }
            cursor.moveTo(end);
        }
    }

    private <T> List<T> clause(Part part, Supplier<List<T>> read, String... keywords) {
        int start = cursor.index();
        if (!cursor.accept(keywords)) {
            return List.of();
        }
        List<T> items = read.get();
        parts.put(part, cursor.since(start));
        return items;
    }

    private String window(WindowDefinition definition, Map<String, Scope.NamedWindow> windows) {
        String name = cursor.label();
        cursor.expect("as");
        windows.put(name, new Scope.NamedWindow(cursor.index(), WindowReader.Parts.of(definition)));
        cursor.moveTo(cursor.partner(cursor.index()) + 1);
        return name;
    }

    private List<Expression> distinctOn(PlainSelect select, int open, KeyReader keys) {
        int end = cursor.index();
        cursor.moveTo(open);
        cursor.expect("(");
        List<SelectItem<?>> items =
                cursor.found(cursor.found(select.getDistinct()).getOnSelectItems());
        List<Expression> on = cursor.separated(items, item -> keys.sortExpression(item.getExpression()));
        cursor.expect(")");
        cursor.moveTo(end);
        return on;
    }

    private List<Output> outputs(PlainSelect select, Scope scope) {
        List<Output> outputs = cursor
                .separated(select.getSelectItems(), item -> atStar() ? star(scope) : List.of(output(item, scope)))
                .stream()
                .flatMap(List::stream)
                .toList();
        if (outputs.size() > MAX_OUTPUTS) {
            throw cursor.refusal("The select list has more than " + MAX_OUTPUTS + " columns.");
        }
        return outputs;
    }

    private boolean atStar() {
        int ahead = 0;
        while (cursor.peek(ahead).isName() && cursor.peek(ahead + 1).is(".")) {
            ahead += 2;
        }
        return cursor.peek(ahead).is("*");
    }

    private List<Output> star(Scope scope) {
        int start = cursor.index();
        List<String> path = new ArrayList<>();
        while (!cursor.at("*")) {
            path.add(cursor.label());
            cursor.expect(".");
        }
        List<Namespace.Field> fields = path.isEmpty()
                ? scope.names().fields()
                : scope.range(path, cursor).fields();
        if (fields.isEmpty()) {
            throw cursor.refusal("There are no columns for `*` to stand for.");
        }
        cursor.expect("*");
        List<Output> outputs = new ArrayList<>();
        for (Namespace.Field field : fields) {
            Output output = reading.placed(new Output(field.use(), field.name()), start);
            reading.places.put(output, Part.STAR, cursor.since(start));
            outputs.add(output);
        }
        return outputs;
    }

    private Output output(SelectItem<?> item, Scope scope) {
        int start = cursor.index();
        Expression expression = new ExpressionReader(reading, scope).read(item.getExpression());
        int aliasStart = cursor.index();
        boolean aliased = cursor.accept("as") || cursor.peek().isName();
        Output output =
                reading.placed(new Output(expression, aliased ? cursor.label() : reading.nameOf(expression)), start);
        if (aliased) {
            reading.places.put(output, Part.ALIAS, cursor.since(aliasStart));
        }
        return output;
    }
}
