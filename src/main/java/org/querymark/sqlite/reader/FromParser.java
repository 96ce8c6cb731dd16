package org.querymark.sqlite.reader;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.querymark.parse.Token;
import org.querymark.parse.lex.Cursor;
import org.querymark.query.Comparison;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.OuterJoin;
import org.querymark.query.Relation;
import org.querymark.query.Source;
import org.querymark.query.SourceMap;
import org.querymark.query.Span;
import org.querymark.query.Trees;
import org.querymark.sqlite.text.Keywords;
import org.querymark.support.Lists;

/**
 * Reads a FROM clause. To SQLite a comma is one more join from the left, and an ON may name any table of the clause and
 * any alias of the select list. So the tables are read first, and {@link #relations} reads the conditions later.
 */
final class FromParser {
    /**
     * One item with the words that join it to those before.
     *
     * @param on the index of the word ON, or -1
     */
    private record Item(
            int start,
            Span words,
            boolean comma,
            OuterJoin.@Nullable Kind outer,
            Function<Names, Relation> relation,
            List<Expression> equalities,
            Map<SourceMap.Part, Span> parts,
            int on,
            int end) {}

    private final Reading reading;
    private final Cursor cursor;
    private final Names outer;
    private final List<Item> items = new ArrayList<>();
    private final List<Names.Field> fields = new ArrayList<>();
    private final List<Expression> later = new ArrayList<>();

    FromParser(Reading reading, Names outer) {
        this.reading = reading;
        this.cursor = reading.cursor;
        this.outer = outer;
    }

    List<Names.Field> fields() {
        return fields;
    }

    /** The conditions of inner joins that read a table further right. They belong to WHERE. */
    List<Expression> laterConditions() {
        return later;
    }

    void read() {
        do {
            item();
        } while (cursor.peek().isAny(",", "join") || Keywords.isJoinWord(cursor.peek()));
    }

    private void item() {
        int wordsStart = cursor.index();
        Map<SourceMap.Part, Span> parts = new EnumMap<>(SourceMap.Part.class);
        OuterJoin.Kind kind = null;
        boolean comma = items.isEmpty() || cursor.accept(",");
        while (!comma && !cursor.accept("join")) {
            if (!Keywords.isJoinWord(cursor.peek())
                    || (kind != null && cursor.peek().isAny("left", "right", "full"))) {
                throw cursor.unexpected();
            }
            Token word = cursor.next();
            if (word.is("natural")) {
                parts.put(SourceMap.Part.NATURAL, word.span());
            } else if (word.isAny("left", "right", "full")) {
                kind = OuterJoin.Kind.valueOf(word.value().toUpperCase(Locale.ROOT));
            }
        }
        Span words = cursor.since(wordsStart);
        int start = cursor.index();
        List<Names.Field> own = new ArrayList<>();
        Function<Names, Relation> relation = operand(own);

        int constraint = cursor.index();
        List<String> common = List.of();
        if (cursor.accept("using")) {
            common = reading.nameList();
            parts.put(SourceMap.Part.USING, cursor.since(constraint));
        } else if (parts.containsKey(SourceMap.Part.NATURAL)) {
            common = own.stream()
                    .map(Names.Field::name)
                    .filter(name -> first(fields, name).isPresent())
                    .distinct()
                    .toList();
        } else if (cursor.at("on")) {
            cursor.moveTo(reading.seek(this::endsCondition));
        }
        if (!common.isEmpty() && (kind == OuterJoin.Kind.RIGHT || kind == OuterJoin.Kind.FULL)) {
            throw cursor.refusal("The common columns of a RIGHT or FULL join cannot be analysed.");
        }
        List<Expression> equalities = Lists.map(
                common,
                name -> reading.places.put(
                        equality(name, own), parts.values().iterator().next()));
        for (Names.Field field : own) {
            fields.add(
                    common.contains(field.name())
                            ? new Names.Field(field.table(), field.name(), field.value(), true)
                            : field);
        }
        items.add(new Item(
                start,
                words,
                comma,
                kind,
                relation,
                equalities,
                parts,
                cursor.token(constraint).is("on") ? constraint : -1,
                cursor.index()));
    }

    private boolean endsCondition(int index) {
        Token token = cursor.token(index);
        return token.isAny(",", "join", "where", "group", "having", "order", "limit")
                || reading.atWindowClause(index)
                || (Keywords.isJoinWord(token) && !cursor.token(index - 1).is("."));
    }

    private Expression equality(String name, List<Names.Field> right) {
        List<Value> sides = Stream.of(fields, right)
                .map(side -> reading.use(first(side, name)
                        .orElseThrow(
                                () -> cursor.refusal("USING names `" + name + "`, which one side of the join lacks."))))
                .toList();
        return new Operators(reading)
                .comparison(Comparison.Operator.EQUAL, sides.get(0), sides.get(1))
                .node();
    }

    private static Optional<Value> first(List<Names.Field> fields, String name) {
        return fields.stream()
                .filter(field -> field.name().equals(name))
                .map(Names.Field::value)
                .findFirst();
    }

