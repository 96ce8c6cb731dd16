package org.querymark.canonical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.RandomExpressions.Value;
import org.querymark.schema.ForeignKey;
import org.querymark.schema.Key;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;
import org.querymark.schema.Table;
import org.querymark.support.Lists;

/**
 * Random queries, as SQL. Joins mostly follow keys, and branches often share their tables, since that is where rules
 * fire. Each query has one result: a LIMIT sorts by all columns. PostgreSQL rejects a few.
 */
public final class RandomQueries {
    /** One FROM item; {@code table} is null for a subquery. */
    private record Item(String sql, String alias, @Nullable Table table, List<Value> columns) {}

    private record From(String sql, List<Item> items, List<String> conditions) {}

    private record Result(String sql, List<Value> columns) {}

    private final Schema schema;
    private final Random random;
    private final RandomExpressions pick;
    private int aliases;

    public RandomQueries(Schema schema, Random random) {
        this.schema = schema;
        this.random = random;
        pick = new RandomExpressions(random);
    }

    public String next() {
        Result query = query(List.of(), 1 + random.nextInt(2), 1 + random.nextInt(3));
        if (!pick.oneIn(4)) {
            return query.sql();
        }
        List<String> keys = sortKeys(query.columns().size());
        Collections.shuffle(keys, random);
        String order = String.join(", ", keys.subList(0, 1 + random.nextInt(keys.size())));
        return query.sql() + " ORDER BY " + order
                + pick.any("", "", " FETCH FIRST 1 ROW WITH TIES", " FETCH FIRST 2 ROWS WITH TIES", " LIMIT 1");
    }

    private List<String> sortKeys(int width) {
        return Lists.map(
                IntStream.rangeClosed(1, width).boxed().toList(),
                position -> position + pick.any("", " DESC", " DESC NULLS LAST"));
    }

    private Result query(List<Item> outer, int depth, int width) {
        From from = from(outer, depth);
        List<Value> columns = columns(from.items());
        boolean grouped = pick.oneIn(4);
        List<Value> keys = grouped
                ? Stream.generate(() -> key(columns)).limit(random.nextInt(3)).toList()
                : List.of();
        List<Value> outputs = Stream.generate(() -> grouped ? groupValue(keys, columns) : rowValue(from, outer, depth))
                .limit(width)
                .toList();
        Supplier<String> block = () -> "SELECT " + (pick.oneIn(4) ? "DISTINCT " : "") + named(outputs)
                + rows(from, outer, depth) + (grouped ? groups(keys, from, outer, depth) : "");
        if (!grouped && keys(from).isPresent() && pick.oneIn(12)) {
            return new Result(
                    "SELECT * FROM (SELECT DISTINCT ON (%s) %s%s ORDER BY %1$s, %s DESC, %s) t%d"
                            .formatted(
                                    pick.any(columns).sql(),
                                    named(outputs),
                                    rows(from, outer, depth),
                                    pick.any(columns).sql(),
                                    keys(from).get(),
                                    ++aliases),
                    outputs);
        }
        if (!grouped && pick.oneIn(25)) {
            return new Result(rowOfEachPartition(outputs, rows(from, outer, depth)), outputs);
        }
        String sql = block.get();
        if (pick.oneIn(5)) {
            String other = pick.oneIn(2) ? block.get() : blockLike(outputs, outer, depth - 1);
            sql = "(%s) %s %s (%s)"
                    .formatted(sql, pick.any("UNION", "UNION", "INTERSECT", "EXCEPT"), pick.any("", "", "ALL"), other);
        }
        return new Result(sql, outputs);
    }

    /** The window sorts by all results, so it does not matter which of tied rows comes first. */
    private String rowOfEachPartition(List<Value> outputs, String rows) {
        return "SELECT %s FROM (SELECT %s, row_number() OVER (PARTITION BY %s ORDER BY %s) AS nth%s) t%d WHERE nth %s"
                .formatted(
                        IntStream.range(0, outputs.size())
                                .mapToObj(i -> "x" + i)
                                .collect(Collectors.joining(", ")),
                        named(outputs),
                        pick.any(outputs).sql(),
                        String.join(", ", Lists.map(outputs, Value::sql)),
                        rows,
                        ++aliases,
                        pick.any("= 1", "= 1", "= 2", "< 2", "<= 2"));
    }

