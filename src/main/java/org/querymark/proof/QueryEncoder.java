package org.querymark.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.querymark.canonical.parts.Aggregates;
import org.querymark.canonical.parts.Selects;
import org.querymark.canonical.parts.Types;
import org.querymark.query.Aggregate;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.OuterJoin;
import org.querymark.query.OutputColumn;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.Trees;
import org.querymark.query.Typing;
import org.querymark.query.Values;
import org.querymark.schema.SqlType;
import org.querymark.solver.Term;
import org.querymark.support.Lists;

/** Turns a query into {@link Branch branches}. The rules must have unfolded its GROUP BY and its windows. */
final class QueryEncoder {
    /** Whether the user of some rows can tell how often each comes. */
    enum Repeats {
        COUNT,
        IGNORED
    }

    /**
     * A whole query before its DISTINCT, ORDER BY and LIMIT.
     *
     * @param branches their values are the columns, then two for each sort key, by which the rows sort upwards
     */
    record Result(
            List<Branch> branches,
            int width,
            int sortKeys,
            boolean distinct,
            @Nullable Limit limit) {}

    private static final int MAX_BRANCHES = 16;
    private static final int MAX_BLOCKS = 400;

    /** A subquery's LIMIT is followed row by row, up to this row. */
    private static final int MAX_POSITION = 3;

    private final Encoding encoding;
    private final Choices choices;
    private final ExpressionEncoder expressions;
    private int blocks;

    QueryEncoder(Encoding encoding, Errors errors) {
        this.encoding = encoding;
        choices = encoding.choices();
        expressions = new ExpressionEncoder(encoding, this, errors);
    }

    ExpressionEncoder expressions() {
        return expressions;
    }

    Result result(Query query) {
        if (query instanceof Select select) {
            Repeats repeats = select.distinct() ? Repeats.IGNORED : Repeats.COUNT;
            return new Result(
                    block(select, select.columnTypes(), Place.OUTSIDE, repeats, true),
                    select.width(),
                    select.orderBy().size(),
                    select.distinct(),
                    select.limit());
        }
        boolean distinct = query instanceof SetOperation operation && !operation.all();
        return new Result(
                rows(query, Place.OUTSIDE, distinct ? Repeats.IGNORED : Repeats.COUNT),
                query.width(),
                0,
                distinct,
                null);
    }

    List<Branch> rows(Query query, Place place, Repeats repeats) {
        return rows(query, query.columnTypes(), place, repeats);
    }

    /** Quoted constants among the results take the {@code types}. */
    private List<Branch> rows(Query query, List<SqlType> types, Place place, Repeats repeats) {
        if (query instanceof Select select) {
            return select(select, types, place, repeats);
        } else if (query instanceof SetOperation operation
                && operation.limit() == null
                && operation.orderBy().isEmpty()) {
            return bounded(setOperation(operation, place, repeats));
        } else if (query instanceof Values values) {
            Place inside = place.with(List.of(), List.of());
            return bounded(Lists.map(
                    values.rows(),
                    row -> Branch.UNIT.giving(IntStream.range(0, values.width())
                            .mapToObj(i -> expressions.value(
                                    row.fields().get(i), values.columnTypes().get(i), inside))
                            .toList())));
        }
        throw new Unsupported("a WITH table that cannot be written out, or a sorted set operation");
    }

    private List<Branch> select(Select select, List<SqlType> types, Place place, Repeats repeats) {
        Limit limit = select.limit();
        boolean ignoresRepeats = select.distinct() || (repeats == Repeats.IGNORED && limit == null);
        List<Branch> branches = block(select, types, place, ignoresRepeats ? Repeats.IGNORED : Repeats.COUNT, false);
        if (limit != null) {
            return limited(select, limit, select.distinct() ? comparable(branches) : branches);
        }
        List<Branch> unsorted =
                Lists.map(branches, branch -> branch.giving(branch.values().subList(0, select.width())));
        return select.distinct() ? distinct(unsorted, repeats) : unsorted;
    }

    private List<Branch> distinct(List<Branch> branches, Repeats repeats) {
        return repeats == Repeats.IGNORED ? comparable(branches) : choices.distinct(comparable(branches));
    }

