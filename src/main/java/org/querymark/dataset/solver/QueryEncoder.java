package org.querymark.dataset.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.querymark.dataset.engine.BlockPlan;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.CommonTableScan;
import org.querymark.query.DerivedTable;
import org.querymark.query.Expression;
import org.querymark.query.InnerJoin;
import org.querymark.query.Limit;
import org.querymark.query.Literal;
import org.querymark.query.OuterJoin;
import org.querymark.query.Query;
import org.querymark.query.Relation;
import org.querymark.query.Select;
import org.querymark.query.SetOperation;
import org.querymark.query.SortKey;
import org.querymark.query.Source;
import org.querymark.query.TableScan;
import org.querymark.query.With;

/** Writes a query's result on an {@link UnknownDatabase} as rows that are each present under some condition. */
final class QueryEncoder {
    private static final int MAX_JOINED_ROWS = 100;

    /** A joined row: the terms of each source in scope, by its id. */
    record Joined(String present, Map<Integer, List<Term>> scope) {}

    private final UnknownDatabase database;
    private final Formula formula;
    private final Map<Integer, List<Term.Tuple>> commonTables = new HashMap<>();
    private final TermEncoder terms;

    QueryEncoder(UnknownDatabase database) {
        this.database = database;
        this.formula = database.formula();
        this.terms = new TermEncoder(database, this);
    }

    /** Throws {@link SimulationStop} for windows, recursion and other SQL that has no encoding. */
    List<Term.Tuple> encode(Query query, Map<Integer, List<Term>> outer) {
        formula.countWork();
        if (query instanceof With with) {
            with.tables().forEach(table -> commonTables.put(table.id(), encode(table.query(), outer)));
            return encode(with.body(), outer);
        }
        if (query instanceof Select select && select.distinctOn().isEmpty()) {
            return block(select, outer);
        }
        if (query instanceof SetOperation operation && operation.limit() == null) {
            return operation.branches().stream()
                    .map(branch -> encode(branch, outer))
                    .reduce((left, right) -> combine(operation, left, right))
                    .orElseThrow();
        }
        throw SimulationStop.unsupported();
    }

    private List<Term.Tuple> block(Select select, Map<Integer, List<Term>> outer) {
        List<Joined> rows = inner(select.from(), select.where(), outer);
        List<Expression> columns = new ArrayList<>(select.outputExpressions());
        if (select.limit() != null) {
            columns.addAll(BlockPlan.sortKeys(select));
        }
        List<Term.Tuple> result = select.grouped()
                ? groups(select, columns, rows, outer)
                : rows.stream()
                        .map(row -> new Term.Tuple(
                                row.present(), terms.values(columns, new TermEncoder.Scope(row.scope(), List.of()))))
                        .toList();
        result = select.distinct() ? distinct(result) : result;
        return select.limit() == null ? result : limited(select, select.limit(), result);
    }

    /** Each row stands for its group if no earlier row has the same keys. */
    private List<Term.Tuple> groups(
            Select select, List<Expression> columns, List<Joined> rows, Map<Integer, List<Term>> outer) {
        if (select.groupBy().isEmpty()) {
            TermEncoder.Scope all = new TermEncoder.Scope(outer, rows);
            return List.of(new Term.Tuple(terms.holds(select.having(), all), terms.values(columns, all)));
        }
        List<Expression> keyExpressions = BlockPlan.resolved(select, select.groupBy());
        List<List<Term>> keys = rows.stream()
                .map(row -> terms.values(keyExpressions, new TermEncoder.Scope(row.scope(), List.of())))
                .toList();
        List<Term.Tuple> groups = new ArrayList<>();
        for (int leader = 0; leader < rows.size(); leader++) {
            List<Joined> members = new ArrayList<>();
            for (int other = 0; other < rows.size(); other++) {
                String alike = Term.same(keys.get(Math.min(leader, other)), keys.get(Math.max(leader, other)), formula);
                members.add(new Joined(
                        formula.and(rows.get(other).present(), other == leader ? Formula.TRUE : alike),
                        rows.get(other).scope()));
            }
            String led = formula.or(
                    members.subList(0, leader).stream().map(Joined::present).toList());
            TermEncoder.Scope group =
                    new TermEncoder.Scope(rows.get(leader).scope(), members.subList(leader, members.size()));
            groups.add(new Term.Tuple(
                    formula.and(rows.get(leader).present(), formula.not(led), terms.holds(select.having(), group)),
                    terms.values(columns, group)));
        }
        return groups;
    }

