package org.querymark.repair.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.schema.Column;
import org.querymark.schema.SqlType;

/** The SELECTs of a text, what each reads and which columns that offers, worked out as far as a broken text allows. */
public final class Scopes {
    /** PostgreSQL's own limit, which also stops {@code *} from doubling the columns at each level. */
    private static final int MAX_COLUMNS = 1664;

    private final Tokens tokens;
    private final Expressions expressions;
    private final SchemaNames schema;
    private final List<Block> blocks;
    private final Map<String, Integer> namedQueries = new LinkedHashMap<>();
    private final Map<Integer, List<FromItem>> sources = new HashMap<>();

    private @Nullable Set<String> declared;

    public Scopes(Tokens tokens, SchemaNames schema) {
        this.tokens = tokens;
        this.expressions = new Expressions(tokens);
        this.schema = schema;
        this.blocks = tokens.all()
                .indexes()
                .filter(i -> Clause.Kind.at(tokens, i) == Clause.Kind.SELECT)
                .mapToObj(i -> Block.at(tokens, i))
                .toList();
        tokens.all().indexes().filter(this::namesQuery).forEach(i -> namedQueries.put(tokens.value(i), i));
    }

    private boolean namesQuery(int index) {
        int as = tokens.is(index + 1, "(") ? tokens.skip(index + 1) : index + 1;
        return tokens.isName(index)
                && tokens.is(index - 1, "with", "recursive", "view", ",")
                && tokens.is(as, "as")
                && tokens.is(as + 1, "(", "select", "with", "materialized");
    }

    public List<Block> blocks() {
        return blocks;
    }

    /** Whether the text gives this name to a table or a column. */
    public boolean declares(String name) {
        if (declared == null) {
            declared = new HashSet<>();
            for (Block block : blocks) {
                for (FromItem item : sources(block)) {
                    declared.add(item.name());
                    declared.addAll(item.columns().stream().map(Column::name).toList());
                }
                declared.addAll(block.items(tokens).stream()
                        .filter(Block.Item::hasAlias)
                        .map(Block.Item::name)
                        .toList());
            }
        }
        return declared.contains(name);
    }

    /** The blocks around a token, innermost first. A block also counts for the token that ends it. */
    public List<Block> around(int index) {
        List<Block> around = new ArrayList<>();
        for (Block block : blocks) {
            if (block.range().from() < index && index <= block.range().to()) {
                around.add(0, block);
            }
        }
        return around;
    }

    /** Every name that FROM may use: the query's own WITH names and views, then the schema's. */
    public List<String> tableNames() {
        return Stream.concat(namedQueries.keySet().stream(), schema.names().stream())
                .distinct()
                .toList();
    }

    /** From the name of a WITH query or view of the text to the end of its first SELECT. */
    public Optional<Range> definitionOf(String table) {
        return Optional.ofNullable(namedQueries.get(table))
                .flatMap(name -> blockFrom(name)
                        .map(block -> new Range(name, block.range().to())));
    }

    public List<Column> columnsOf(String table) {
        Integer definition = namedQueries.get(table);
        return definition == null ? schema.columns(table) : renamed(outputsFrom(definition), definition + 1);
    }

    public List<FromItem> sources(Block block) {
        int key = block.range().from();
        // The empty entry ends the circle of a recursive WITH query.
        if (sources.putIfAbsent(key, List.of()) == null) {
            sources.put(
                    key,
                    block.clause(Clause.Kind.FROM)
                            .map(from -> read(from.body()))
                            .orElse(List.of()));
        }
        return Objects.requireNonNull(sources.get(key));
    }

    /** What a token can refer to, nearest first. A subquery in FROM does not see its neighbours. */
    public List<FromItem> visible(int index) {
        return around(index).stream()
                .map(this::sources)
                .filter(items -> items.stream()
                        .noneMatch(item -> item.range().contains(index)
                                && tokens.opensQuery(item.range().from())))
                .flatMap(List::stream)
                .toList();
    }

    /** Those of the items in which a column reference may be found. */
    public List<FromItem> owners(Range reference, List<FromItem> items) {
        return items.stream()
                .filter(item -> reference.size() < 3 || item.name().equals(tokens.value(reference.last() - 2)))
                .filter(item -> tokens.is(reference.last(), "*") || item.has(tokens.value(reference.last())))
                .toList();
    }