    private Value key(List<Value> columns) {
        return pick.oneIn(6) ? pick.value(columns) : pick.any(columns);
    }

    private Value groupValue(List<Value> keys, List<Value> columns) {
        return keys.isEmpty() || pick.oneIn(2) ? pick.aggregate(columns) : pick.any(keys);
    }

    private Value rowValue(From from, List<Item> outer, int depth) {
        List<Value> columns = columns(from.items());
        String partition = pick.oneIn(2) ? "PARTITION BY " + pick.any(columns).sql() : "";
        String window = " OVER (%s ORDER BY %s %s)"
                .formatted(partition, pick.any(columns).sql(), pick.any("", "DESC", "DESC NULLS LAST"));
        return switch (random.nextInt(24)) {
            case 0 -> new Value(pick.any("rank()", "dense_rank()", "count(*)") + window, SqlType.BIGINT);
            case 1 ->
                new Value("count(%s) OVER (%s)".formatted(pick.any(columns).sql(), partition), SqlType.BIGINT);
            case 6, 7 -> windowValue(from, partition);
            case 2, 3 -> depth > 0 ? scalar(Lists.concat(outer, from.items()), depth - 1) : pick.any(columns);
            case 4 -> new Value("(" + pick.simpleCondition(columns) + ")", SqlType.BOOLEAN);
            case 5 -> new Value("(" + condition(from.items(), outer, depth) + ")", SqlType.BOOLEAN);
            default ->
                pick.oneIn(3) ? pick.any(columns(from.items().subList(0, 1)).subList(0, 1)) : pick.value(columns);
        };
    }

    /** A window that goes by position sorts by all keys last, so that no rows tie. */
    private Value windowValue(From from, String partition) {
        List<Value> columns = columns(from.items());
        Value value = pick.any(columns);
        String order = pick.any(columns).sql() + pick.any("", " DESC");
        Optional<String> keys = keys(from);
        String call = keys.isEmpty() || pick.oneIn(3)
                ? pick.any("min(%s) OVER (%s)", "max(%s) OVER (%s ORDER BY %s)")
                        .formatted(value.sql(), partition, order)
                : "%s OVER (%s ORDER BY %s, %s %s)"
                        .formatted(
                                pick.any(
                                                "lag(%s)",
                                                "lead(%1$s, 1, %1$s)", "first_value(%s)", "last_value(%s)", "max(%s)")
                                        .formatted(value.sql()),
                                partition,
                                order,
                                keys.get(),
                                pick.any(
                                        "",
                                        "",
                                        "ROWS UNBOUNDED PRECEDING",
                                        "ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING"));
        String guarded = "CASE WHEN %s = %s THEN %s END".formatted(value.sql(), pick.partner(value, columns), call);
        return new Value(pick.oneIn(3) ? guarded : call, value.type(), value.name());
    }

    /** The primary keys of all items, if each has one. */
    private static Optional<String> keys(From from) {
        List<String> keys = new ArrayList<>();
        for (Item item : from.items()) {
            Optional<Key> key = Optional.ofNullable(item.table()).flatMap(Table::primaryKey);
            if (key.isEmpty()) {
                return Optional.empty();
            }
            key.get().columns().forEach(column -> keys.add(item.alias() + "." + column));
        }
        return Optional.of(String.join(", ", keys));
    }

