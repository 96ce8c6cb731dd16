package org.querymark.dataset.solver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.querymark.dataset.constraint.ForeignKeyLink;
import org.querymark.dataset.domain.ColumnGroup;
import org.querymark.dataset.domain.Domains;
import org.querymark.dataset.rows.ColumnId;
import org.querymark.dataset.rows.Conversions;
import org.querymark.dataset.rows.Datum;
import org.querymark.dataset.rows.MemoryDatabase;
import org.querymark.dataset.rows.SimulationStop;
import org.querymark.query.Select;
import org.querymark.schema.Column;
import org.querymark.schema.Schema;
import org.querymark.schema.SqlType;

/** A database of a few rows a table whose values the solver is to find, bound by all of the schema's constraints. */
final class UnknownDatabase {
    private static final int MAX_SCALE = 2;
    private static final BigDecimal LEAST_RANGE = BigDecimal.valueOf(1000);

    /** What the solver chose for a variable: a whole number, or 1 and 0 for true and false. */
    interface Solution {
        BigInteger valueOf(String variable);
    }

    private record Cell(String variable, String isNull) {}

    private record UnknownRow(String present, List<Cell> cells) {}

    private final Domains domains;
    private final Formula formula;
    private final Ranks ranks;
    private final Map<Integer, List<UnknownRow>> rows = new TreeMap<>();
    private final Map<Integer, List<Term.Tuple>> tuples = new HashMap<>();

    UnknownDatabase(Domains domains, int rowsPerTable, Formula formula) {
        this.domains = domains;
        this.formula = formula;
        List<Datum> values = new ArrayList<>(List.of(Datum.FALSE, Datum.TRUE));
        domains.groups().forEach(group -> values.addAll(choices(group)));
        ranks = new Ranks(values);
        domains.tables().forEach(table -> declare(table, rowsPerTable));
        for (int table : domains.tables()) {
            domains.constraints().keys(table).forEach(key -> requireKey(table, key));
            domains.constraints().linksFrom(table).forEach(this::requireParents);
            domains.constraints()
                    .checks(table)
                    .forEach(check -> check.violations().ifPresent(this::requireNone));
        }
    }

    Formula formula() {
        return formula;
    }

    Ranks ranks() {
        return ranks;
    }

    Schema schema() {
        return domains.schema();
    }

    List<Term.Tuple> tuples(int table) {
        return tuples.getOrDefault(table, List.of());
    }

    private static List<Datum> choices(ColumnGroup group) {
        return Stream.of(
                        group.hits().stream().limit(8),
                        group.near().stream().limit(10),
                        group.plain().stream().limit(5))
                .flatMap(values -> values)
                .distinct()
                .toList();
    }