    /** The branches, if equal values of theirs are the very same. Else it would matter which one DISTINCT keeps. */
    static List<Branch> comparable(List<Branch> branches) {
        for (int i = 0; !branches.isEmpty() && i < branches.get(0).values().size(); i++) {
            int column = i;
            List<Value> values = Lists.filter(
                    Lists.map(branches, branch -> branch.values().get(column)),
                    value -> !value.isNull().equals(Term.TRUE));
            if (!values.stream()
                    .allMatch(value -> Value.isOrdered(value.type())
                            && value.spelling().constant().isPresent()
                            && value.spelling().equals(values.get(0).spelling()))) {
                throw new Unsupported("DISTINCT over equal values that may print differently");
            }
        }
        return branches;
    }

    private List<Branch> limited(Select select, Limit limit, List<Branch> branches) {
        int offset = limit.offset() == null ? 0 : position(limit.offset());
        int end = offset + position(limit.count());
        if (branches.size() != 1 || limit.withTies() || end > MAX_POSITION) {
            throw new Unsupported("this LIMIT in a subquery");
        }
        List<Branch> kept = new ArrayList<>();
        Branch rest = branches.get(0);
        Term reached = Term.TRUE;
        for (int position = 0; position < end; position++) {
            Choices.Pick pick = choices.first(rest, 2 * select.orderBy().size(), /* showsTies= */ true);
            reached = reached.and(pick.exists());
            if (position >= offset) {
                kept.add(new Branch(List.of(), reached, pick.values().subList(0, select.width())));
            }
            rest = rest.where((select.distinct() ? rest.gives(pick.values()) : rest.isAt(pick.rows())).not());
        }
        return kept;
    }

    private static int position(@Nullable Expression bound) {
        if (bound instanceof Literal literal && literal.text().matches("\\d")) {
            return Integer.parseInt(literal.text());
        }
        throw new Unsupported("this LIMIT in a subquery");
    }

    /** The block's results and sort keys, for each row or for its one group. */
    private List<Branch> block(Select select, List<SqlType> types, Place outer, Repeats repeats, boolean whole) {
        if (!select.groupBy().isEmpty() || !select.distinctOn().isEmpty()) {
            throw new Unsupported("a GROUP BY or DISTINCT ON that the rules cannot unfold");
        } else if (++blocks > MAX_BLOCKS) {
            throw new Unsupported("so many subqueries");
        }
        List<Aggregate> aggregates = Selects.find(select, Aggregate.class);
        Repeats ofRows = !select.grouped()
                ? repeats
                : aggregates.stream().allMatch(Aggregates::ignoresDuplicates) ? Repeats.IGNORED : Repeats.COUNT;
        List<Source> sources = Trees.sources(select.from());
        List<Branch> rows = join(new InnerJoin(select.from(), select.where()), outer, ofRows);
        if (!select.grouped()) {
            return Lists.map(rows, row -> results(select, types, row, outer.with(sources, row.values()), whole));
        }
        Map<Aggregate, Value> values = new HashMap<>();
        for (Aggregate aggregate : aggregates) {
            values.put(aggregate, new AggregateEncoder(encoding).value(aggregate, Lists.map(rows, row -> {
                        Place place = outer.with(sources, row.values());
                        return row.where(
                                        aggregate.filter() == null
                                                ? Term.TRUE
                                                : expressions
                                                        .truth(aggregate.filter(), place)
                                                        .isTrue())
                                .giving(Lists.map(
                                        aggregate.arguments(), argument -> expressions.value(argument, place)));
                    })));
            if (!aggregate.orderBy().isEmpty()) {
                throw new Unsupported("an aggregate with an order");
            }
        }
        Place group = new Place(outer.columns(), values, Term.TRUE, false);
        return List.of(
                results(select, types, Branch.UNIT.where(expressions.holds(select.having(), group)), group, whole));
    }

    /** Only the results of the whole query are sure to be worked out for just the rows that pass its conditions. */
    private Branch results(Select select, List<SqlType> types, Branch row, Place inside, boolean whole) {
        Place place = whole
                ? new Place(inside.columns(), inside.aggregates(), row.condition(), select.limit() == null)
                : inside;
        List<Value> values = new ArrayList<>();
        for (Expression output : select.outputExpressions()) {
            values.add(
                    Types.isUntyped(output)
                            ? expressions.value(output, Typing.settled(types.get(values.size())), place)
                            : expressions.value(output, place));
        }
        for (SortKey key : select.orderBy()) {
            Value value = key.expression() instanceof OutputColumn column
                    ? values.get(column.index())
                    : expressions.value(key.expression(), place);
            if (!Value.isOrdered(value.type())) {
                throw new Unsupported("sorting by " + value.type());
            }
            Term number = value.normalized().number();
            values.add(Value.of(SqlType.INTEGER, value.isNull().choose(Term.of(key.nullsFirst() ? -1 : 1), Term.ZERO)));
            values.add(Value.of(value.type(), key.descending() ? number.negated() : number));
        }
        return row.giving(values);
    }