    private Function<Names, Relation> operand(List<Names.Field> own) {
        int start = cursor.index();
        if (!cursor.at("(") || cursor.peek(1).isAny("select", "values", "with")) {
            Source source = new SourceParser(reading, outer).read(own);
            return unused -> source;
        }
        cursor.next();
        FromParser group = new FromParser(reading, outer);
        group.read();
        cursor.expect(")");
        Span parentheses = cursor.since(start);
        int aliasStart = cursor.index();
        Optional<String> alias = reading.alias();
        Span aliasSpan = cursor.since(aliasStart);
        if (alias.isPresent() && group.items.size() > 1) {
            // The tables inside stay known by their own names too.
            group.fields.forEach(field -> own.add(new Names.Field(field.table(), field.name(), field.value(), true)));
        }
        group.fields.forEach(field ->
                own.add(new Names.Field(alias.orElse(field.table()), field.name(), field.value(), field.merged())));
        return unused -> {
            Relation joined = group.product(group.relations(outer.inner(group.fields, Map.of())));
            if (!group.later.isEmpty()) {
                throw cursor.refusal("An ON that reads a later table cannot be analysed here.");
            }
            reading.places.put(joined, SourceMap.Part.PARENTHESES, parentheses);
            alias.ifPresent(name -> reading.places.put(joined, SourceMap.Part.ALIAS, aliasSpan));
            return joined;
        };
    }

    /** The items between commas, as far as the joins let them stand apart. */
    List<Relation> relations(Names names) {
        List<Relation> relations = new ArrayList<>();
        for (Item item : items) {
            Relation right = item.relation.apply(names);
            if (relations.isEmpty() && item.on >= 0) {
                throw reading.at(item.on, cursor::unexpected);
            }
            boolean keepsRight = item.outer == OuterJoin.Kind.RIGHT || item.outer == OuterJoin.Kind.FULL;
            if (keepsRight && !later.isEmpty()) {
                throw cursor.refusal("An ON that reads a later table cannot be analysed here.");
            }
            if (item.comma && item.on < 0 && item.equalities.isEmpty()) {
                relations.add(right);
                continue;
            }
            List<Expression> on = conditions(item, names, Lists.plus(relations, right));
            List<Relation> nearest = List.of(relations.get(relations.size() - 1), right);
            boolean apart = !keepsRight && on.stream().allMatch(condition -> readsOnly(condition, nearest));
            List<Relation> left = relations.subList(apart ? relations.size() - 1 : 0, relations.size());
            Relation joined = joined(item, product(left), right, on);
            left.clear();
            relations.add(joined);
        }
        return relations;
    }

    private List<Expression> conditions(Item item, Names names, List<Relation> visible) {
        if (item.on < 0) {
            return item.equalities;
        }
        List<Expression> all = reading.at(item.on + 1, () -> {
            Expression condition = new ExpressionParser(reading, names).condition();
            if (cursor.index() != item.end) {
                throw cursor.unexpected();
            }
            item.parts.put(SourceMap.Part.ON, cursor.since(item.on));
            return reading.conjuncts(condition);
        });
        List<Expression> early = Lists.filter(all, condition -> readsOnly(condition, visible));
        if (early.size() < all.size() && item.outer != null) {
            throw reading.at(
                    item.on, () -> cursor.refusal("The ON of an outer join cannot read a table to its right."));
        }
        later.addAll(Lists.filter(all, condition -> !readsOnly(condition, visible)));
        return early;
    }

    private boolean readsOnly(Expression condition, List<Relation> relations) {
        List<Integer> ids = Lists.map(Trees.sources(relations), Source::id);
        return Trees.freeColumns(condition).stream()
                .allMatch(column -> ids.contains(column.source())
                        || fields.stream()
                                .noneMatch(field -> field.value().node().equals(column)));
    }

    private Relation joined(Item item, Relation left, Relation right, List<Expression> on) {
        Relation join = item.outer == null
                ? new InnerJoin(List.of(left, right), on)
                : new OuterJoin(item.outer, left, right, on);
        reading.places.put(join, whole(left).cover(cursor.token(item.end - 1).span()));
        reading.places.put(join, SourceMap.Part.OPERATOR, item.words);
        item.parts.forEach((part, span) -> reading.places.put(join, part, span));
        return join;
    }

    private Relation product(List<Relation> relations) {
        Relation left = relations.get(0);
        for (Relation right : relations.subList(1, relations.size())) {
            Span span = whole(left).cover(whole(right));
            left = reading.places.put(new InnerJoin(List.of(left, right), List.of()), span);
            for (Item item : items) {
                if (cursor.token(item.start).span().start() == whole(right).start()) {
                    reading.places.put(left, SourceMap.Part.OPERATOR, item.words);
                }
            }
        }
        return left;
    }

    private Span whole(Relation relation) {
        return reading.places
                .span(relation, SourceMap.Part.PARENTHESES)
                .or(() -> reading.places.span(relation))
                .orElseThrow();
    }
}