    private static String named(List<Value> outputs) {
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> outputs.get(i).sql() + " AS x" + i)
                .collect(Collectors.joining(", "));
    }

    private String groups(List<Value> keys, From from, List<Item> outer, int depth) {
        String list = String.join(", ", Lists.map(keys, Value::sql));
        String groupBy = keys.isEmpty()
                ? ""
                : " GROUP BY "
                        + (pick.oneIn(6)
                                ? pick.any(
                                                "ROLLUP (%s)",
                                                "CUBE (%s)", "GROUPING SETS (%s, ())", "GROUPING SETS ((%1$s), %1$s)")
                                        .formatted(list)
                                : list);
        Value tested = groupValue(keys, columns(from.items()));
        String test = depth > 0 && pick.oneIn(3)
                ? subqueryTest(tested, outer, depth - 1)
                : pick.simpleCondition(List.of(tested));
        return groupBy + (pick.oneIn(2) ? " HAVING " + test : "");
    }

    private String blockLike(List<Value> like, List<Item> outer, int depth) {
        From from = from(outer, depth);
        List<String> outputs = Lists.map(like, value -> pick.partner(value, columns(from.items())));
        if (like.size() == 1 && pick.oneIn(4)) {
            Value key = pick.any(columns(from.items()));
            String value = like.get(0).type().isNumber() && pick.oneIn(2)
                    ? "count(*)"
                    : pick.any("max(", "min(") + outputs.get(0) + ")";
            return "SELECT " + value + rows(from, outer, depth) + pick.any("", " GROUP BY " + key.sql());
        }
        return "SELECT " + (pick.oneIn(6) ? "DISTINCT " : "") + String.join(", ", outputs) + rows(from, outer, depth);
    }

    private String rows(From from, List<Item> outer, int depth) {
        List<String> conditions = new ArrayList<>(from.conditions());
        for (int count = random.nextInt(5) / 2; count > 0; count--) {
            conditions.add(condition(from.items(), outer, depth));
        }
        return " FROM " + from.sql() + (conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions));
    }

    private From from(List<Item> outer, int depth) {
        List<Item> items = new ArrayList<>(List.of(item(outer, outer, depth)));
        List<String> conditions = new ArrayList<>();
        if (!outer.isEmpty() && !pick.oneIn(3)) {
            conditions.add(link(items.get(0), pick.any(outer)));
        }
        StringBuilder sql = new StringBuilder(items.get(0).sql());
        while (items.size() < 3 && pick.oneIn(outer.isEmpty() ? 2 : 3)) {
            Item item = item(items, outer, depth);
            String on = link(item, pick.any(items));
            items.add(item);
            String more = pick.oneIn(4) ? " AND " + pick.simpleCondition(columns(items)) : "";
            String joined = item.sql();
            if (pick.oneIn(10)) {
                Item nested = item(List.of(item), outer, 0);
                items.add(nested);
                joined = "(%s %s JOIN %s ON %s)"
                        .formatted(joined, pick.any("", "LEFT"), nested.sql(), link(nested, item));
            }
            sql.append(" %s JOIN %s ON %s%s"
                    .formatted(
                            pick.any("", "", "", "", "", "LEFT", "LEFT", "LEFT", "RIGHT", "FULL"), joined, on, more));
        }
        return new From(sql.toString(), items, conditions);
    }

    private Item item(List<Item> neighbours, List<Item> outer, int depth) {
        String alias = "t" + ++aliases;
        if (depth > 0 && pick.oneIn(4)) {
            Result query = query(pick.oneIn(4) ? outer : List.of(), depth - 1, 1 + random.nextInt(3));
            int width = query.columns().size();
            String cut = pick.oneIn(8)
                    ? " ORDER BY " + String.join(", ", sortKeys(width)) + pick.any("", " LIMIT 1", " LIMIT 2 OFFSET 1")
                    : "";
            List<Value> columns = IntStream.range(0, width)
                    .mapToObj(i -> new Value(
                            alias + ".x" + i,
                            query.columns().get(i).type(),
                            query.columns().get(i).name()))
                    .toList();
            return new Item("(" + query.sql() + cut + ") " + alias, alias, null, columns);
        }
        Table neighbour = neighbours.isEmpty() ? null : pick.any(neighbours).table();
        Table table = pick.any(Lists.filter(
                schema.tables(),
                each -> neighbour == null
                        || each.equals(neighbour)
                        || refers(each, neighbour)
                        || refers(neighbour, each)
                        || pick.oneIn(6)));
        return new Item(
                table.name() + " " + alias,
                alias,
                table,
                Lists.map(
                        table.columns(),
                        column -> new Value(alias + "." + column.name(), column.type(), column.name())));
    }

    private static boolean refers(Table child, Table parent) {
        return child.foreignKeys().stream().anyMatch(key -> key.parent().equals(parent.name()));
    }

    private String link(Item one, Item other) {
        List<String> links = Lists.concat(keyLinks(one, other), keyLinks(other, one));
        if (!links.isEmpty() && !pick.oneIn(4)) {
            return pick.any(links);
        }
        Value value = pick.oneIn(2) ? one.columns().get(0) : pick.any(one.columns());
        return value.sql() + " = " + pick.partner(value, other.columns());
    }

    private static List<String> keyLinks(Item child, Item parent) {
        List<String> links = new ArrayList<>();
        if (child.table() != null && parent.table() != null) {
            for (ForeignKey key : child.table().foreignKeys()) {
                if (key.parent().equals(parent.table().name())) {
                    links.add(equalities(child, key.columns(), parent, key.parentColumns()));
                }
            }
            if (child.table().equals(parent.table())) {
                child.table().keys().forEach(key -> links.add(equalities(child, key.columns(), parent, key.columns())));
            }
        }
        return links;
    }

    private static String equalities(Item left, List<String> leftColumns, Item right, List<String> rightColumns) {
        return IntStream.range(0, leftColumns.size())
                .mapToObj(i ->
                        "%s.%s = %s.%s".formatted(left.alias(), leftColumns.get(i), right.alias(), rightColumns.get(i)))
                .collect(Collectors.joining(" AND "));
    }

    private String condition(List<Item> items, List<Item> outer, int depth) {
        List<Item> visible = Lists.concat(outer, items);
        return switch (random.nextInt(depth > 0 ? 14 : 8)) {
            case 0 -> "(%s OR %s)".formatted(condition(items, outer, depth), condition(items, outer, depth));
            case 1 ->
                sharingOperand(
                        condition(items, outer, depth),
                        pick.simpleCondition(columns(items)),
                        pick.simpleCondition(columns(items)));
            case 2 -> pick.simpleCondition(columns(visible));
            case 8, 9 -> existsTests(visible, depth - 1);
            case 10, 11, 12 ->
                subqueryTest(
                        pick.oneIn(2) ? items.get(0).columns().get(0) : pick.value(columns(items)), visible, depth - 1);
            case 13 -> pick.simpleCondition(List.of(scalar(visible, depth - 1)));
            default -> pick.simpleCondition(columns(items));
        };
    }

    private String sharingOperand(String shared, String first, String second) {
        return pick.any(
                        "NOT (%s AND %s)",
                        "((%1$s AND %2$s) OR (%3$s AND %1$s))", "((%1$s OR %2$s) AND (%3$s OR %1$s))")
                .formatted(shared, first, second);
    }

    private String existsTests(List<Item> visible, int depth) {
        From from = from(visible, depth);
        Supplier<String> test = () -> pick.any("", "NOT") + " EXISTS (SELECT 1" + rows(from, visible, depth) + ")";
        return switch (random.nextInt(4)) {
            case 0 -> "(" + test.get() + pick.any(" AND ", " OR ") + test.get() + ")";
            case 1 ->
                pick.any("", "NOT") + " EXISTS (" + query(visible, depth, 1).sql() + ")";
            default -> test.get();
        };
    }

    private String subqueryTest(Value value, List<Item> visible, int depth) {
        List<Item> outer = pick.oneIn(3) ? visible : List.of();
        String rows = blockLike(List.of(value), outer, depth);
        if (pick.oneIn(8)) {
            rows += pick.any(" UNION ", " EXCEPT ", " INTERSECT ") + blockLike(List.of(value), outer, depth);
        }
        String top = "%s (%s ORDER BY 1 %s LIMIT 1)".formatted(pick.operator(), rows, pick.any("", "DESC"));
        String extreme = "%s (SELECT %s(x) FROM (%s) AS t%d(x))"
                .formatted(pick.operator(), pick.any("min", "max"), rows, ++aliases);
        String quantified = pick.operator() + pick.any(" ALL (", " SOME (") + rows + ")";
        return value.sql() + " "
                + pick.any("IN (" + rows + ")", "IN (" + rows + ")", "NOT IN (" + rows + ")", quantified, extreme, top);
    }

    private Value scalar(List<Item> visible, int depth) {
        From from = from(visible, depth);
        Value value = pick.oneIn(3) ? pick.value(columns(from.items())) : pick.aggregate(columns(from.items()));
        return new Value("(SELECT " + value.sql() + rows(from, visible, depth) + ")", value.type(), value.name());
    }

    private static List<Value> columns(List<Item> items) {
        // Which of two equal intervals DISTINCT or max keeps is up to the plan, and they print differently.
        return items.stream()
                .flatMap(item -> item.columns().stream())
                .filter(column -> column.type().kind() != SqlType.Kind.INTERVAL)
                .toList();
    }
}