    /** The rows' terms end in their sort keys. Of rows that tie, the earlier comes first unless ties are kept. */
    private List<Term.Tuple> limited(Select select, Limit limit, List<Term.Tuple> rows) {
        TermEncoder.Scope none = new TermEncoder.Scope(Map.of(), List.of());
        String skipped = terms.value(Objects.requireNonNullElse(limit.offset(), Literal.of(0)), none)
                .value();
        String end = formula.real(
                "+",
                skipped,
                terms.value(Objects.requireNonNullElse(limit.count(), Literal.of(rows.size())), none)
                        .value());
        List<Term.Tuple> kept = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            List<String> ahead = new ArrayList<>();
            for (int j = 0; j < rows.size(); j++) {
                String before = j < i && !limit.withTies() ? Formula.TRUE : Formula.FALSE;
                for (int key = select.orderBy().size() - 1; key >= 0 && j != i; key--) {
                    before = precedes(
                            select.orderBy().get(key),
                            rows.get(j).terms().get(select.width() + key),
                            rows.get(i).terms().get(select.width() + key),
                            before);
                }
                ahead.add(formula.and(rows.get(j).present(), before));
            }
            String position = formula.count(ahead);
            String inside = formula.and(
                    rows.get(i).present(), formula.test(">=", position, skipped), formula.test("<", position, end));
            kept.add(new Term.Tuple(inside, rows.get(i).terms().subList(0, select.width())));
        }
        return kept;
    }

    private String precedes(SortKey key, Term first, Term second, String onTie) {
        String byValue = formula.test(key.descending() ? ">" : "<", first.value(), second.value());
        String byNull = key.nullsFirst() ? first.isNull() : second.isNull();
        return formula.either(
                first.sameAs(second, formula),
                onTie,
                formula.either(formula.or(first.isNull(), second.isNull()), byNull, byValue));
    }

    /** For each of the rows, the condition that it is there and holds these values. */
    List<String> matches(List<Term> values, List<Term.Tuple> rows) {
        return rows.stream()
                .map(row -> formula.and(row.present(), Term.same(row.terms(), values, formula)))
                .toList();
    }

    List<Term.Tuple> distinct(List<Term.Tuple> rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(i -> keptIf(
                        rows.get(i), formula.not(formula.or(matches(rows.get(i).terms(), rows.subList(0, i))))))
                .toList();
    }

    private Term.Tuple keptIf(Term.Tuple row, String condition) {
        return new Term.Tuple(formula.and(row.present(), condition), row.terms());
    }

    private List<Term.Tuple> combine(SetOperation operation, List<Term.Tuple> left, List<Term.Tuple> right) {
        List<Term.Tuple> rows = new ArrayList<>();
        if (operation.operator() == SetOperation.Operator.UNION) {
            rows.addAll(left);
            rows.addAll(right);
        } else {
            for (int i = 0; i < left.size(); i++) {
                List<Term> values = left.get(i).terms();
                String matched = operation.all()
                        ? formula.test(
                                "<",
                                formula.count(matches(values, left.subList(0, i))),
                                formula.count(matches(values, right)))
                        : formula.or(matches(values, right));
                rows.add(keptIf(
                        left.get(i),
                        operation.operator() == SetOperation.Operator.INTERSECT ? matched : formula.not(matched)));
            }
        }
        return operation.all() ? rows : distinct(rows);
    }

    private List<Joined> inner(List<Relation> inputs, List<Expression> conditions, Map<Integer, List<Term>> outer) {
        List<Joined> rows = List.of(new Joined(Formula.TRUE, outer));
        for (Relation input : inputs) {
            List<Joined> wider = new ArrayList<>();
            for (Joined row : rows) {
                relation(input, row.scope())
                        .forEach(added ->
                                wider.add(new Joined(formula.and(row.present(), added.present()), added.scope())));
            }
            if (wider.size() > MAX_JOINED_ROWS) {
                throw new Formula.TooLarge();
            }
            rows = wider;
        }
        return rows.stream()
                .map(row -> new Joined(
                        formula.and(
                                row.present(), terms.holds(conditions, new TermEncoder.Scope(row.scope(), List.of()))),
                        row.scope()))
                .toList();
    }

    private List<Joined> relation(Relation relation, Map<Integer, List<Term>> outer) {
        if (relation instanceof InnerJoin join) {
            return inner(join.inputs(), join.on(), outer);
        }
        if (relation instanceof OuterJoin join) {
            List<Joined> rows = new ArrayList<>(inner(List.of(join.left(), join.right()), join.on(), outer));
            if (join.kind() != OuterJoin.Kind.RIGHT) {
                rows.addAll(unmatched(join.left(), join.right(), join.on(), outer));
            }
            if (join.kind() != OuterJoin.Kind.LEFT) {
                rows.addAll(unmatched(join.right(), join.left(), join.on(), outer));
            }
            return rows;
        }
        Source source = (Source) relation;
        return tuples(source, outer).stream()
                .map(tuple -> {
                    Map<Integer, List<Term>> scope = new HashMap<>(outer);
                    scope.put(source.id(), tuple.terms());
                    return new Joined(tuple.present(), scope);
                })
                .toList();
    }

    private List<Joined> unmatched(
            Relation kept, Relation padded, List<Expression> on, Map<Integer, List<Term>> outer) {
        List<Joined> rows = new ArrayList<>();
        for (Joined row : relation(kept, outer)) {
            String matched = formula.or(inner(List.of(padded), on, row.scope()).stream()
                    .map(Joined::present)
                    .toList());
            Map<Integer, List<Term>> scope = new HashMap<>(row.scope());
            padded.sources()
                    .forEach(source -> scope.put(
                            source.id(),
                            Collections.nCopies(
                                    source.columnTypes().size(),
                                    database.ranks().of(Datum.NULL))));
            rows.add(new Joined(formula.and(row.present(), formula.not(matched)), scope));
        }
        return rows;
    }

    private List<Term.Tuple> tuples(Source source, Map<Integer, List<Term>> outer) {
        if (source instanceof TableScan scan) {
            return database.tuples(ColumnId.positionOf(scan.table(), database.schema()));
        }
        if (source instanceof DerivedTable derived) {
            return encode(derived.query(), outer);
        }
        if (source instanceof CommonTableScan scan && commonTables.containsKey(scan.table())) {
            return commonTables.get(scan.table());
        }
        throw SimulationStop.unsupported();
    }
}
