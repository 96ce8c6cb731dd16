package org.querymark.sqlite.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.ColumnRef;
import org.querymark.query.Expression;
import org.querymark.query.Output;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.sqlite.text.SqliteLexer;
import org.querymark.support.Lists;

/** Reads one block up to its ORDER BY. FROM is read first, since the select list needs its names. */
final class BlockParser {
    private static final int MAX_OUTPUTS = 2000;

    private final Reading reading;
    private final Cursor cursor;
    private final Names outer;
    private final Map<SourceMap.Part, Span> parts = new EnumMap<>(SourceMap.Part.class);
    private final List<Output> outputs = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();
    private final List<Value> columns = new ArrayList<>();
    private final List<Names.Field> aliases = new ArrayList<>();

    BlockParser(Reading reading, Names outer) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.outer = outer;
    }

    Result read() {
        int start = cursor.index();
        cursor.expect("select");
        boolean distinct = !cursor.accept("all") && cursor.accept("distinct");
        parts.put(SourceMap.Part.SELECT, cursor.since(start));

        FromParser from = new FromParser(reading, outer);
        int fromStart = reading.seek(index ->
                cursor.token(index).is("from") && !cursor.token(index - 1).is("distinct"));
        int fromEnd = !cursor.token(fromStart).is("from")
                ? -1
                : reading.at(fromStart + 1, () -> {
                    from.read();
                    parts.put(SourceMap.Part.FROM, cursor.since(fromStart));
                    return cursor.index();
                });
        Map<String, Integer> windows = new HashMap<>();
        reading.at(
                reading.seek(reading::atWindowClause),
                () -> clause(SourceMap.Part.WINDOW, () -> windows(windows), "window"));
        Names plain = outer.inner(from.fields(), windows);

        do {
            item(plain);
        } while (cursor.accept(",") && outputs.size() <= MAX_OUTPUTS);
        if (fromEnd >= 0) {
            cursor.expect("from");
            cursor.moveTo(fromEnd);
        }
        Names names = plain.withAliases(aliases);
        List<Relation> relations = from.relations(names);
        ExpressionParser expressions = new ExpressionParser(reading, names);
        List<Expression> where =
                clause(SourceMap.Part.WHERE, () -> reading.conjuncts(expressions.condition()), "where");
        KeyParser keys = new KeyParser(reading, names, outputs);
        List<Expression> groupBy =
                clause(SourceMap.Part.GROUP_BY, () -> reading.separated(keys::groupKey), "group", "by");
        List<Expression> having =
                clause(SourceMap.Part.HAVING, () -> reading.conjuncts(expressions.condition()), "having");
        clause(SourceMap.Part.WINDOW, () -> windows(new HashMap<>()), "window");

        Select block = new Select(
                distinct,
                List.of(),
                outputs,
                relations,
                Lists.concat(from.laterConditions(), where),
                false,
                groupBy,
                having,
                List.of(),
                null);
        Select placed = reading.placed(block.regrouped(), start);
        parts.forEach((part, span) -> reading.places.put(placed, part, span));
        return new Result(placed, columnNames, columns, List.of(names));
    }

    private <T> List<T> clause(SourceMap.Part part, Supplier<List<T>> read, String... keywords) {
        int start = cursor.index();
        if (!cursor.accept(keywords)) {
            return List.of();
        }
        List<T> items = read.get();
        parts.put(part, cursor.since(start));
        return items;
    }

    private List<String> windows(Map<String, Integer> windows) {
        return reading.separated(() -> {
            String name = reading.name();
            cursor.expect("as");
            windows.put(name, cursor.index());
            cursor.moveTo(cursor.partner(cursor.index()) + 1);
            return name;
        });
    }

    private void item(Names names) {
        int start = cursor.index();
        if (cursor.at("*") || (cursor.peek(1).is(".") && cursor.peek(2).is("*"))) {
            star(names);
            return;
        }
        Value value = new ExpressionParser(reading, names).value();
        int aliasStart = cursor.index();
        String written = SqliteLexer.fold(cursor.since(start).of(reading.text));
        Optional<String> alias = reading.alias();
        Optional<String> name = alias.or(() -> ownName(value, aliasStart));
        Output output = add(value, name.orElse(Output.UNNAMED), name.orElse(written), start);
        if (alias.isPresent()) {
            reading.places.put(output, SourceMap.Part.ALIAS, cursor.since(aliasStart));
            aliases.add(new Names.Field("", alias.get(), value, false));
        }
    }

    /** A column keeps its name, in parentheses too. */
    private Optional<String> ownName(Value value, int end) {
        int last = end - 1;
        while (cursor.token(last).is(")")) {
            last--;
        }
        return value.node() instanceof ColumnRef
                ? Optional.of(SqliteLexer.fold(cursor.token(last).value()))
                : Optional.empty();
    }

    private void star(Names names) {
        int start = cursor.index();
        String table = cursor.at("*") ? null : reading.name();
        cursor.accept(".");
        List<Names.Field> fields = Lists.filter(
                names.fields(),
                field -> table == null ? !field.merged() : field.table().equals(table));
        if (fields.isEmpty()) {
            throw cursor.refusal("There are no columns for `*` to stand for.");
        }
        cursor.expect("*");
        for (Names.Field field : fields) {
            Output output = add(reading.use(field.value()), field.name(), field.name(), start);
            reading.places.put(output, SourceMap.Part.STAR, cursor.since(start));
        }
    }

    private Output add(Value value, String outputName, String columnName, int start) {
        Output output = reading.placed(new Output(value.node(), outputName), start);
        outputs.add(output);
        columnNames.add(columnName);
        columns.add(value);
        return output;
    }
}