    private void declare(int table, int count) {
        List<UnknownRow> declared = new ArrayList<>();
        List<Term.Tuple> symbolic = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            String present = formula.variable("Bool");
            if (row > 0) {
                formula.require(
                        formula.or(formula.not(present), declared.get(row - 1).present()));
            }
            List<Cell> cells = new ArrayList<>();
            List<Term> terms = new ArrayList<>();
            for (ColumnId columnId : ColumnId.all(schema(), table)) {
                Column column = columnId.in(schema());
                Cell cell =
                        new Cell(formula.variable("Int"), column.nullable() ? formula.variable("Bool") : Formula.FALSE);
                cells.add(cell);
                terms.add(column.type().isNumber() ? number(columnId, cell) : choice(columnId, cell, present));
            }
            declared.add(new UnknownRow(present, cells));
            symbolic.add(new Term.Tuple(present, terms));
        }
        rows.put(table, declared);
        tuples.put(table, symbolic);
    }

    private static int scale(SqlType type) {
        return type.isWholeNumber() ? 0 : type.scale() < 0 ? MAX_SCALE : Math.min(type.scale(), MAX_SCALE);
    }

    /** Numbers stay near those of the queries and the sample, where they read well and overflow nothing. */
    private Term number(ColumnId columnId, Cell cell) {
        SqlType type = columnId.in(schema()).type();
        ColumnGroup group = domains.group(columnId);
        List<BigDecimal> seen = Stream.of(group.hits(), group.near(), group.plain(), domains.atBounds(columnId))
                .flatMap(List::stream)
                .filter(Datum.Decimal.class::isInstance)
                .map(Datum::number)
                .toList();
        BigDecimal two = BigDecimal.valueOf(2);
        BigDecimal greatest = Conversions.greatest(type);
        BigDecimal high =
                seen.stream().reduce(LEAST_RANGE, BigDecimal::max).multiply(two).min(greatest);
        BigDecimal low = seen.stream()
                .reduce(BigDecimal.ZERO, BigDecimal::min)
                .multiply(two)
                .max(greatest.negate());
        String whole = "(to_real " + cell.variable() + ")";
        String value =
                scale(type) == 0 ? whole : formula.real("/", whole, Formula.number(BigDecimal.TEN.pow(scale(type))));
        formula.require("(<= " + Formula.number(low) + " " + value + " " + Formula.number(high) + ")");
        return new Term(value, cell.isNull());
    }

    private Term choice(ColumnId columnId, Cell cell, String present) {
        List<Datum> choices = choices(domains.group(columnId)).stream()
                .filter(value -> domains.admits(columnId, value))
                .toList();
        String value = "(to_real " + cell.variable() + ")";
        String isChoice = choices.stream()
                .map(choice -> "(= " + value + " " + ranks.of(choice).value() + ")")
                .collect(Collectors.joining(" "));
        formula.require("(or " + formula.not(present) + " " + cell.isNull() + " " + isChoice + ")");
        return new Term(value, cell.isNull(), choices);
    }

    private String equal(Term.Tuple first, List<Integer> columns, Term.Tuple second, List<Integer> otherColumns) {
        List<String> conditions = new ArrayList<>(List.of(first.present(), second.present()));
        for (int i = 0; i < columns.size(); i++) {
            Term left = first.terms().get(columns.get(i));
            Term right = second.terms().get(otherColumns.get(i));
            conditions.addAll(List.of(
                    formula.not(left.isNull()),
                    formula.not(right.isNull()),
                    formula.test("=", left.value(), right.value())));
        }
        return formula.and(conditions);
    }

    private void requireKey(int table, List<Integer> key) {
        List<Term.Tuple> all = tuples(table);
        for (int second = 1; second < all.size(); second++) {
            for (Term.Tuple first : all.subList(0, second)) {
                formula.require(formula.not(equal(first, key, all.get(second), key)));
            }
        }
    }

    private void requireParents(ForeignKeyLink link) {
        for (Term.Tuple child : tuples(link.child())) {
            List<String> ways = new ArrayList<>(List.of(formula.not(child.present())));
            link.columns().forEach(column -> ways.add(child.terms().get(column).isNull()));
            tuples(link.parent())
                    .forEach(parent -> ways.add(equal(child, link.columns(), parent, link.parentColumns())));
            formula.require(formula.or(ways));
        }
    }

    private void requireNone(Select violations) {
        try {
            new QueryEncoder(this)
                    .encode(violations, Map.of())
                    .forEach(row -> formula.require(formula.not(row.present())));
        } catch (SimulationStop beyondTheEncoding) {
            // Every solution is tested against the checks afterwards.
        }
    }

    MemoryDatabase read(Solution solution) {
        MemoryDatabase database = new MemoryDatabase(schema());
        rows.forEach((table, unknown) -> unknown.stream()
                .filter(row -> solution.valueOf(row.present()).signum() != 0)
                .forEach(row -> database.rows(table)
                        .add(ColumnId.all(schema(), table).stream()
                                .map(columnId ->
                                        read(row.cells().get(columnId.column()), columnId.in(schema()), solution))
                                .toList())));
        return database;
    }

    private Datum read(Cell cell, Column column, Solution solution) {
        if (column.generated()
                || (column.nullable() && solution.valueOf(cell.isNull()).signum() != 0)) {
            return Datum.NULL;
        }
        BigInteger value = solution.valueOf(cell.variable());
        return column.type().isNumber()
                ? new Datum.Decimal(new BigDecimal(value, scale(column.type())))
                : ranks.at(value.intValueExact());
    }
}
