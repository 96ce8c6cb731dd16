package org.querymark.sqlite.reader;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Problem;
import org.querymark.parse.UnreadableQueryException;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.CommonTable;
import org.querymark.query.Expression;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Row;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.Values;
import org.querymark.query.With;
import org.querymark.sqlite.text.Affinity;
import org.querymark.support.Lists;

/** Reads a whole query: WITH, set operations, VALUES, ORDER BY and LIMIT. All set operators bind alike, from the left. */
final class CompoundParser {
    private final Reading reading;
    private final Cursor cursor;
    private final Names names;

    /** The WITH table that this query defines, which takes its columns from the first branch. */
    private final Names.@Nullable WithTable defining;

    CompoundParser(Reading reading, Names names) {
        this(reading, names, null);
    }

    private CompoundParser(Reading reading, Names names, Names.@Nullable WithTable defining) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.names = names;
        this.defining = defining;
    }

    Result parenthesised() {
        int start = cursor.index();
        cursor.expect("(");
        Result result = read();
        cursor.expect(")");
        reading.places.put(result.query(), SourceMap.Part.PARENTHESES, cursor.since(start));
        return result;
    }

    Result read() {
        int start = cursor.index();
        if (!cursor.accept("with")) {
            return body();
        }
        // Each table sees all of the clause, itself included, with or without this word.
        cursor.accept("recursive");
        Map<String, Names.WithTable> declared = new LinkedHashMap<>();
        Names inner = names.withTables(declared);
        List<CommonTable> tables = new ArrayList<>();
        reading.separated(() -> heading(inner, declared, tables)).forEach(table -> table.read.run());
        Result body = new CompoundParser(reading, inner, defining).body();
        return body.with(reading.placed(new With(tables, body.query()), start));
    }

    private Names.WithTable heading(Names inner, Map<String, Names.WithTable> declared, List<CommonTable> tables) {
        int start = cursor.index();
        String name = reading.name();
        Names.WithTable table = new Names.WithTable(reading.ids.next(), reading.nameList());
        cursor.expect("as");
        cursor.accept("not");
        cursor.accept("materialized");
        int open = cursor.index();
        table.read = () -> {
            if (!table.begun) {
                table.begun = true;
                tables.add(reading.at(open, () -> define(table, name, inner, start)));
            }
        };
        declared.put(name, table);
        cursor.moveTo(cursor.partner(open) + 1);
        return table;
    }

    private CommonTable define(Names.WithTable table, String name, Names inner, int start) {
        Result result = new CompoundParser(reading, inner, table).parenthesised();
        // Until here, only the table's own query can have used it.
        boolean recursive = table.used;
        if (recursive) {
            Result first = Objects.requireNonNull(table.shape);
            boolean plain =
                    result.query() instanceof SetOperation set && set.orderBy().isEmpty() && set.limit() == null;
            if (!plain
                    || !Lists.map(first.columns(), Value::storage)
                            .equals(Lists.map(result.columns(), Value::storage))) {
                throw cursor.refusal(
                        "A recursive table cannot be analysed if it sorts, has a LIMIT or changes its types.");
            }
        }
        table.shape = result;
        return reading.placed(new CommonTable(table.id, name, table.columnAliases, recursive, result.query()), start);
    }

    private Result body() {
        int start = cursor.index();
        Result left = branch();
        List<Query> branches = new ArrayList<>(List.of(left.query()));
        while (cursor.peek().isAny("union", "intersect", "except")) {
            if (defining != null && defining.shape == null) {
                defining.shape = left;
            }
            int operatorStart = cursor.index();
            SetOperation.Operator operator =
                    SetOperation.Operator.valueOf(cursor.next().value().toUpperCase(Locale.ROOT));
            boolean all = cursor.accept("all");
            Span words = cursor.since(operatorStart);
            Result right = branch();
            branches.add(right.query());
            Query both = reading.placed(new SetOperation(operator, all, List.of(left.query(), right.query())), start);
            reading.places.put(both, SourceMap.Part.OPERATOR, words);
            left = new Result(
                    both,
                    left.names(),
                    merged(left.columns(), right.columns(), words),
                    Lists.concat(left.blocks(), right.blocks()));
        }
        return cursor.peek().isAny("order", "limit") ? left.with(sorted(left, branches, start)) : left;
    }

    private static List<Value> merged(List<Value> left, List<Value> right, Span place) {
        if (left.size() != right.size()) {
            throw new UnreadableQueryException(new Problem("The two sides have different numbers of columns.", place));
        }
        List<Value> merged = new ArrayList<>();
        for (int i = 0; i < left.size(); i++) {
            Value one = left.get(i);
            Value other = right.get(i);
            Storage storage = one.storage().or(other.storage());
            if (storage == Storage.ANY && one.storage() != Storage.ANY && other.storage() != Storage.ANY) {
                throw new UnreadableQueryException(new Problem("A column that mixes types cannot be analysed.", place));
            }
            // Where the affinities differ SQLite may take either, so nothing that rests on one is spelt out.
            Affinity unsure = storage.isNumber()
                    ? Affinity.NONE
                    : Stream.of(one, other)
                            .map(Value::affinity)
                            .filter(Affinity::isNumeric)
                            .findFirst()
                            .orElse(Affinity.NONE);
            merged.add(new Value(Literal.NULL, storage, one.affinity() == other.affinity() ? one.affinity() : unsure));
        }
        return merged;
    }

    private Result branch() {
        int start = cursor.index();
        if (!cursor.accept("values")) {
            return new BlockParser(reading, names).read();
        }
        Names none = names.inner(List.of(), Map.of());
        List<Row> rows = new ArrayList<>();
        List<Value> columns = List.of();
        do {
            int open = cursor.index();
            cursor.expect("(");
            List<Value> fields = reading.separated(new ExpressionParser(reading, none)::value);
            cursor.expect(")");
            columns = rows.isEmpty() ? fields : merged(columns, fields, cursor.since(open));
            rows.add(reading.placed(new Row(Value.nodes(fields)), open));
        } while (cursor.accept(","));
        Values values = reading.placed(new Values(rows), start);
        return new Result(values, values.columnNames(), columns, List.of(none));
    }

    private Query sorted(Result result, List<Query> branches, int start) {
        Query query = result.query();
        Supplier<Expression> key = query instanceof Select select
                ? new KeyParser(reading, result.blocks().get(0), select.outputs())::sortKey
                : () -> compoundKey(result, branches);
        int orderStart = cursor.index();
        ExpressionParser expressions = new ExpressionParser(reading, names.inner(List.of(), Map.of()));
        List<SortKey> orderBy =
                cursor.accept("order", "by") ? reading.separated(() -> expressions.sortKey(key)) : List.of();
        Span order = cursor.since(orderStart);
        Limit limit = cursor.at("limit") ? limit(expressions) : null;
        Query sorted;
        if (query instanceof Select select) {
            sorted = select.withOrderBy(orderBy).withLimit(limit).regrouped();
        } else if (query instanceof SetOperation set) {
            sorted = new SetOperation(set.operator(), set.all(), set.branches(), orderBy, limit);
        } else {
            throw cursor.refusal("VALUES takes no ORDER BY or LIMIT.");
        }
        reading.placed(reading.places.inherit(sorted, query), start);
        if (!orderBy.isEmpty()) {
            reading.places.put(sorted, SourceMap.Part.ORDER_BY, order);
        }
        return sorted;
    }

    /** The key must be a result column of some branch. They are tried from the left. */
    private Expression compoundKey(Result result, List<Query> branches) {
        int start = cursor.index();
        for (int i = 0; i < branches.size(); i++) {
            cursor.moveTo(start);
            int index = branches.get(i) instanceof Select select
                    ? position(select, result.blocks().get(i))
                    : -1;
            if (index >= 0) {
                return reading.placed(
                        new OutputColumn(index, result.query().columnTypes().get(index)), start);
            }
        }
        cursor.moveTo(start);
        throw cursor.refusal("After a set operation, ORDER BY can name only result columns.");
    }

    private int position(Select branch, Names block) {
        try {
            Expression key = new KeyParser(reading, block, branch.outputs()).sortKey();
            return key instanceof OutputColumn column
                    ? column.index()
                    : branch.outputExpressions().indexOf(key);
        } catch (UnreadableQueryException ofAnotherBranch) {
            return -1;
        }
    }

    /** {@code LIMIT a, b} has the offset first, and a negative count is no bound. */
    private @Nullable Limit limit(ExpressionParser expressions) {
        int start = cursor.index();
        cursor.expect("limit");
        Value count = expressions.value();
        Value offset = null;
        if (cursor.accept("offset")) {
            offset = expressions.value();
        } else if (cursor.accept(",")) {
            offset = count;
            count = expressions.value();
        }
        boolean unbounded = count.isWholeConstantFrom(Integer.MIN_VALUE) && !count.isWholeConstantFrom(0);
        return unbounded && offset == null
                ? null
                : reading.placed(
                        new Limit(unbounded ? null : bound(count), offset == null ? null : bound(offset), false),
                        start);
    }

    private Expression bound(Value value) {
        return value.isWholeConstantFrom(0)
                ? value.node()
                : reading.spelt(
                                Value.opaque(Storage.INTEGER, "(?)", List.of(value))
                                        .node(),
                                Storage.INTEGER,
                                value)
                        .node();
    }
}