    /** The column that the range names, if it is the name of a visible one. */
    public Optional<Column> column(Range range) {
        if (!expressions.isReference(range)) {
            return Optional.empty();
        }
        return owners(range, visible(range.from())).stream()
                .findFirst()
                .flatMap(item -> item.column(tokens.value(range.last())));
    }

    /** The items of a FROM clause or of a bracketed join. */
    public List<FromItem> read(Range from) {
        List<FromItem> items = new ArrayList<>();
        for (int i = from.from(); i < from.to(); ) {
            readItem(tokens.is(i, "lateral", "only") ? i + 1 : i, items);
            i = tokens.find(new Range(i, from.to()), next -> tokens.is(next, ",", "join")) + 1;
        }
        return items;
    }

    private void readItem(int start, List<FromItem> items) {
        boolean bracket = tokens.is(start, "(");
        if (!bracket && !tokens.isName(start)) {
            return;
        }
        int end = bracket ? tokens.skip(start) : expressions.name(start).to();
        String table = bracket ? "" : tokens.value(end - 1);
        end = !bracket && tokens.is(end, "(") ? tokens.skip(end) : end;
        int alias = tokens.is(end, "as") ? end + 1 : end;
        boolean aliased = tokens.isName(alias);
        List<String> hidden = List.of(table);
        List<Column> columns;
        if (!bracket) {
            columns = columnsOf(table);
        } else if (holdsQuery(new Range(start, end))) {
            columns = outputsFrom(start);
            hidden = blockFrom(start).stream()
                    .flatMap(block -> sources(block).stream())
                    .map(FromItem::name)
                    .toList();
        } else {
            List<FromItem> joined = read(new Range(start, end).inside());
            if (!aliased) {
                items.addAll(joined);
                return;
            }
            hidden = joined.stream()
                    .flatMap(item -> Stream.of(item.name(), item.table()))
                    .toList();
            columns = joined.stream().flatMap(item -> item.columns().stream()).toList();
        }
        items.add(
                aliased
                        ? new FromItem(
                                tokens.value(alias),
                                table,
                                hidden,
                                renamed(columns, alias + 1),
                                new Range(start, alias + 1))
                        : new FromItem(table, table, List.of(), columns, new Range(start, end)));
    }

    private boolean holdsQuery(Range bracket) {
        return tokens.opensQuery(bracket.from())
                || tokens.is(
                        tokens.find(bracket.inside(), i -> tokens.is(i, "union", "intersect", "except")),
                        Token.Kind.WORD);
    }

    /** The SELECT that gives its columns to the query that starts at or after this token. */
    public Optional<Block> blockFrom(int index) {
        int start = tokens.find(
                new Range(index, tokens.size()), i -> tokens.is(i, "select", "with") || tokens.opensQuery(i));
        int first = tokens.is(start, "(") ? start + 1 : start;
        int select = tokens.find(new Range(first, tokens.size()), i -> tokens.is(i, "select"));
        return blocks.stream().filter(block -> block.range().from() == select).findFirst();
    }

    private List<Column> outputsFrom(int index) {
        return blockFrom(index).stream()
                .flatMap(block -> block.items(tokens).stream().flatMap(item -> outputs(block, item)))
                .limit(MAX_COLUMNS)
                .toList();
    }

    private Stream<Column> outputs(Block block, Block.Item item) {
        Range expression = item.expression();
        List<FromItem> owners = owners(expression, sources(block));
        if (tokens.is(expression.last(), "*")) {
            return owners.stream().flatMap(owner -> owner.columns().stream());
        }
        SqlType type = owners.stream()
                .flatMap(owner -> owner.column(tokens.value(expression.last())).stream())
                .map(Column::type)
                .findFirst()
                .orElse(SqlType.UNDETERMINED);
        return Stream.of(new Column(item.name(), type, true));
    }

    /** The columns under the names of a bracketed list, if one starts at this token. */
    private List<Column> renamed(List<Column> columns, int list) {
        if (!tokens.is(list, "(")) {
            return columns;
        }
        List<Range> names = tokens.items(new Range(list, tokens.skip(list)).inside());
        return Stream.concat(
                        names.stream().map(name -> new Column(tokens.value(name.from()), SqlType.UNDETERMINED, true)),
                        columns.stream().skip(names.size()))
                .toList();
    }
}