    /** The values of a join are the columns of its sources, from the left. */
    private List<Branch> join(Relation relation, Place place, Repeats repeats) {
        if (relation instanceof TableScan scan) {
            return List.of(encoding.tables().scan(scan.table()));
        } else if (relation instanceof DerivedTable table) {
            return rows(table.query(), place, repeats);
        } else if (relation instanceof OuterJoin join && join.kind() != OuterJoin.Kind.RIGHT) {
            return bounded(outerJoin(join, place, repeats));
        } else if (relation instanceof InnerJoin join) {
            List<Branch> joined = List.of(Branch.UNIT);
            List<Source> sources = new ArrayList<>();
            for (Relation input : join.inputs()) {
                List<Branch> wider = new ArrayList<>();
                joined.forEach(left ->
                        wider.addAll(Lists.map(join(input, place.with(sources, left.values()), repeats), left::times)));
                joined = bounded(wider);
                sources.addAll(input.sources());
            }
            return Lists.map(joined, row -> row.where(expressions.holds(join.on(), place.with(sources, row.values()))));
        }
        throw new Unsupported("a function or a recursive table in FROM");
    }

    private List<Branch> outerJoin(OuterJoin join, Place place, Repeats repeats) {
        BiFunction<Branch, Branch, Term> on = (left, right) ->
                expressions.holds(join.on(), place.with(join.sources(), Lists.concat(left.values(), right.values())));
        List<Branch> joined = new ArrayList<>();
        List<Branch> lefts = join(join.left(), place, repeats);
        List<Branch> unrelated = join.kind() == OuterJoin.Kind.FULL ? join(join.right(), place, repeats) : List.of();
        for (Branch left : lefts) {
            List<Branch> rights = join.kind() == OuterJoin.Kind.FULL
                    ? unrelated
                    : join(join.right(), place.with(join.left().sources(), left.values()), repeats);
            List<Branch> matches = Lists.map(rights, right -> right.where(on.apply(left, right)));
            joined.addAll(Lists.map(matches, left::times));
            joined.add(left.where(choices.exists(matches).not()).times(nulls(join.right())));
        }
        for (Branch right : unrelated) {
            Term matched = choices.exists(Lists.map(lefts, left -> left.where(on.apply(left, right))));
            joined.add(nulls(join.left()).times(right.where(matched.not())));
        }
        return joined;
    }

    private static Branch nulls(Relation relation) {
        return Branch.UNIT.giving(relation.sources().stream()
                .flatMap(source -> source.columnTypes().stream())
                .map(Value::nullOf)
                .toList());
    }

    private List<Branch> setOperation(SetOperation operation, Place place, Repeats repeats) {
        List<SqlType> types = operation.columnTypes();
        Repeats inside = operation.all() ? repeats : Repeats.IGNORED;
        List<List<Branch>> operands = Lists.map(
                operation.branches(),
                operand -> Lists.map(
                        rows(operand, types, place, inside),
                        branch -> branch.giving(IntStream.range(0, types.size())
                                .mapToObj(i ->
                                        expressions.converted(branch.values().get(i), types.get(i)))
                                .toList())));
        List<Branch> all = operands.stream().flatMap(List::stream).toList();
        if (operation.operator() == SetOperation.Operator.UNION) {
            return operation.all() ? all : distinct(all, repeats);
        } else if (operation.all()) {
            throw new Unsupported(operation.operator() + " ALL");
        }
        comparable(all);
        List<Branch> kept = operands.get(0);
        for (List<Branch> other : operands.subList(1, operands.size())) {
            kept = Lists.map(kept, branch -> {
                Term found = choices.exists(choices.matching(other, branch.values()));
                return branch.where(operation.operator() == SetOperation.Operator.INTERSECT ? found : found.not());
            });
        }
        return distinct(kept, repeats);
    }

    private static List<Branch> bounded(List<Branch> branches) {
        if (branches.size() > MAX_BRANCHES) {
            throw new Unsupported("so many outer joins and unions");
        }
        return branches;
    }
}
